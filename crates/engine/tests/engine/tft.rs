//! The active matrix, against the TFT paper's voltages, closed forms and plain numerical integration.

use orthoscan_engine::tft::ActiveMatrix;
use orthoscan_engine::{Scene, SceneError, export};
use orthoscan_testing::{assert_all_close, assert_close, assert_near, mean, mean_square};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

const PAPER_VOLTS: [[f64; 2]; 3] = [[1.95, 4.25], [1.73, 3.15], [1.71, 2.65]];

fn merge(into: &mut Value, from: Value) {
    match from {
        Value::Object(keys) => keys.into_iter().for_each(|(key, from)| merge(&mut into[key], from)),
        from => *into = from,
    }
}

/// A 4 × 4 panel, with `more` merged into its scene.
fn load(more: Value) -> Result<ActiveMatrix, SceneError> {
    let mut scene = json!({ "version": 1, "panel": { "rows": 4, "columns": 4 }, "addressing": { "method": "tft" } });
    merge(&mut scene, more);
    ActiveMatrix::new(&Scene::from_json(&scene.to_string())?)
}

/// Multi-field, with these keys of `gray` and of `addressing.tft`.
#[track_caller]
fn panel(mut gray: Value, circuit: Value) -> ActiveMatrix {
    gray["method"] = json!("multi-field");
    load(json!({ "gray": gray, "addressing": { "tft": circuit } })).unwrap()
}

fn paper(circuit: Value) -> ActiveMatrix {
    panel(json!({ "field_volts": PAPER_VOLTS, "gamma": 2 }), circuit)
}

#[test]
fn the_papers_voltages_give_the_pinned_rms() {
    let panel = paper(json!({}));
    let pinned = [1.7841, 2.1272, 2.3350, 2.6066, 2.8023, 3.0323, 3.1815, 3.3859];
    assert_eq!(panel.shades(), pinned.len());
    for (found, expected) in panel.shade_rms_v().into_iter().zip(pinned) {
        assert_near(found, expected, 5e-5);
    }
    assert_close(panel.supply_v(), 8.5);
    assert_close(panel.duration_s(), 0.032);
    assert_eq!(panel.slots(), 24);
    assert_close(panel.bits_per_second(), 4.0 * 4.0 * 3.0 / 0.016);
}

#[test]
fn without_a_gamma_shades_are_even_in_mean_square_from_threshold_to_saturation() {
    assert_all_close(&load(json!({})).unwrap().shade_rms_v(), &[1.5, 4.5]);
    for (driver_bits, fields) in [(1, 4), (2, 2), (3, 2), (4, 1)] {
        let panel = panel(json!({ "shades": 16 }), json!({ "driver_bits": driver_bits }));
        let expected: Vec<f64> =
            (0..16).map(|shade| (2.25 + 1.2 * f64::from(shade)).sqrt()).collect();
        assert_all_close(&panel.shade_rms_v(), &expected);
        assert_eq!((panel.fields().len(), panel.residual()), (fields, None));
    }
}

#[test]
fn the_fit_to_a_gamma_of_two_finds_the_papers_shades() {
    let (fitted, printed) = (panel(json!({ "gamma": 2 }), json!({})), paper(json!({})));
    for (found, expected) in fitted.shade_rms_v().into_iter().zip(printed.shade_rms_v()) {
        assert_near(found, expected, 0.04);
    }
    assert!(fitted.residual() < printed.residual());
}

#[test]
fn no_nudge_of_a_fitted_voltage_lowers_the_residual() {
    for (gamma, shades) in
        [0.2, 1.0, 2.2, 5.0].into_iter().flat_map(|g| [4, 16, 256].map(|s| (g, s)))
    {
        let fitted = panel(json!({ "gamma": gamma, "shades": shades }), json!({}));
        let volts: Vec<Vec<f64>> =
            fitted.fields().iter().map(|field| field.bus_v.clone()).collect();
        for (at, by) in (0..2 * volts.len()).flat_map(|at| [(at, 0.99), (at, 1.01)]) {
            let mut nudged = volts.clone();
            nudged[at / 2][at % 2] *= by;
            let other = panel(json!({ "gamma": gamma, "field_volts": nudged }), json!({}));
            let margin = other.residual().unwrap() - fitted.residual().unwrap();
            assert!(margin > -1e-12, "γ {gamma}, {shades} shades, bus {at}");
        }
    }
}

#[test]
fn a_bus_for_every_shade_meets_any_gamma_exactly() {
    let panel = panel(json!({ "gamma": 2.2 }), json!({ "driver_bits": 3 }));
    for (shade, rms_v) in (0..8).zip(panel.shade_rms_v()) {
        let target = 0.005 + 0.985 * (1.0 - f64::from(shade) / 7.0).powf(2.2);
        assert_near(panel.curve().transmission(rms_v), target, 1e-7);
    }
}

