//! The electrodes, against closed forms, a plain sum over all modes, and ngspice.

mod exact;
mod ngspice;
mod studies;

use orthoscan_engine::Cycle;
use orthoscan_physics::electrodes::{self, typical};
use orthoscan_physics::pace::finish;
use orthoscan_testing::*;
use serde_json::{Value, json};

/// The driver's, a row's and a column's resistance, scaled so that the far corner has an Elmore
/// delay of `delay` slots.
fn wired(mut scene: Value, [driver, row, column]: [f64; 3], delay: f64) -> Cycle {
    let ideal = play(&scene);
    let [n, m] = [ideal.scene().panel.rows, ideal.picture().columns()].map(|count| count as f64);
    let ohms = driver * (n + m) + row * m * (m + 1.0) / 2.0 + column * n * (n + 1.0) / 2.0;
    let pixel_pf = 100.0;
    let scale = 1e12 * delay * ideal.slot(0).duration_s / (pixel_pf * ohms.max(1.0));
    let [driver, row, column] = [driver, row, column].map(|ohms| scale * ohms);
    scene["panel"]["electrodes"] = json!({
        "driver_ohms": driver, "row_ohms": row, "column_ohms": column, "pixel_pf": pixel_pf,
    });
    play(&scene)
}

fn solved(cycle: &Cycle) -> Vec<f64> {
    electrodes::check(cycle).unwrap();
    finish(async |pace| electrodes::rms_v(cycle, pace).await)
}

/// The largest error of any pixel, as a share of its own rms.
fn worst_error(found: &[f64], expected: &[f64]) -> f64 {
    assert_eq!(found.len(), expected.len());
    assert!(found.iter().all(|volts| volts.is_finite()));
    found.iter().zip(expected).map(|(a, b)| (a / b - 1.0).abs()).fold(0.0, f64::max)
}

/// Every kind of drive, on small panels that are not square.
fn drives() -> Vec<Value> {
    let (apt, iapt) = (json!({ "method": "apt" }), json!({ "method": "iapt" }));
    let gray = |method: &str| json!({ "picture": { "pattern": "random" }, "gray": { "method": method, "shades": 4 } });
    let random = json!({ "picture": { "pattern": "random" } });
    let change =
        json!({ "picture": { "pattern": "bands" }, "drive": { "picture_change": { "slot": 6 } } });
    vec![
        scene(8, 11, apt.clone(), json!({})),
        scene(9, 4, iapt.clone(), random.clone()),
        scene(10, 7, mla(3), random.clone()),
        scene(7, 9, mla(7), random.clone()),
        scene(6, 5, json!({ "method": "hat", "lines": 3 }), random),
        scene(4, 6, iapt, gray("pwm")),
        scene(6, 5, mla(3), gray("successive")),
        scene(5, 3, apt.clone(), gray("am-split")),
        scene(6, 3, mla(3), json!({ "picture": { "pattern": "colour-bars" } })),
        scene(9, 3, mla(3), change),
        scene(5, 4, apt, json!({ "drive": { "polarity": "never" } })),
    ]
}

/// The driver's, a row's and a column's, with each of them zero in turn.
const OHMS: [[f64; 3]; 7] = [
    [1000.0, 300.0, 700.0],
    [0.0, 500.0, 200.0],
    [20.0, 0.0, 900.0],
    [300.0, 800.0, 0.0],
    [2000.0, 0.0, 0.0],
    [0.0, 400.0, 0.0],
    [5000.0, 20.0, 30.0],
];

#[test]
fn a_lone_pixel_is_a_low_pass_filter() {
    // A square wave of ±V through a time constant τ has a mean square of V²·(1 - (2τ/T)·tanh(T/2τ)).
    let lone = json!({ "picture": { "pattern": "solid" }, "drive": { "ratio": 3 } });
    let lone = scene(1, 1, json!({ "method": "apt" }), lone);
    let ideal_v = play(&lone).measure().rms_v(0, 0);
    for tau in [1e-3_f64, 0.1, 1.0, 30.0, 1000.0] {
        let expected = ideal_v * (1.0 - 2.0 * tau * (0.5 / tau).tanh()).sqrt();
        let found = solved(&wired(lone.clone(), [1e5, 3e5, 7e5], tau));
        assert!(worst_error(&found, &[expected]) < 1e-4, "{tau}: {found:?} against {expected}");
    }
}

#[test]
fn electrodes_without_resistance_are_ideal() {
    for scene in drives() {
        let ideal: Vec<f64> = play(&scene).measure().rms_rows().flatten().copied().collect();
        assert_eq!(solved(&play(&scene)), ideal);
        assert_eq!(solved(&wired(scene.clone(), [0.0; 3], 1.0)), ideal);
        assert!(worst_error(&solved(&wired(scene, OHMS[0], 1e-7)), &ideal) < 1e-5);
    }
}

