//! Each fault's effect against its closed form, and how the glass shows it.

use orthoscan_engine::Cycle;
use orthoscan_testing::*;
use serde_json::{Value, json};

/// Alt-Pleshko on a checkerboard, where pixel (0, 0) is ON and (0, 1) is OFF.
fn apt(rows: usize, drive: Value) -> Cycle {
    play(&scene(rows, 2, json!({"method": "apt"}), json!({"drive": drive})))
}

/// The rms under Alt-Pleshko for Vc = 1, with d = +1 for OFF and -1 for ON (Review, eq. 10).
fn apt_rms(n: f64, ratio: f64, d: f64) -> f64 {
    ((ratio * ratio - 2.0 * d * ratio + n) / n).sqrt()
}

fn data(cycle: &Cycle, row: usize, column: usize) -> f64 {
    1.0 - 2.0 * f64::from(cycle.picture().shade(row, column))
}

#[test]
fn a_wrong_ratio_keeps_off_at_the_threshold_and_lowers_on() {
    for ratio in [0.5, 2.0, 3.9, 4.1, 12.0] {
        let cycle = apt(16, json!({"ratio": ratio}));
        let (measures, on_v) =
            (cycle.measure(), apt_rms(16.0, ratio, -1.0) / apt_rms(16.0, ratio, 1.0));
        assert_close(measures.rms_v(0, 0), on_v);
        assert_close(measures.rms_v(0, 1), 1.0);
        assert!(on_v < cycle.design().best_selection_ratio);
        assert_close(cycle.design().best_selection_ratio, best_selection_ratio(16));
        assert_close(cycle.design().best_ratio, 4.0);
    }
}

#[test]
fn the_gain_scales_every_voltage() {
    for gain in [0.0, 0.8, 3.0] {
        let cycle = apt(64, json!({"gain": gain}));
        assert_close(cycle.measure().rms_v(0, 1), gain);
        assert_close(cycle.design().selection_ratio, best_selection_ratio(64));
        assert_near(cycle.levels().supply_v, gain * 12.0949, 3e-4);
    }
}

#[test]
fn a_drive_for_other_rows_keeps_its_amplitudes_and_misses_the_threshold() {
    for design_rows in [4, 100] {
        let measures = apt(16, json!({"design_rows": design_rows})).measure();
        let n = f64::from(design_rows);
        let vc = 1.0 / apt_rms(n, n.sqrt(), 1.0);
        assert_close(measures.rms_v(0, 0), vc * apt_rms(16.0, n.sqrt(), -1.0));
        assert_close(measures.rms_v(0, 1), vc * apt_rms(16.0, n.sqrt(), 1.0));
    }
}

#[test]
fn without_reversal_a_pixel_keeps_its_row_pulse_less_its_columns_data() {
    let more = json!({"picture": {"pattern": "random"}, "drive": {"polarity": "never"}});
    let cycle = play(&scene(9, 6, json!({"method": "apt"}), more));
    let (design, measures) = (cycle.design(), cycle.measure());
    for (row, column) in pixels(&cycle) {
        let sum: f64 = (0..9).map(|row| data(&cycle, row, column)).sum();
        assert_close(measures.dc_v(row, column), (design.row_v - design.column_v * sum) / 9.0);
    }
}

#[test]
fn a_flipped_entry_adds_the_crosstalk_of_its_product_sums() {
    let addressing = json!({"method": "mla", "lines": 3, "edits": [{"flip": [1, 2]}]});
    let cycle = play(&scene(6, 16, addressing, json!({"picture": {"pattern": "random"}})));
    assert_eq!(cycle.matrix().clashes(), [(0, 1), (0, 2)]);

    // The rows are + + + -, + + - - and + - - +.
    let products = [[4.0, 2.0, -2.0], [2.0, 4.0, 0.0], [-2.0, 0.0, 4.0]];
    let (vr, vc, measures) = (cycle.design().row_v, cycle.design().column_v, cycle.measure());
    for (row, column) in pixels(&cycle) {
        let d = |row| data(&cycle, row, column);
        let mixed =
            |row: usize| (0..3).map(|j| products[row % 3][j] * d(row / 3 * 3 + j)).sum::<f64>();
        let column_energy: f64 = (0..6).map(|row| d(row) * mixed(row)).sum();
        let total =
            4.0 * vr * vr - 2.0 * vr * vc / 3.0 * mixed(row) + vc * vc / 9.0 * column_energy;
        assert_close(measures.rms_v(row, column), (total / 8.0).sqrt());
    }
}

#[test]
fn clashes_are_found_in_real_valued_and_unbalanced_matrices() {
    let clashes =
        |matrix: Value| cycle(6, json!({"method": "mla", "matrix": matrix})).matrix().clashes();
    assert_eq!(clashes(json!([[1, 0, 0], [0, 2, 0], [0, 0.1, 1]])), [(1, 2)]);
    assert_eq!(clashes(json!("prbs-unbalanced")), [(0, 1), (0, 2), (1, 2)]);
}

#[test]
fn a_picture_inverted_at_the_reversal_leaves_half_shades_and_dc() {
    let change = json!({"slot": 9, "picture": {"pattern": "solid"}});
    let more = json!({"picture": {"pattern": "blank"}, "drive": {"picture_change": change}});
    let cycle = play(&scene(8, 1, json!({"method": "apt"}), more));
    assert_eq!([7, 8].map(|slot| cycle.picture_in(slot).shade(0, 0)), [0, 1]);
    let measures = cycle.measure();
    for row in 0..8 {
        assert_close(measures.rms_v(row, 0).powi(2), (1.0 + best_selection_ratio(8).powi(2)) / 2.0);
        assert_close(measures.dc_v(row, 0), -cycle.design().column_v);
    }
}

#[test]
fn the_second_picture_is_by_default_the_first_scrolled_up() {
    let more =
        json!({"picture": {"shades": [[1], [1], [0]]}, "drive": {"picture_change": {"slot": 2}}});
    let cycle = play(&scene(3, 1, json!({"method": "apt"}), more));
    assert_eq!(cycle.picture_in(1).rows().collect::<Vec<_>>(), [[1], [0], [1]]);
}

#[test]
fn the_glass_spans_the_correct_drive_whatever_the_fault() {
    let glass = apt(16, json!({})).glass();
    let at = |share: f64| glass.transmission(1.0 + share * (best_selection_ratio(16) - 1.0));
    assert_near(at(0.0), 0.95, 0.005);
    assert_close(at(0.5), 0.5);
    assert_near(at(1.0), 0.05, 0.005);
    assert!((-30..40).all(|step| at(f64::from(step) / 10.0) > at(f64::from(step + 1) / 10.0)));
    assert_eq!(apt(16, json!({"ratio": 2, "gain": 3, "design_rows": 4})).glass(), glass);
}

#[test]
fn one_row_gets_the_glass_of_two() {
    let halfway_v = (1.0 + best_selection_ratio(2)) / 2.0;
    assert_close(apt(1, json!({"ratio": 2})).glass().transmission(halfway_v), 0.5);
}