#[test]
fn kickback_is_a_capacitive_divider_and_the_common_electrode_cancels_it() {
    // 25 V over 0.02 pF and 0.48 pF in series. The mean of a decay is τ/t·(1 - exp(-t/τ)).
    let kicked = paper(json!({ "parasitic_pf": 0.02, "pixel_pf": 0.48 }));
    let decays = 16.0_f64 / 3.0 / 300.0;
    assert_close(kicked.average(1, 2).dc_v, -(1.0 - (-decays).exp()) / decays);
    assert!(kicked.flicker(0, 0).period_s > 0.03);
    let mended = paper(json!({ "parasitic_pf": 0.02, "pixel_pf": 0.48, "common_v": -1 }));
    assert_close(mended.average(1, 2).dc_v, 0.0);
    assert_all_close(&mended.shade_rms_v(), &paper(json!({})).shade_rms_v());
}

#[test]
fn a_short_pulse_charges_a_pixel_as_an_rc_circuit() {
    // Writes of ±V that each go a share a of the way settle at ±V·a/(2 - a).
    let panel =
        load(json!({ "addressing": { "decay_ms": 1e12, "tft": { "on_megohms": 4 } } })).unwrap();
    let share = 1.0 - (-3.0_f64 / 2.0).exp();
    assert_close(panel.pulse_test(3e-6, 0.0).rms_v, 4.5 * share / (2.0 - share));
}

#[test]
fn a_slow_gate_agrees_with_eulers_method() {
    let keys =
        json!({ "on_megohms": 600, "gate_delay_us": 300, "gate_us": 1200, "parasitic_pf": 0.01 });
    let panel = paper(keys);
    let (slot_us, step_us, capacitance_pf) = (16e3 / 12.0, 0.01, 0.51);
    for write in panel.writes(1, 3) {
        let (mut gate_v, mut pixel_v) = (-10.0, write.before_v + 25.0 * 0.01 / capacitance_pf);
        for time_us in (0..300_000).map(|step| f64::from(step) * step_us) {
            gate_v += (if time_us < 1200.0 { 15.0 } else { -10.0 } - gate_v) * step_us / 300.0;
            let source_v = if time_us < slot_us { write.source_v } else { write.next_source_v };
            let open = f64::max(gate_v - 2.0, 0.0) / 13.0;
            pixel_v += (source_v - pixel_v) * open * step_us / (600.0 * capacitance_pf);
        }
        assert_near(write.held_v, pixel_v - 25.0 * 0.01 / capacitance_pf, 1e-3);
        assert_close(panel.charging_v(&write, 1.0, 1.0), write.held_v);
    }
    // The falling edge lets the next row in, so the widest pulse is not the best.
    let quick = paper(json!({ "on_megohms": 100, "gate_delay_us": 200 }));
    assert!(quick.pulse_test(1333e-6, 1.0).rms_v < quick.pulse_test(1100e-6, 1.0).rms_v - 0.1);
}

#[test]
fn the_whole_panel_at_once_agrees_with_each_pixel() {
    let panel = load(json!({
        "panel": { "rows": 19 },
        "picture": { "pattern": "bands" },
        "addressing": { "tft": { "on_megohms": 300, "gate_delay_us": 200, "parasitic_pf": 0.01 } },
        "drive": { "polarity": { "every_lines": 3 } },
    }));
    let panel = panel.unwrap();
    for (at, found) in panel.map_pixels(|pixel| pixel).into_iter().enumerate() {
        let expected = panel.average(at / 4, at % 4);
        assert_all_close(&[found.rms_v, found.dc_v], &[expected.rms_v, expected.dc_v]);
    }
}

#[test]
fn the_white_of_a_quad_pixel_is_the_luminance_of_the_others() {
    let plane = |shade: u16| json!({ "shades": [[shade]] });
    let panel = load(json!({
        "panel": { "rows": 1, "columns": 1 },
        "picture": { "red": plane(100), "green": plane(200), "blue": plane(0) },
        "gray": { "method": "multi-field", "shades": 256 },
        "addressing": { "tft": { "quad": true } },
    }));
    let panel = panel.unwrap();
    assert_eq!(panel.picture().rows().collect::<Vec<_>>(), [[100, 200], [0, 30 + 118]]);
    assert_eq!(panel.slots(), 2 * 8 * 2);
}

#[test]
fn frame_modulation_flickers_slower_and_deeper() {
    let panel = load(json!({
        "picture": { "shades": vec![[1; 4]; 4] },
        "gray": { "method": "multi-field", "shades": 16 },
    }));
    let panel = panel.unwrap();
    let (fields, (frames, lit)) = (panel.flicker(0, 0), panel.frame_modulation(0, 0));
    assert_all_close(&[fields.period_s, frames.period_s, lit as f64], &[0.016, 15.0 * 0.016, 1.0]);
    assert!(frames.ripple() > 3.0 * fields.ripple());
}

