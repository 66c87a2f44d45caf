//! Hybrid addressing and the reduced supply.

use orthoscan_engine::Cycle;
use orthoscan_testing::*;
use serde_json::{Value, json};

fn hat(lines: usize, levels: usize) -> Value {
    json!({"method": "hat", "lines": lines, "column_levels": levels})
}

fn reduced(rows: usize, addressing: Value, root: &str) -> Cycle {
    play(&scene(rows, 2, addressing, json!({"drive": {"mixture_rows": 128, "root": root}})))
}

#[test]
fn sixty_rows_in_fives_match_hybrid_table_1() {
    for (cycle, expected) in [
        (reduced(60, mla(5), "smaller"), [1.3359, 0.6135, 4.3549]),
        (cycle(60, hat(5, 2)), [2.5939, 3.4641, 5.1878]),
        (reduced(60, hat(5, 2), "smaller"), [1.6679, 1.7932, 3.3357]),
    ] {
        let found = [cycle.design().row_v, cycle.design().ratio, cycle.levels().supply_v];
        found
            .into_iter()
            .zip(expected)
            .for_each(|(found, printed)| assert_near(found, printed, 1e-4));
    }
}

#[test]
fn both_roots_give_the_mixture_just_what_it_needs() {
    for addressing in
        [json!({"method": "apt"}), json!({"method": "iapt"}), mla(5), hat(5, 2), hat(4, 3)]
    {
        for root in ["smaller", "larger"] {
            let cycle = reduced(60, addressing.clone(), root);
            let sums = SampledWaveforms::of(&cycle);
            assert_all_close(&[sums.rms(0, 0), sums.rms(0, 1)], &[best_selection_ratio(128), 1.0]);
        }
    }
}

#[test]
fn the_roots_are_those_of_hybrid_equation_1() {
    // For s = 5, the sum in β is 1 + 4 + 6.
    let (alpha, beta, gamma) = (32.0, 2.0 * (4.0 * 11.0 - 32.0), 32.0 * 12.0);
    let k = best_selection_ratio(128).powi(2);
    let middle: f64 = beta / (2.0 * alpha) * (k + 1.0) / (k - 1.0);
    let spread = (middle * middle - gamma / alpha).sqrt();
    let mixture = reduced(60, hat(5, 2), "smaller").design().mixture.unwrap();
    assert_all_close(&mixture.roots, &[middle - spread, middle + spread]);
}

#[test]
fn the_supply_of_hybrid_figure_2_is_lowest_near_38_rows() {
    // The figure takes N as continuous. Whole subgroups give 35 and 40, on either side of Vr = Vc.
    let at = |rows: usize| reduced(rows, hat(5, 2), "smaller");
    let [below, above] = [at(35), at(40)];
    assert!(below.design().ratio < 1.0 && above.design().ratio > 1.0);
    let supply_v = |rows: f64| {
        let middle = 24.0 / 64.0 * 128_f64.sqrt();
        let x = middle - (middle * middle - rows / 5.0).sqrt();
        2.0 * x.max(1.0) * (6.4 * rows / (32.0 * x * x - 24.0 * x + 6.4 * rows)).sqrt()
    };
    assert_near(supply_v(38.0), 2.0, 1e-3);
    for rows in (5..=85).step_by(5) {
        assert_close(at(rows).levels().supply_v, supply_v(rows as f64));
    }
}

#[test]
fn the_smaller_root_can_raise_the_supply_and_no_ratio_between_the_roots_beats_the_lowest() {
    assert_near(reduced(64, mla(8), "smaller").levels().supply_v, 5.47, 5e-3);
    for addressing in [json!({"method": "iapt"}), mla(2), mla(8), mla(32), hat(5, 2), hat(7, 4)] {
        let cycle = reduced(64, addressing, "lowest-supply");
        let ([low, high], lowest_v) =
            (cycle.design().mixture.unwrap().roots, cycle.levels().supply_v);
        assert!(cycle.design().selection_ratio >= best_selection_ratio(128) - 1e-12);
        for step in 0..=50 {
            let ratio = low + (high - low) * f64::from(step) / 50.0;
            let mut scene = cycle.scene().clone();
            scene.drive.ratio = Some(ratio);
            let (other, offer) = (Cycle::new(&scene).unwrap(), cycle.trade_off(ratio));
            assert_close(offer.supply_v, other.levels().supply_v);
            assert_close(offer.selection_ratio, other.design().selection_ratio);
            assert!(offer.supply_v >= lowest_v - 1e-9);
        }
    }
}

