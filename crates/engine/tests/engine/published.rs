//! Voltages, cycle lengths and scan orders against publications and data sheets, with Vth = 1.

use orthoscan_testing::*;
use serde_json::{Value, json};

#[test]
fn mla_with_60_rows_and_5_lines_matches_hybrid_table_1() {
    let cycle = cycle(60, mla(5));
    assert_near(cycle.design().row_v, 2.6248, 1e-4);
    assert_near(cycle.design().ratio, 1.5492, 1e-4);
    assert_near(cycle.levels().supply_v, 5.2495, 1e-4);
}

#[test]
fn with_64_rows_the_methods_share_a_selection_ratio_and_differ_in_supply() {
    let methods = [
        (json!({"method": "apt"}), 12.0949),
        (json!({"method": "iapt"}), 6.8034),
        (mla(8), 4.2762),
    ];
    for (addressing, supply_v) in methods {
        let cycle = cycle(64, addressing);
        let sums = SampledWaveforms::of(&cycle);
        assert_near(sums.rms(0, 0), 1.13389, 1e-5);
        assert_close(sums.rms(0, 1), 1.0);
        assert_near(cycle.design().selection_ratio, 1.13389, 1e-5);
        assert_near(cycle.levels().supply_v, supply_v, 1e-4);
    }
}

#[test]
fn the_supply_is_lowest_where_the_lines_are_the_root_of_the_rows() {
    let supply_v = |lines: &usize| cycle(64, mla(*lines)).levels().supply_v;
    assert_eq!((1..=64).min_by(|a, b| supply_v(a).total_cmp(&supply_v(b))), Some(8));
}

/// NXP PCF8576D, Table 2.
#[test]
fn iapt_at_a_bias_of_one_third_matches_the_pcf8576d() {
    for (rows, on) in [(2, 0.745), (3, 0.638), (4, 0.577)] {
        let cycle =
            play(&scene(rows, 2, json!({"method": "iapt"}), json!({"drive": {"ratio": 2}})));
        let (sums, supply_v) = (SampledWaveforms::of(&cycle), cycle.levels().supply_v);
        assert_near(sums.rms(0, 0) / supply_v, on, 5e-4);
        assert_near(sums.rms(0, 1) / supply_v, 0.333, 5e-4);
    }
}

/// Philips PCF8578, Table 2.
#[test]
fn iapt_at_the_best_bias_matches_the_pcf8578() {
    for (rows, off, selection_ratio, supply_v) in
        [(16, 0.245, 1.291, 4.08), (32, 0.193, 1.196, 5.19)]
    {
        let cycle = cycle(rows, json!({"method": "iapt"}));
        let sums = SampledWaveforms::of(&cycle);
        assert_near(cycle.levels().supply_v, supply_v, 5e-3);
        assert_near(sums.rms(0, 1) / cycle.levels().supply_v, off, 5e-4);
        assert_near(sums.rms(0, 0) / sums.rms(0, 1), selection_ratio, 5e-4);
    }
}

#[test]
fn iapt_has_its_six_levels_and_the_pixel_voltages_of_apt_at_any_bias() {
    for b in [2.5, 3.0, 4.0, 5.0, 6.7, 9.0, 17.0] {
        let [apt, iapt] = ["apt", "iapt"].map(|method| {
            play(&scene(16, 2, json!({"method": method}), json!({"drive": {"ratio": b - 1.0}})))
        });
        let levels = iapt.levels();
        let in_steps = |steps: [f64; 4]| distinct(steps.map(|k| k / b * levels.supply_v).to_vec());
        assert_all_close(&levels.rows_v, &in_steps([0.0, 1.0, b - 1.0, b]));
        assert_all_close(levels.columns_v.as_ref().unwrap(), &in_steps([0.0, 2.0, b - 2.0, b]));
        assert_close(levels.supply_v, apt.design().row_v + apt.design().column_v);
        let (shifted, plain) = (SampledWaveforms::of(&iapt), SampledWaveforms::of(&apt));
        for (row, column) in pixels(&apt) {
            assert_all_close(&shifted.pixel(row, column), &plain.pixel(row, column));
        }
    }
}

#[test]
fn iapt_stays_above_zero_where_the_columns_swing_further_than_the_rows() {
    let cycle = play(&scene(8, 2, json!({"method": "iapt"}), json!({"drive": {"ratio": 0.5}})));
    let (levels, vc) = (cycle.levels(), cycle.design().column_v);
    assert_all_close(&levels.rows_v, &[0.5 * vc, vc, 1.5 * vc]);
    assert_all_close(&levels.columns_v.unwrap(), &[0.0, 2.0 * vc]);
}

#[test]
fn cycle_lengths_match_review_table_2() {
    let slots_per_subgroup = |lines: usize, order: Value, polarity: &str| {
        let addressing = json!({"method": "mla", "lines": lines, "order": order});
        play(&scene(3 * lines, 1, addressing, json!({"drive": {"polarity": polarity}}))).slots() / 3
    };
    for (lines, addressing, cycle) in
        [(2, 2, 4), (3, 4, 4), (4, 4, 8), (5, 8, 8), (6, 8, 8), (7, 8, 8), (8, 8, 16)]
    {
        assert_eq!(slots_per_subgroup(lines, Value::Null, "never"), addressing);
        assert_eq!(slots_per_subgroup(lines, Value::Null, "auto"), cycle);
    }
    // The table knows only powers of two. Paley's order 12 is shorter.
    assert_eq!(slots_per_subgroup(9, json!(16), "auto"), 16);
    assert_eq!(slots_per_subgroup(9, Value::Null, "auto"), 12);
}

