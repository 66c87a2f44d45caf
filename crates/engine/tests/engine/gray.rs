//! The gray methods against their publications.

use std::f64::consts::SQRT_2;

use orthoscan_engine::Cycle;
use orthoscan_testing::*;
use serde_json::{Value, json};

fn apt(rows: usize, method: &str, bits: u32) -> Cycle {
    let gray = json!({"method": method, "shades": 1 << bits});
    play(&scene(rows, 1, json!({"method": "apt"}), json!({"gray": gray})))
}

fn shown(rows: usize, addressing: Value, gray: Value, pattern: &str) -> Cycle {
    play(&scene(rows, 32, addressing, json!({"gray": gray, "picture": {"pattern": pattern}})))
}

/// How far the rms of pixels with the same shade can differ.
fn crosstalk_v(cycle: &Cycle) -> f64 {
    let (measures, mut first_v) = (cycle.measure(), vec![None; cycle.shades()]);
    let off_by = |(row, column)| {
        let rms_v = measures.rms_v(row, column);
        (rms_v - *first_v[usize::from(cycle.picture().shade(row, column))].get_or_insert(rms_v))
            .abs()
    };
    pixels(cycle).map(off_by).fold(0.0, f64::max)
}

#[test]
fn eight_shades_on_21_rows_cost_selection_ratio_or_supply() {
    for (method, rows, supply_v) in [
        ("select-weighted", 27.0, 10.9031),
        ("data-weighted", 27.0, 7.2117),
        ("successive", 21.0, 9.5967),
    ] {
        let cycle = apt(21, method, 3);
        assert_close(cycle.design().equivalent_rows(), rows);
        assert_near(cycle.levels().supply_v, supply_v, 1e-4);
    }
}

#[test]
fn one_sided_weights_match_energy_table_1() {
    // The paper prints 768 for 765.
    let table = [
        (1, 1, 1),
        (2, 10, 9),
        (3, 9, 7),
        (4, 68, 45),
        (5, 55, 31),
        (6, 130, 63),
        (7, 301, 127),
        (8, 2056, 765),
        (12, 16388, 4095),
    ];
    for (bits, above, below) in table {
        for method in ["select-weighted", "data-weighted"] {
            let rows = apt(100, method, bits).design().equivalent_rows();
            assert_close(rows / 100.0, f64::from(above) / f64::from(below));
        }
    }
}

#[test]
fn select_weights_need_the_supply_of_energy_equation_11() {
    for (rows, bits) in [(21, 3), (64, 1), (100, 6), (240, 8)] {
        let (gn, shades) = (f64::from(bits * rows), f64::from(1 << bits));
        let below = gn * (shades + 1.0) - (3.0 * gn * (shades * shades - 1.0)).sqrt();
        let supply_v = shades * (3.0 * gn * gn / (2.0 * (shades - 1.0) * below)).sqrt();
        assert_close(apt(rows as usize, "select-weighted", bits).levels().supply_v, supply_v);
    }
}

#[test]
fn data_weights_reach_as_far_as_the_rows_at_the_sizes_of_energy_table_2() {
    // The paper prints 2184 for 21845.
    let table = [
        (1, 1),
        (8, 5),
        (16, 7),
        (256, 85),
        (1280, 341),
        (2048, 455),
        (28672, 5461),
        (131072, 21845),
    ];
    for (bits, (above, below)) in (1..).zip(table) {
        let levels = apt(100, "data-weighted", bits).levels();
        // The best ratio goes as the root of N.
        let shortfall = levels.columns_v.unwrap()[0] / levels.rows_v[0];
        assert_close(100.0 * shortfall * shortfall, f64::from(above) / f64::from(below));
    }
}

#[test]
fn successive_approximation_raises_any_methods_supply_by_hybrids_factor() {
    let hat = json!({"method": "hat", "lines": 5});
    for addressing in [json!({"method": "apt"}), json!({"method": "iapt"}), mla(5), hat] {
        for (bits, mixture) in [(3, None), (3, Some(128)), (8, None)] {
            let supply_v = |gray: Value| {
                let more = json!({"gray": gray, "drive": {"mixture_rows": mixture}});
                play(&scene(60, 64, addressing.clone(), more)).levels().supply_v
            };
            let (g, shades) = (f64::from(bits), f64::from(1 << bits));
            let gray_v = supply_v(json!({"method": "successive", "shades": 1 << bits}));
            assert_close(gray_v / supply_v(json!({})), (g * shades / 2.0 / (shades - 1.0)).sqrt());
        }
    }
}

