//! Frame response and its cures, against the Review's Fig. 8 and the rms model.

use orthoscan_engine::Scene;
use orthoscan_physics::pace::finish;
use orthoscan_physics::sweeps::{Tuned, at_select_time, fig_8_scene, line_counts, strip, tuned};

fn best(point: &Scene) -> Tuned {
    finish(async |pace| tuned(point, pace).await).unwrap()
}

#[test]
fn line_counts_run_from_one_to_all_rows() {
    assert_eq!(line_counts(1), [1]);
    assert_eq!(line_counts(7), [1, 3, 7]);
    assert_eq!(line_counts(240), [1, 3, 7, 15, 31, 63, 127, 240]);
}

#[test]
fn contrast_peaks_between_slots_that_are_too_short_and_too_long() {
    let scene = fig_8_scene(50.0);
    let [short, middle, long] = [1.0, 10.0, 200.0].map(|us| best(&at_select_time(&scene, 1, us)));
    assert!(middle.contrast > 1.5 * short.contrast, "{short:?} {middle:?}");
    assert!(middle.contrast > 1.5 * long.contrast, "{middle:?} {long:?}");
}

#[test]
fn a_slow_cell_keeps_more_contrast_than_a_fast_one() {
    let [fast, slow] = [50.0, 250.0].map(|ms| best(&strip(&fig_8_scene(ms), 1)));
    assert!(slow.contrast > 2.0 * fast.contrast, "{fast:?} {slow:?}");
}

#[test]
fn no_select_voltage_does_for_one_line_what_more_lines_do() {
    let scene = fig_8_scene(50.0);
    let many = best(&strip(&scene, 31));
    for share in [1.0, 0.6, 0.45, 0.3, 0.2] {
        let mut point = strip(&scene, 1);
        point.drive.ratio = Some(share * 490f64.sqrt());
        let one = best(&point);
        assert!(one.contrast < many.contrast, "{share}: {one:?}");
        // What it gains in contrast it pays for in light.
        assert!(one.contrast < 0.5 * many.contrast || one.bright < 0.7 * many.bright, "{one:?}");
    }
}

#[test]
fn the_select_voltage_falls_with_the_root_of_the_lines() {
    let scene = fig_8_scene(50.0);
    // 490 rows make whole subgroups of 7.
    let [one, seven] = [1, 7].map(|lines| best(&strip(&scene, lines)));
    let ratio = (one.row_v / one.gain) / (seven.row_v / seven.gain);
    assert!((ratio - 7f64.sqrt()).abs() < 1e-9, "{ratio}");
}