#[test]
fn scan_orders_match_review_table_4_and_figure_7() {
    let first_slots = |scan: &str, every: Value| -> (Vec<usize>, Vec<usize>) {
        let addressing = json!({"method": "mla", "lines": 7, "scan": scan, "rotate_every": every});
        let cycle = cycle(42, addressing);
        (0..13).map(|k| cycle.slot(k)).map(|slot| (slot.subgroup + 1, slot.pattern + 1)).unzip()
    };
    for (scan, every, patterns) in [
        ("distributed", Value::Null, [1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 3]),
        ("rotating", Value::Null, [1, 2, 3, 4, 5, 6, 2, 3, 4, 5, 6, 7, 3]),
        ("rotating", json!(2), [1, 1, 2, 2, 3, 3, 2, 2, 3, 3, 4, 4, 3]),
        ("rotating", json!(4), [1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 3, 3, 3]),
    ] {
        let subgroups = vec![1, 2, 3, 4, 5, 6, 1, 2, 3, 4, 5, 6, 1];
        assert_eq!(first_slots(scan, every), (subgroups, patterns.to_vec()));
    }
    let (subgroups, patterns) = first_slots("adjacent", Value::Null);
    assert_eq!(subgroups, [1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2]);
    assert_eq!(patterns, [1, 2, 3, 4, 5, 6, 7, 8, 1, 2, 3, 4, 5]);
}

#[test]
fn polarity_sequences_reverse_where_they_say() {
    for (polarity, signs) in [
        (json!("auto"), "+++++-----"),
        (json!("frame"), "+++++-----"),
        (json!("never"), "+++++"),
        (json!({"every_lines": 1}), "+-+-+-+-+-"),
        (json!({"every_lines": 2}), "++--+--++-"),
        (json!({"every_lines": 9}), "+++++-----"),
    ] {
        let drive = json!({"drive": {"polarity": polarity}});
        let cycle = play(&scene(5, 1, json!({"method": "apt"}), drive));
        let sign = |slot| if cycle.row_v(slot, slot % 5) > 0.0 { '+' } else { '-' };
        assert_eq!((0..cycle.slots()).map(sign).collect::<String>(), signs);
    }
}

#[test]
fn dummy_rows_make_240_rows_in_sevens_count_as_245() {
    let cycle = cycle(240, mla(7));
    assert_close(cycle.design().equivalent_rows(), 245.0);
    assert_close(SampledWaveforms::of(&cycle).rms(238, 0), best_selection_ratio(245));
    assert_eq!((cycle.subgroups(), cycle.slots(), cycle.slot(34).rows), (35, 280, 238..240));
    let terms: Vec<_> = cycle.explain(34, 0).terms.iter().map(|t| (t.row, t.data)).collect();
    assert_eq!(terms[..2], [(Some(238), -1.0), (Some(239), 1.0)]);
    assert_eq!(terms[2..], [(None, 1.0); 5]);
}

#[test]
fn active_addressing_has_two_row_levels() {
    let cycle = cycle(16, mla(16));
    let vr = cycle.design().row_v;
    assert_all_close(&cycle.levels().rows_v, &[-vr, vr]);
    assert_close(cycle.design().ratio, 0.25);
}

#[test]
fn the_tallest_panels_reach_the_alt_pleshko_limit() {
    let rademacher = json!({"method": "mla", "lines": 16, "matrix": "rademacher"});
    for (rows, addressing, n, levels) in [
        (1024, mla(1), 1024, 2),
        (1024, mla(7), 1029, 8),
        (1024, mla(1024), 1024, 1025),
        (64, rademacher, 64, 17),
    ] {
        let cycle = play(&scene(rows, 2, addressing, json!({"picture": {"pattern": "random"}})));
        let measures = cycle.measure();
        for (row, column) in pixels(&cycle) {
            let is_on = cycle.picture().shade(row, column) == 1;
            let expected = if is_on { best_selection_ratio(n) } else { 1.0 };
            assert_close(measures.rms_v(row, column), expected);
        }
        assert_eq!(cycle.levels().columns_v.unwrap().len(), levels);
    }
}

#[test]
fn a_scene_of_required_keys_gets_the_documented_defaults() {
    let plain = play(&json!({
        "version": 1, "panel": {"rows": 6, "columns": 2}, "addressing": {"method": "mla"},
    }));
    let spelled_out = play(&json!({
        "version": 1,
        "panel": {"rows": 6, "columns": 2, "threshold_v": 1.7},
        "picture": {"pattern": "checkerboard"},
        "addressing": {
            "method": "mla", "lines": 3, "matrix": "hadamard", "order": 4, "edits": [],
            "scan": "rotating", "rotate_every": 1,
        },
        "gray": {"method": "none", "shades": 2},
        "drive": {"ratio": 6_f64.sqrt() / 3.0, "gain": 1, "polarity": "auto", "design_rows": 6},
    }));
    let (found, expected) = (SampledWaveforms::of(&plain), SampledWaveforms::of(&spelled_out));
    assert_all_close(&found.rows.concat(), &expected.rows.concat());
    assert_all_close(&found.columns.concat(), &expected.columns.concat());
    assert_near(plain.duration_s(), 8.0 * 40e-6, 1e-15);
}