#[test]
fn split_amplitudes_match_review_table_5() {
    let first = [1.0, 1.4, 1.4, 1.316, 1.179, 1.0, 0.779, 0.516, 0.2, -0.2, -1.0];
    let second = [1.0, 0.2, -0.2, -0.516, -0.779, -1.0, -1.179, -1.316, -1.4, -1.4, -1.0];
    let more =
        json!({"gray": {"method": "am-split", "shades": 11}, "picture": {"pattern": "ramp"}});
    let cycle = play(&scene(4, 11, json!({"method": "apt"}), more));
    for (slot, printed) in [first, second].into_iter().enumerate() {
        for (volts, printed) in cycle.columns_v(slot).into_iter().zip(printed) {
            assert_near(volts / cycle.design().column_v, printed, 1e-3);
        }
    }
}

#[test]
fn amplitude_modulation_without_its_correction_shows_crosstalk() {
    for method in ["am-split", "am-extra-row"] {
        for addressing in [json!({"method": "apt"}), mla(3)] {
            let with = |correction: bool| {
                let gray = json!({"method": method, "correction": correction});
                crosstalk_v(&shown(12, addressing.clone(), gray, "random"))
            };
            assert_close(with(true), 0.0);
            assert!(with(false) > 0.05);
        }
    }
}

#[test]
fn an_imaginary_row_doubles_the_cycle_of_seven_lines_but_not_of_six() {
    for (lines, slots) in [(7, 16), (6, 8)] {
        assert_eq!(
            shown(lines, mla(lines), json!({"method": "am-extra-row"}), "ramp").slots(),
            slots
        );
    }
}

fn signs(text: &str) -> Vec<f64> {
    text.chars().map(|sign| if sign == '+' { 1.0 } else { -1.0 }).collect()
}

const PATENT_TABLE_9: [&str; 7] =
    ["+-+-+-+-", "++--++--", "+--++--+", "++++----", "+-+--+-+", "++----++", "+--+-++-"];

/// The slots in which the last subgroup is selected, and the data of its rows in column 0.
fn last_subgroup(cycle: &Cycle) -> (Vec<usize>, Vec<f64>) {
    let is_last = |&slot: &usize| cycle.slot(slot).subgroup == cycle.subgroups() - 1;
    let slots: Vec<usize> = (0..cycle.slots()).filter(is_last).collect();
    let d = |row| 1.0 - 2.0 * f64::from(cycle.picture().shade(row, 0)) / 31.0;
    let data = cycle.slot(slots[0]).rows.map(d).collect();
    (slots, data)
}

/// Checks the select codes in a slot, and returns its column's sum.
fn sum_with_codes(cycle: &Cycle, slot: usize, codes: &[f64]) -> f64 {
    let (design, working) = (cycle.design(), cycle.explain(slot, 0));
    let found: Vec<f64> =
        cycle.slot(slot).rows.map(|row| cycle.row_v(slot, row) / design.row_v).collect();
    assert_all_close(&found, codes);
    cycle.column_v(slot, 0) / design.column_v * working.full_scale
}

#[test]
fn the_imaginary_row_gives_patent_examples_1_to_3() {
    let table_7 = ["+-+--+-+", "++----++", "+--+-++-"];
    let own: Vec<Vec<f64>> = table_7.map(signs).into();
    for (rows, matrix, codes) in [
        (245, json!("hadamard"), &PATENT_TABLE_9[..]),
        (240, json!("hadamard"), &["+-+-", "++--", "+--+"]),
        (240, json!(own), &table_7),
    ] {
        let addressing =
            json!({"method": "mla", "lines": codes.len(), "matrix": matrix, "scan": "distributed"});
        let cycle =
            shown(rows, addressing, json!({"method": "am-extra-row", "shades": 32}), "random");
        let ((slots, data), half) = (last_subgroup(&cycle), codes[0].len());
        let imaginary = (codes.len() as f64 - product_sum(&data, &data)).sqrt();
        assert_eq!(slots.len(), 2 * half);
        for (time, slot) in slots.into_iter().enumerate() {
            // The second half of Tables 2, 6 and 8 is the first one negated.
            let polarity = if time < half { 1.0 } else { -1.0 };
            let vector: Vec<f64> =
                codes.iter().map(|row| polarity * signs(row)[time % half]).collect();
            let expected = polarity * imaginary + product_sum(&vector, &data);
            assert_close(sum_with_codes(&cycle, slot, &vector), expected);
        }
        assert_close(crosstalk_v(&cycle), 0.0);
    }
}