#[test]
fn every_drive_agrees_with_the_sum_over_all_modes() {
    for delay in [0.003, 0.03, 0.3, 1.0, 3.0, 30.0, 1000.0] {
        let mut worst = 0.0_f64;
        for scene in drives() {
            for ohms in OHMS {
                let cycle = wired(scene.clone(), ohms, delay);
                worst =
                    worst.max(worst_error(&solved(&cycle), &exact::Modes::of(&cycle).all_rms_v()));
            }
        }
        // At the longest delay a pixel gets a ten-thousandth of the drive, near f32's resolution.
        let bound = if delay < 1000.0 { 1e-3 } else { 1e-2 };
        assert!(worst < bound, "a delay of {delay} slots is off by {worst}");
    }
}

#[test]
fn long_electrodes_agree_with_the_sum_over_all_modes() {
    // Long enough that most modes are lumped, and the spread is far from complete.
    let picture = |name: &str| json!({ "picture": { "pattern": name } });
    let scenes = [
        scene(6, 150, json!({ "method": "apt" }), picture("checkerboard")),
        scene(120, 5, mla(7), picture("random")),
        scene(28, 36, mla(4), picture("window")),
    ];
    for delay in [0.003, 0.03, 0.3, 1.0, 3.0, 30.0, 1000.0] {
        let mut worst = 0.0_f64;
        for (scene, ohms) in scenes.iter().flat_map(|scene| OHMS.map(|ohms| (scene, ohms))) {
            let cycle = wired(scene.clone(), ohms, delay);
            let [rows, columns] = [cycle.scene().panel.rows, cycle.picture().columns()]
                .map(|count| [0, 1, count / 8, count / 2, count - 1]);
            let exact = &exact::Modes::of(&cycle);
            let found =
                finish(async |pace| electrodes::rms_at_v(&cycle, &rows, &columns, pace).await);
            let expected = rows.map(|row| columns.map(|column| exact.rms_v(row, column))).concat();
            worst = worst.max(worst_error(&found, &expected));
        }
        assert!(worst < 1e-3, "a delay of {delay} slots is off by {worst}");
    }
}

#[test]
fn a_waveform_follows_the_sum_over_all_modes_from_any_slot() {
    let phases = [0.0, 0.05, 0.4, 1.0];
    for delay in [0.05, 1.0, 20.0] {
        let cycle = wired(scene(30, 24, mla(3), json!({})), OHMS[0], delay);
        let (exact, slots) = (exact::Modes::of(&cycle), 25..70);
        for pixel in [[0, 0], [9, 5], [29, 23]] {
            let found = finish(async |pace| {
                electrodes::waveform_v(&cycle, pixel, slots.clone(), &phases, pace).await
            });
            let expected =
                slots.clone().flat_map(|slot| phases.map(|at| exact.volts(pixel, slot, at)));
            assert_eq!(found.len(), slots.len() * phases.len());
            found
                .iter()
                .zip(expected)
                .for_each(|(found, expected)| assert_near(*found, expected, 5e-3));
        }
    }
}

#[test]
fn senseless_electrodes_are_refused_by_key() {
    let faults =
        [("driver_ohms", -1.0), ("row_ohms", 1e300), ("column_ohms", -0.1), ("pixel_pf", 0.0)];
    for (key, value) in faults {
        let mut scene = scene(4, 4, mla(3), json!({}));
        scene["panel"]["electrodes"] =
            json!({ "driver_ohms": 0, "row_ohms": 0, "column_ohms": 0, "pixel_pf": 1 });
        scene["panel"]["electrodes"][key] = json!(value);
        assert_eq!(load(&scene.to_string()).unwrap_err().key(), format!("panel.electrodes.{key}"));
    }
}

#[test]
fn too_much_work_or_delay_is_refused_with_the_limit() {
    let gray = json!({ "gray": { "method": "pwm", "shades": 64 } });
    let long = wired(scene(1024, 1024, json!({ "method": "apt" }), gray), OHMS[6], 1.0);
    let slow = wired(scene(40, 40, mla(3), json!({})), OHMS[0], 2e4);
    for (cycle, limit) in [(long, "the limit is 1e12"), (slow, "the limit is 10000")] {
        let error = electrodes::check(&cycle).unwrap_err();
        assert_eq!(error.key(), "panel.electrodes");
        assert!(error.reason().contains(limit), "{error}");
    }
}

#[test]
fn a_typical_pixel_is_a_plate_capacitor() {
    // 8·ε0 × (0.3 mm)² / 6 µm is 1.06 pF, and a colour stripe is a third as wide.
    let of = |more: Value| typical(play(&scene(240, 320, mla(3), more)).scene());
    let (mono, colour) = (of(json!({})), of(json!({ "picture": { "pattern": "colour-bars" } })));
    assert_eq!([mono.pixel_pf, mono.row_ohms, mono.column_ohms], [1.1, 10.0, 10.0]);
    assert_eq!([colour.pixel_pf, colour.row_ohms, colour.column_ohms], [0.35, 3.3, 30.0]);
}