#[test]
fn a_mixture_that_is_too_shallow_is_refused_with_the_least_that_serves() {
    let scene = scene(60, 1, hat(5, 2), json!({"drive": {"mixture_rows": 85}}));
    let error = load(&scene.to_string()).unwrap_err();
    assert_eq!(error.key(), "drive.mixture_rows");
    assert_eq!(error.nearest().unwrap().drive.mixture_rows, Some(86));
}

#[test]
fn binary_addressing_has_two_levels_everywhere() {
    // Von²/Voff² is (1 + ½)/(1 - ½) for three rows, and (1 + ⅜)/(1 - ⅜) for five.
    for (rows, squared) in [(3, 3.0), (5, 2.2)] {
        let cycle = cycle(rows, hat(rows, 2));
        let (sums, levels) = (SampledWaveforms::of(&cycle), cycle.levels());
        assert_close((sums.rms(0, 0) / sums.rms(0, 1)).powi(2), squared);
        assert_eq!(levels.rows_v.len(), 2);
        assert_all_close(&levels.columns_v.unwrap(), &levels.rows_v);
    }
}

#[test]
fn more_levels_bring_sixty_rows_closer_to_the_limit() {
    for (lines, levels, rows) in [(5, 2, 256.0 / 3.0), (4, 3, 200.0 / 3.0), (5, 4, 1440.0 / 23.0)] {
        assert_close(cycle(60, hat(lines, levels)).design().equivalent_rows(), rows);
    }
}

#[test]
fn no_grouping_of_the_counts_beats_ours() {
    for (levels, all_lines) in
        [(2_usize, &[3, 5, 7][..]), (3, &[2, 3, 4, 5, 6, 7, 8]), (4, &[3, 5, 7, 9])]
    {
        for &lines in all_lines {
            let mut patterns = vec![0.0; lines + 1];
            (0..1_u32 << lines).for_each(|bits| patterns[bits.count_ones() as usize] += 1.0);
            // Every way to deal the counts into groups, ordered or not, that negating the data
            // mirrors. By Cauchy-Schwarz, a group's best level is its mean product sum.
            let group = |way: usize, count: usize| way / levels.pow(count as u32) % levels;
            let is_mirrored = |&way: &usize| {
                (0..=lines).all(|i| group(way, i) + group(way, lines - i) == levels - 1)
            };
            let kept = |way: usize| {
                let mut groups = vec![(0.0, 0.0); levels];
                for (count, patterns) in patterns.iter().enumerate() {
                    groups[group(way, count)].0 += patterns * (lines as f64 - 2.0 * count as f64);
                    groups[group(way, count)].1 += patterns;
                }
                let energy: f64 = groups.iter().map(|(sum, size)| sum * sum / size.max(1.0)).sum();
                energy / (lines << lines) as f64
            };
            let ways = (0..levels.pow(lines as u32 + 1)).filter(is_mirrored);
            let best = ways.map(kept).fold(0.0, f64::max);
            let cycle = cycle(4 * lines, hat(lines, levels));
            assert_close(cycle.design().equivalent_rows(), 4.0 * lines as f64 / best);
            assert_eq!(cycle.levels().columns_v.unwrap().len(), levels);
        }
    }
}

#[test]
fn a_vote_on_a_hadamard_subset_shows_crosstalk() {
    // The first row is OFF, above every picture of the other four.
    let shades: Vec<Vec<_>> =
        (0..5).map(|row| (0..16).map(|c| c << 1 >> row & 1).collect()).collect();
    let spread_v = |matrix: &str| {
        let addressing = json!({"method": "hat", "lines": 5, "matrix": matrix});
        let measures =
            play(&scene(5, 16, addressing, json!({"picture": {"shades": shades}}))).measure();
        assert_close(measures.worst_dc_v(), 0.0);
        (0..16).map(|column| (measures.rms_v(0, column) - 1.0).abs()).fold(0.0, f64::max)
    };
    assert_close(spread_v("rademacher"), 0.0);
    assert!(spread_v("hadamard") > 0.05);
}