#[test]
fn split_amplitudes_give_patent_example_4() {
    let addressing = json!({"method": "mla", "lines": 7, "scan": "distributed"});
    let gray = json!({"method": "am-split", "shades": 32, "spacing": "scan"});
    let cycle = shown(245, addressing, gray, "random");
    let (slots, data) = last_subgroup(&cycle);
    // All 35 subgroups have a turn between one half and the next.
    assert_eq!(slots, (0..16).map(|time| 35 * time + 34).collect::<Vec<_>>());
    for (time, slot) in slots.into_iter().enumerate() {
        let vector = PATENT_TABLE_9.map(|row| signs(row)[time / 2]);
        let side = [1.0, -1.0][time % 2];
        let halves: Vec<f64> = data.iter().map(|d| d + side * (1.0 - d * d).sqrt()).collect();
        assert_close(sum_with_codes(&cycle, slot, &vector), product_sum(&vector, &halves));
    }
}

#[test]
fn pulse_width_divides_the_select_time_and_frames_repeat_it() {
    for (method, selects) in [("pwm", 1.0), ("frc", 4.0)] {
        let cycle =
            shown(6, json!({"method": "apt"}), json!({"method": method, "shades": 5}), "ramp");
        assert_eq!(cycle.slots(), 2 * 6 * 4);
        assert_close(cycle.duration_s() / 40e-6, 2.0 * 6.0 * selects);
    }
}

#[test]
fn a_phase_shift_keeps_an_even_gray_equally_lit_in_every_frame() {
    let lit = |shift: bool| {
        let cycle =
            shown(4, mla(2), json!({"method": "frc", "shades": 5, "phase_shift": shift}), "blank");
        let count =
            |pass: orthoscan_engine::Pass| (0..4).filter(|&row| pass.data(1, row, 0) < 0.0).count();
        cycle.passes().map(count).collect::<Vec<_>>()
    };
    assert_eq!((lit(false), lit(true)), (vec![4, 0, 0, 0], vec![1; 4]));
}

fn wavelets(layout: &str, rows: usize, pattern: &str) -> Cycle {
    shown(rows, json!({"method": "mla"}), json!({"method": "wavelet", "layout": layout}), pattern)
}

#[test]
fn the_wavelet_layouts_are_energys_matrices() {
    let first_three = "4 4 4 4 -4 -4 -4 -4; 2 2 -2 -2 0 0 0 0; 0 0 0 0 4 4 -4 -4";
    let upper = "4 4 4 4 -4 -4 -4 -4; 4 4 -4 -4 0 0 0 0; 0 0 0 0 2 2 -2 -2";
    let (apart, last) =
        ("4 -4 0 0 0 0 0 0; 0 0 2 -2 0 0 0 0", "0 0 0 0 √2 -√2 0 0; 0 0 0 0 0 0 1 -1");
    let dealt = "4 4 0 0 -4 -4 0 0; 0 0 4 4 0 0 -4 -4; 0 0 0 0 2 2 -2 -2; 4 4 -4 -4 0 0 0 0";
    let slant = "4 -4 4 -4 4 -4; √24 0 0 0 -√24 0; 0 √12 0 0 0 -√12; √2 1 -√8 -2 √2 1";
    for (layout, printed) in [
        ("integer-printed", &[first_three, "4 -4 1 -1 2 -2 0 0"][..]),
        ("integer", &[first_three, "4 -4 2 -2 1 -1 1 -1"]),
        ("slant", &[slant]),
        ("haar-3", &["4 4 4 4 -4 -4 -4 -4; 4 4 -4 -4 2 2 -2 -2; 4 -4 2 -2 √2 -√2 1 -1"]),
        ("haar-4", &[first_three, "4 -4 1 -1 2 -2 √2 -√2"]),
        ("haar-5", &[upper, "4 -4 2 -2 0 0 0 0; 0 0 0 0 √2 -√2 1 -1"]),
        ("haar-6", &[upper, apart, "0 0 0 0 √2 -√2 1 -1"]),
        ("haar-7", &[upper, apart, last]),
        ("haar-8", &[dealt, apart, last]),
    ] {
        let entry = |text: &str| {
            let number: f64 = text.replace('√', "").parse().unwrap();
            if text.contains('√') { number.signum() * number.abs().sqrt() } else { number }
        };
        let expected: Vec<f64> = printed.join(" ").replace(';', "").split(' ').map(entry).collect();
        let cycle = wavelets(layout, 8, "blank");
        assert_all_close(&cycle.matrix().rows().collect::<Vec<_>>().concat(), &expected);
    }
}

