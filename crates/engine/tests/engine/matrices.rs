//! Select matrices, their edits, and the levels that they call for.

use orthoscan_testing::*;
use serde_json::{Value, json};

fn rows_of(addressing: Value) -> Vec<Vec<f64>> {
    cycle(1024, addressing).matrix().rows().map(<[f64]>::to_vec).collect()
}

fn named(family: &str, lines: usize) -> Vec<Vec<f64>> {
    rows_of(json!({"method": "mla", "lines": lines, "matrix": family}))
}

/// Rows of `+`, `-` and `0`, with spaces between them.
fn signs(rows: &str) -> Vec<Vec<f64>> {
    let entry = |sign| f64::from(sign == '+') - f64::from(sign == '-');
    rows.split_whitespace().map(|row| row.chars().map(entry).collect()).collect()
}

/// Checks every `stride`th row against all the others.
#[track_caller]
fn assert_orthogonal(rows: &[Vec<f64>], stride: usize) {
    let order = rows[0].len();
    assert!(rows.iter().flatten().all(|entry| entry.abs() == 1.0), "order {order}");
    for (i, a) in rows.iter().enumerate().step_by(stride) {
        for (j, b) in rows.iter().enumerate().filter(|&(j, _)| j != i) {
            assert_eq!(product_sum(a, b), 0.0, "order {order}, rows {i} and {j}");
        }
    }
}

#[test]
fn the_reviews_matrices_a_b_and_c() {
    let a = "+-+-+-+-+-+-+-+- ++--++--++--++-- ++++----++++---- ++++++++--------";
    assert_eq!(named("rademacher", 4), signs(a));
    assert_eq!(named("hadamard", 4), signs("++++ +-+- ++-- +--+"));
    assert_eq!(named("review-c", 4), signs("-+++ +-++ ++-+ +++-"));
    assert_eq!(named("block", 3), signs("+00 0+0 00+"));
}

#[test]
fn patent_tables_1_and_9_are_order_8_without_its_constant_row() {
    let table = "+-+-+-+- ++--++-- +--++--+ ++++---- +-+--+-+ ++----++ +--+-++-";
    assert_eq!(named("hadamard", 7), signs(table));
}

#[test]
fn patent_tables_5_and_6_are_order_4_and_then_its_negative() {
    // Table 5 misprints the end of its first row. Table 6 has it right.
    assert_eq!(named("hadamard", 3), signs("+-+- ++-- +--+"));
    let cycle = play(&scene(3, 1, mla(3), json!({"drive": {"polarity": "frame"}})));
    for (row, codes) in signs("+-+--+-+ ++----++ +--+-++-").iter().enumerate() {
        let expected: Vec<f64> = codes.iter().map(|code| code * cycle.design().row_v).collect();
        assert_all_close(&cycle.row_waveform(row), &expected);
    }
}

#[test]
fn walsh_rows_gain_one_sign_change_each() {
    for (lines, first) in [(1, 0), (2, 0), (3, 1), (5, 1), (8, 0), (31, 1), (64, 0)] {
        let rows = named("walsh", lines);
        let changes = |row: &Vec<f64>| row.windows(2).filter(|pair| pair[0] != pair[1]).count();
        assert!(rows.iter().map(changes).eq(first..first + lines), "{lines} lines");
        assert_orthogonal(&rows, 1);
    }
}

#[test]
fn prbs_shifts_are_orthogonal_only_with_the_balancing_column() {
    for length in [3, 7, 15, 31, 63, 127] {
        let (shifts, balanced) = (named("prbs-unbalanced", length), named("prbs", length));
        for (line, row) in shifts.iter().enumerate() {
            let mut first = shifts[0].clone();
            first.rotate_right(line);
            assert_eq!(*row, first);
            assert_eq!(product_sum(row, &shifts[0]), if line == 0 { length as f64 } else { -1.0 });
            assert_eq!(balanced[line], [&row[..], &[1.0]].concat());
            assert_eq!(mean(&balanced[line]), 0.0);
        }
        assert_orthogonal(&balanced, 1);
    }
}