#[test]
fn a_short_gate_pulse_splits_its_slot_in_the_export() {
    let mut text = Vec::new();
    export::tft_csv(&paper(json!({ "gate_us": 1000 })), &mut text).unwrap();
    let text = String::from_utf8(text).unwrap();
    let lines: Vec<Vec<f64>> = text
        .lines()
        .skip(1)
        .map(|line| line.split(',').map(|cell| cell.parse().unwrap()).collect())
        .collect();
    assert_eq!(lines.len(), 48);
    assert_all_close(&lines[0], &[0.0, 1e-3, 15.0, -10.0, -10.0, -10.0, 4.25, 1.95, 4.25, 1.95]);
    assert_all_close(&lines[1][..4], &[1e-3, 1e-3 / 3.0, -10.0, -10.0]);
}

#[test]
fn what_cannot_be_combined_is_refused_with_a_scene_that_works() {
    for (key, more) in [
        ("addressing.lines", json!({ "addressing": { "lines": 3, "scan": "adjacent" } })),
        ("drive.ratio", json!({ "drive": { "ratio": 2 } })),
        ("gray.method", json!({ "gray": { "method": "frc", "shades": 5, "phase_shift": true } })),
        ("gray.shades", json!({ "gray": { "method": "multi-field", "shades": 7 } })),
        ("gray.gamma", json!({ "gray": { "gamma": 2 } })),
        ("addressing.tft.gate_us", json!({ "addressing": { "tft": { "gate_us": 4001 } } })),
        (
            "gray.field_volts",
            json!({ "gray": { "method": "multi-field", "shades": 4, "field_volts": PAPER_VOLTS } }),
        ),
    ] {
        let error = load(more).err().expect(key);
        assert_eq!(error.key(), key);
        assert!(ActiveMatrix::new(error.nearest().expect(key)).is_ok(), "{key}");
    }
}

#[test]
fn values_out_of_range_are_refused_by_name() {
    let volts = |pairs: Value| json!({ "gray": { "method": "multi-field", "field_volts": pairs } });
    for (key, more) in [
        ("addressing.frame_ms", json!({ "addressing": { "frame_ms": 0 } })),
        ("addressing.decay_ms", json!({ "addressing": { "decay_ms": -1 } })),
        ("addressing.tft.driver_bits", json!({ "addressing": { "tft": { "driver_bits": 0 } } })),
        ("drive.polarity.every_lines", json!({ "drive": { "polarity": { "every_lines": 0 } } })),
        ("panel.rows", json!({ "panel": { "rows": 0 } })),
        ("gray.field_volts", volts(json!([]))),
        ("gray.field_volts[1]", volts(json!([[1, 2], [1, 1e300]]))),
    ] {
        assert_eq!(load(more).err().expect(key).key(), key);
    }
}

/// One pixel's waveform from the gate and source lines alone: it samples its source line when its
/// gate rises, and leaks. The second of two cycles, at the middles of equal steps.
fn waveform(panel: &ActiveMatrix, decay_s: f64, row: usize, column: usize) -> Vec<f64> {
    const STEPS: usize = 200;
    let half_step = (-panel.duration_s() / (2 * STEPS * panel.slots()) as f64 / decay_s).exp();
    let (mut volts, mut samples) = (0.0, Vec::new());
    for slot in (0..panel.slots()).chain(0..panel.slots()) {
        if panel.rows_v(slot)[row] > 0.0 {
            volts = panel.columns_v(slot)[column];
        }
        for _ in 0..STEPS {
            samples.push(volts * half_step);
            volts *= half_step * half_step;
        }
    }
    samples.split_off(samples.len() / 2)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 48, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn every_pixel_has_its_shades_rms_and_no_dc(
        (rows, columns, bits, driver_bits) in (1..6_usize, 1..4_usize, 1..=8_u32, 1..=4_u32),
        (frame_ms, decay_ms) in (5.0..30.0, 30.0..1000.0),
        gamma in proptest::option::of(0.2..5.0),
        every_lines in proptest::option::of(1..4),
        quad: bool,
    ) {
        let panel = load(json!({
            "panel": { "rows": rows, "columns": columns },
            "picture": { "pattern": "random" },
            "addressing": { "frame_ms": frame_ms, "decay_ms": decay_ms, "tft": { "driver_bits": driver_bits, "quad": quad } },
            "gray": { "method": "multi-field", "shades": 1 << bits, "gamma": gamma },
            "drive": { "polarity": every_lines.map_or(json!("auto"), |lines| json!({ "every_lines": lines })) },
        })).unwrap();
        let shades_v = panel.shade_rms_v();
        for (row, shades) in panel.picture().rows().enumerate() {
            for (column, &shade) in shades.iter().enumerate() {
                let samples = waveform(&panel, decay_ms / 1e3, row, column);
                let (rms_v, average) = (mean_square(&samples).sqrt(), panel.average(row, column));
                assert_near(rms_v, shades_v[usize::from(shade)], 1e-4);
                assert_near(rms_v, average.rms_v, 1e-4);
                assert_all_close(&[mean(&samples), average.dc_v], &[0.0; 2]);
                assert_close(panel.pixel_v(&panel.writes(row, column), 0.0025), samples[0]);
            }
        }
    }
}
