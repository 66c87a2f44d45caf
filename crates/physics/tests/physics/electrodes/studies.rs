//! The studies of uniformity, against counted edges and the Review's conclusions.

use orthoscan_engine::Scene;
use orthoscan_engine::scene::{GrayMethod, Method, Pattern, Polarity};
use orthoscan_physics::electrodes::studies::{self, PATTERNS, Shade, Uniformity};
use orthoscan_physics::electrodes::typical;
use orthoscan_physics::pace::finish;
use orthoscan_testing::assert_near;

fn uniformity(scene: &Scene) -> Uniformity {
    finish(async |pace| studies::uniformity(scene, pace).await).unwrap()
}

fn gray_scale(mut scene: Scene, method: GrayMethod) -> Vec<Shade> {
    (scene.gray.method, scene.gray.shades) = (method, Some(8));
    finish(async |pace| studies::gray_scale(&scene, pace).await).unwrap()
}

fn worst(shades: &[Shade]) -> f64 {
    (0..)
        .zip(shades)
        .map(|(meant, shade)| (shade.shown - f64::from(meant)).abs())
        .fold(0.0, f64::max)
}

fn one_line() -> Scene {
    let mut scene = Scene::new(240, 320, Method::Apt);
    scene.panel.electrodes = Some(typical(&scene));
    scene
}

#[test]
fn ideal_electrodes_show_every_pattern_and_shade_alike() {
    let scene = Scene::new(32, 24, Method::Apt);
    assert_near(uniformity(&scene).spread(), 0.0, 1e-9);
    assert_near(worst(&gray_scale(scene, GrayMethod::Pwm)), 0.0, 1e-9);
}

#[test]
fn eight_lines_are_more_even_than_one_as_in_figure_10() {
    let [one, eight] = studies::figure_10_scenes().map(|scene| uniformity(&scene).spread());
    assert!(eight < 0.8 * one, "{eight} against {one}");
}

#[test]
fn reversing_every_two_lines_gives_stripes_and_plain_columns_the_same_edges() {
    // Stripes are + - + - and a plain column + + + +. Times + + - -, both change every other slot.
    let [by_frame, by_two] = [(Polarity::Frame, [0.0, 1.0]), (Polarity::EveryLines(2), [0.5, 0.5])]
        .map(|(polarity, edges)| {
            let mut scene = one_line();
            scene.drive.polarity = polarity;
            let found = uniformity(&scene);
            for (pattern, edges) in [Pattern::Blank, Pattern::HorizontalStripes].iter().zip(edges) {
                let index = PATTERNS.iter().position(|own| own == pattern).unwrap();
                // The planted pixel and the frame's end add or remove three at most.
                assert_near(found.samples[index].transitions, edges, 3.1 / 240.0);
            }
            found.spread()
        });
    assert!(by_two < 0.5 * by_frame, "{by_two} against {by_frame}");
}

#[test]
fn pulse_width_has_two_edges_a_row_and_suffers_more_than_frames() {
    let [pulse, frames] =
        [GrayMethod::Pwm, GrayMethod::Frc].map(|gray| gray_scale(one_line(), gray));
    assert_near(pulse[0].transitions, 0.0, 0.01);
    assert_near(pulse[3].transitions, 2.0, 0.01);
    assert!(worst(&pulse) > 2.0 * worst(&frames), "{pulse:?} against {frames:?}");
}