#[test]
fn every_hadamard_order_up_to_300_is_orthogonal_or_beyond_paley() {
    let is_prime_power = |q: usize| {
        let prime = (2..=q).find(|&p| q.is_multiple_of(p)).unwrap();
        (1..10).any(|power| prime.checked_pow(power) == Some(q))
    };
    let is_paley = |n: usize| {
        n.is_multiple_of(4) && (is_prime_power(n - 1) || (n % 8 == 4 && is_prime_power(n / 2 - 1)))
    };
    for order in 1..=300_usize {
        let exists = order <= 2 || (0..=order.trailing_zeros()).any(|k| is_paley(order >> k));
        let rows = named("hadamard", order);
        assert_eq!(rows[0].len() == order, exists, "order {order}");
        if exists {
            assert_orthogonal(&rows, 1);
            assert!(rows[0].iter().chain(rows.iter().map(|row| &row[0])).all(|&e| e == 1.0));
        }
    }
}

#[test]
fn large_orders_of_each_construction_are_orthogonal_and_free_of_dc() {
    // Paley I over GF(7³), GF(1019) and GF(11³); Paley II over GF(3⁶); doubled; Sylvester.
    for order in [344, 1020, 1332, 1460, 2016, 2048] {
        let rows =
            rows_of(json!({"method": "mla", "lines": (order - 1).min(1024), "order": order}));
        assert_eq!(rows[0].len(), order);
        assert_orthogonal(&rows, 53);
        assert!(rows.iter().all(|row| mean(row) == 0.0), "order {order}");
    }
}

#[test]
fn edits_count_from_1_and_apply_in_turn() {
    for (edits, expected) in [
        (json!([{"flip": [1, 3]}]), "+--- ++-- +--+"),
        (json!([{"negate_row": 2}]), "+-+- --++ +--+"),
        (json!([{"negate_column": 4}]), "+-++ ++-+ +---"),
        (json!([{"swap_rows": [1, 3]}]), "+--+ ++-- +-+-"),
        (json!([{"swap_columns": [1, 2]}]), "-++- ++-- -+-+"),
        (json!([{"negate_row": 1}, {"swap_rows": [1, 2]}]), "++-- -+-+ +--+"),
    ] {
        assert_eq!(rows_of(json!({"method": "mla", "edits": edits})), signs(expected));
    }
}

#[test]
fn an_own_matrix_with_rows_to_spare_loses_its_constant_row_first() {
    let own = signs("+-+- ---- ++-- +--+");
    let with = |lines: Value| rows_of(json!({"method": "mla", "matrix": own, "lines": lines}));
    assert_eq!(with(Value::Null), own);
    assert_eq!(with(json!(3)), signs("+-+- ++-- +--+"));
    assert_eq!(with(json!(2)), signs("+-+- ++--"));
}

#[test]
fn a_rotation_is_as_good_as_a_hadamard_matrix() {
    let cycle = cycle(16, json!({"method": "mla", "matrix": [[0.6, 0.8], [-0.8, 0.6]]}));
    let sums = SampledWaveforms::of(&cycle);
    assert_close(sums.rms(0, 0), best_selection_ratio(16));
    assert_close(sums.rms(1, 0), 1.0);
    assert!(cycle.matrix().clashes().is_empty());
    assert_eq!((cycle.prediction(), cycle.explain(0, 0).mismatches), (None, None));
}

#[test]
fn column_levels_are_listed_up_to_4096() {
    // Entries of 1, 2, 4 … give a different sum for each of the 2^L data patterns.
    let binary = |lines| {
        let matrix: Vec<_> = (0..lines).map(|line| [2_f64.powi(line - 4)]).collect();
        cycle(32, json!({"method": "mla", "matrix": matrix}))
    };
    assert_eq!(binary(12).levels().columns_v.unwrap().len(), 4096);
    assert_eq!(binary(13).levels().columns_v, None);
    assert_eq!(binary(13).explain(0, 0).choices_v, None);
}

#[test]
fn a_large_matrix_of_few_magnitudes_has_a_level_for_every_whole_sum() {
    // Column k has k entries of 2 among its ones, so the sums cover -1023 to 1023.
    let entry = |line, k| if line < k { 2 } else { 1 };
    let matrix: Vec<Vec<i32>> =
        (0..512).map(|line| (0..512).map(|k| entry(line, k)).collect()).collect();
    let cycle = cycle(512, json!({"method": "mla", "matrix": matrix}));
    let step_v = cycle.design().column_v / 1023.0;
    let expected: Vec<f64> = (-1023..=1023).map(|sum| f64::from(sum) * step_v).collect();
    assert_all_close(&cycle.levels().columns_v.unwrap(), &expected);
}