#[test]
fn wavelets_take_8_slots_a_row_for_128_shades_where_successive_approximation_takes_14() {
    assert_eq!(apt(21, "successive", 7).slots(), 14 * 21);
    assert_eq!(apt(21, "wavelet", 7).slots(), 8 * 21);
    assert_eq!(wavelets("haar-7", 21, "blank").slots(), 8 * 21);
    let summed = [12.0, 4.0, 2.0, -2.0, SQRT_2 - 2.0, -SQRT_2 - 2.0, -5.0, -7.0];
    assert_all_close(apt(21, "wavelet", 7).matrix().row(0), &summed);
}

#[test]
fn energy_equation_19_as_printed_has_uneven_steps() {
    let cycle = wavelets("integer-printed", 8, "random");
    let (energies, rms_v) = (cycle.bit_energies(), cycle.shade_rms_v());
    let relative: Vec<f64> = energies.iter().map(|energy| 2.0 * energy / energies[0]).collect();
    assert_all_close(&relative, &[2.0, 8.0, 16.0, 32.0, 64.0, 128.0]);
    let step = |shade: usize| rms_v[shade + 1].powi(2) - rms_v[shade].powi(2);
    assert_close(step(1) / step(0), 3.0);
    assert_close(crosstalk_v(&cycle), 0.0);
}

#[test]
fn energy_equation_27_shows_crosstalk() {
    let cycle = wavelets("haar-8", 16, "random");
    assert_eq!(cycle.matrix().clashes(), [(0, 2), (0, 3), (1, 2), (1, 3)]);
    assert!(crosstalk_v(&cycle) > 0.05);
}

#[test]
fn the_supply_covers_the_worst_picture_where_an_imaginary_row_sets_it() {
    for (lines, shades) in [(1, 5), (2, 4), (2, 7), (3, 4), (4, 6), (5, 3), (3, 17), (8, 3)] {
        for (matrix, gamma) in [("hadamard", None), ("block", None), ("hadamard", Some(2.2))] {
            // Rows so weak that the columns alone set the supply.
            let gray = json!({"method": "am-extra-row", "shades": shades, "gamma": gamma});
            let more = json!({"gray": gray, "drive": {"ratio": 0.01}});
            let addressing = json!({"method": "mla", "lines": lines, "matrix": matrix});
            let cycle = play(&scene(8, 1, addressing, more));
            let (pass, count) = (cycle.passes().next().unwrap(), usize::pow(shades, lines));
            let slots = (0..cycle.slots()).filter(|&index| cycle.slot(index).subgroup == 0);
            let vectors: Vec<_> = slots.map(|index| cycle.explain(index, 0).terms).collect();
            let mut sums = Vec::new();
            for picture in 0..count {
                let shade = |line: u32| (picture / shades.pow(line) % shades) as u16;
                let mut data: Vec<f64> =
                    (0..lines).map(|line| pass.data(shade(line), 0, 0)).collect();
                data.push((f64::from(lines) - product_sum(&data, &data)).max(0.0).sqrt());
                for terms in &vectors {
                    sums.push(terms.iter().zip(&data).map(|(term, d)| term.select * d).sum());
                }
            }
            let (sums, unit_v) =
                (distinct(sums), cycle.design().column_v / cycle.explain(0, 0).full_scale);
            let (span_v, supply_v) =
                (unit_v * (sums[sums.len() - 1] - sums[0]), cycle.levels().supply_v);
            match gamma.is_some() && count > 4096 {
                true => assert!(span_v <= supply_v),
                false => assert_close(supply_v, span_v),
            }
        }
    }
}
