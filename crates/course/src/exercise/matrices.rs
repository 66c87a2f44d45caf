//! Questions on orthogonal matrices, and on selecting many lines at once.

use std::sync::Arc;

use orthoscan_engine::Cycle;
use orthoscan_engine::scene::MatrixChoice;
use orthoscan_words::units::{entry, fixed};
use orthoscan_words::unslotted::{t, tf};
use serde_json::json;

use super::dice::Dice;
use super::lines::ratio_question;
use super::question::{Question, Verdict};
use super::setting::{cycle, figure, list, measures, scope, short, with_column_v};
use super::typed::{self, Unit, VOLTS};
use crate::live::pulse_gap_s;

fn multi_line(rows: usize, columns: usize, lines: usize) -> Cycle {
    cycle(rows, columns, json!({ "addressing": { "method": "mla", "lines": lines } }))
}

fn in_signs(row: &[f64]) -> String {
    row.iter().map(|&it| entry(it)).collect::<Vec<_>>().join("\u{a0}")
}

fn products(a: &[f64], b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a * b).collect()
}

pub fn pulse_gap(dice: &mut Dice) -> Question {
    let (lines, subgroups) = (dice.pick(&[3, 4, 7, 8]), dice.pick(&[15, 20, 30, 40]));
    let (rows, select_us) = (lines * subgroups, dice.pick(&[20.0, 40.0, 50.0, 60.0]));
    let keys = json!({ "addressing": { "method": "mla", "lines": lines }, "drive": { "select_us": select_us } });
    let cycle = cycle(rows, 4, keys);
    let (gap_ms, shown) = (1e3 * pulse_gap_s(&cycle), scope(&cycle, subgroups, [0, 0]));
    let prompt = tf!(
        "{rows} rows are selected {lines} at a time, with a new subgroup every {select_us} µs. How long is it from one of a row’s pulses to its next?"
    );
    Question::number(prompt, gap_ms, Unit::Si("m", "s"))
        .step(&shown, tf!("There are {rows}/{lines} = {subgroups} subgroups."))
        .slip(
            gap_ms * lines as f64,
            t!("That is the wait with one row at a time. Count subgroups, not rows."),
        )
        .step(&shown, tf!("One pass through them takes {} ms.", short(gap_ms)))
        .slip(
            1e3 * cycle.duration_s(),
            t!("That is the whole cycle. The top trace has a pulse in every pass."),
        )
        .slip(1e3 * gap_ms, t!("That is in microseconds."))
}

pub fn row_voltage(dice: &mut Dice) -> Question {
    let (rows, lines) = (dice.pick(&[144, 240, 288]), dice.pick(&[2, 3, 4, 6, 8, 12, 16]));
    let [one, many] = [1, lines].map(|lines| multi_line(rows, 4, lines));
    let ([one_v, many_v], shown) =
        ([&one, &many].map(|it| it.design().row_v), scope(&many, 0, [0, 0]));
    let prompt = tf!(
        "One row at a time, a panel needs select pulses of {} V. How tall are they with {lines} rows at a time?",
        fixed(one_v, 3)
    );
    Question::number(prompt, many_v, VOLTS)
        .step(&shown, tf!("A row is selected {lines} times as often, so each pulse brings 1/{lines} of the energy."))
        .slip(one_v * (lines as f64).sqrt(), t!("More pulses share the same energy, so each is lower."))
        .step(&shown, tf!("Energy goes as the square, so the height falls by √{lines}, to {} V.", fixed(many_v, 2)))
        .slip(one_v / lines as f64, t!("The energy falls by that factor. The voltage falls by its root."))
}

/// Three dc-free rows of Hadamard's matrix of order 8, in another order.
fn three_rows(dice: &mut Dice) -> Vec<Vec<f64>> {
    let mut rows: Vec<Vec<f64>> =
        multi_line(7, 1, 7).matrix().rows().map(<[f64]>::to_vec).collect();
    (0..3).map(|_| rows.remove(dice.below(rows.len()))).collect()
}

fn own_matrix(rows: &[Vec<f64>]) -> crate::Figure {
    let mut scene = multi_line(rows.len() * 2, 8, rows.len()).scene().clone();
    scene.addressing.matrix = Some(MatrixChoice::Own(Arc::new(rows.to_vec())));
    let mut shown = figure("matrix", &scene, "");
    shown.controls += " no-sentence";
    shown
}

pub fn product_sum(dice: &mut Dice) -> Question {
    let mut rows = three_rows(dice);
    rows.pop();
    (0..dice.below(4)).for_each(|_| rows[1][dice.below(8)] *= -1.0);
    let (terms, shown) = (products(&rows[0], &rows[1]), own_matrix(&rows));
    let (sum, unlike) = (terms.iter().sum::<f64>(), terms.iter().filter(|&&it| it < 0.0).count());
    let prompt = tf!(
        "What is the sum of the products of these two rows?\n{}\n{}",
        in_signs(&rows[0]),
        in_signs(&rows[1])
    );
    Question::number(prompt, sum, Unit::Whole)
        .step(&shown, tf!("Entry by entry, the products are {}.", in_signs(&terms)))
        .slip(-sum, t!("Like signs give +1, and unlike ones −1."))
        .step(&shown, tf!("{} of +1 and {unlike} of −1 make {}.", 8 - unlike, short(sum)))
        .slip(unlike as f64, t!("You counted the unlike places. Subtract them from the like ones."))
        .slip(
            (8 - unlike) as f64,
            t!("You counted the like places. The unlike ones each take one away."),
        )
}

pub fn complete(dice: &mut Dice) -> Question {
    let mut rows = three_rows(dice);
    let key = rows.remove(2);
    let (start, shown) =
        (key[..4].to_vec(), own_matrix(&[&rows[..], std::slice::from_ref(&key)].concat()));
    let prompt = tf!(
        "Give the last four signs of the third row, so that it is orthogonal to both others.\n{}\n{}\n{}\u{a0}?\u{a0}?\u{a0}?\u{a0}?",
        in_signs(&rows[0]),
        in_signs(&rows[1]),
        in_signs(&start)
    );
    let owed = rows.iter().map(|row| -products(row, &start).iter().sum::<f64>());
    let working = tf!(
        "With rows 1 and 2, the last four products must add up to {}. The signs {} do that.",
        list(owed),
        in_signs(&key[4..])
    );
    let judge = move |typed: &str| {
        let end = typed::signs(typed).map(|signs| {
            signs
                .strip_prefix(&start[..])
                .filter(|it| it.len() == 4)
                .map_or(signs.clone(), <[f64]>::to_vec)
        });
        let end =
            end.filter(|signs| signs.len() == 4).ok_or(t!("Type four signs, such as + − − +."))?;
        let third = [&start[..], &end].concat();
        let sums: Vec<f64> = rows.iter().map(|row| products(row, &third).iter().sum()).collect();
        let clash = sums.iter().position(|&sum| sum != 0.0);
        let words = match clash {
            Some(row) => {
                tf!("Its products with row {} add up to {}, not to 0.", row + 1, short(sums[row]))
            }
            None => t!("Its products with both rows add up to 0.").to_owned(),
        };
        // The figure multiplies its first two rows.
        let first = clash.unwrap_or(0);
        let figure = own_matrix(&[rows[first].clone(), third]);
        Ok(Verdict { is_correct: clash.is_none(), step: 0, words, figure })
    };
    Question::judged(prompt, in_signs(&key[4..]), judge).step(&shown, working)
}

pub fn cycle_slots(dice: &mut Dice) -> Question {
    let (lines, subgroups): (usize, usize) =
        (dice.pick(&[2, 3, 5, 6, 7]), dice.pick(&[4, 6, 8, 10]));
    // Left to itself, the engine gives two lines the order 2, which has a constant row.
    let order = (lines + 1).next_multiple_of(4);
    let keys = json!({ "addressing": { "method": "mla", "lines": lines, "order": order } });
    let cycle = cycle(lines * subgroups, 4, keys);
    let (patterns, rows) = (cycle.matrix().patterns(), lines * subgroups);
    let prompt = tf!(
        "{rows} rows are selected {lines} at a time with rows of the smallest Hadamard matrix that needs no constant row. How many slots has a cycle?"
    );
    Question::number(prompt, cycle.slots() as f64, Unit::Whole)
        .step(
            &figure("matrix", cycle.scene(), ""),
            tf!("Order {patterns} is the smallest with {lines} rows besides its constant one."),
        )
        .slip(
            (subgroups << lines) as f64,
            t!("That is the count for Rademacher’s matrix. Hadamard’s needs fewer patterns."),
        )
        .slip(
            rows as f64,
            t!("There are more patterns than lines, since the constant row is left out."),
        )
        .step(
            &measures(&cycle),
            tf!("{subgroups} subgroups each meet {patterns} patterns, in {} slots.", cycle.slots()),
        )
        .slip(
            2.0 * cycle.slots() as f64,
            t!("Each of these rows sums to zero, so no reversed half is needed."),
        )
        .slip((rows * patterns) as f64, t!("Count subgroups, not rows."))
}

/// One slot of one column: its words, its count, and the generator at each stage from 1 to 5.
struct Comparison {
    cycle: Cycle,
    slot: usize,
    words: String,
    gates: String,
    count: usize,
}

impl Comparison {
    fn new(dice: &mut Dice, method: &str, lines: usize) -> Self {
        let keys = json!({ "addressing": { "method": method, "lines": lines }, "picture": { "shades": dice.shades(2 * lines, 1, 2) } });
        let cycle =
            with_column_v(&cycle(2 * lines, 1, keys), dice.pick(&[0.3, 0.4, 0.5]) * lines as f64);
        let slot = dice.below(cycle.slots());
        let terms = cycle.explain(slot, 0).terms;
        let bits = |bit: fn(&orthoscan_engine::Term) -> bool| {
            list(terms.iter().map(|it| f64::from(bit(it))))
        };
        let words = tf!(
            "The select bits are {}, and the data bits {}.",
            bits(|it| it.select < 0.0),
            bits(|it| it.data < 0.0)
        );
        let gates = tf!("The EX-OR gates give {}.", bits(|it| it.is_mismatch()));
        let count = terms.iter().filter(|it| it.is_mismatch()).count();
        Self { cycle, slot, words, gates, count }
    }

    fn at(&self, stage: usize) -> crate::Figure {
        figure(
            "generator",
            self.cycle.scene(),
            format!("slot={}&probe=1,1&stage={stage}", self.slot + 1),
        )
    }
}

pub fn mismatches(dice: &mut Dice) -> Question {
    let lines = dice.pick(&[4, 5, 6, 7]);
    let it = Comparison::new(dice, "mla", lines);
    let question = Question::number(
        tf!("{} How many mismatches are there?", it.words),
        it.count as f64,
        Unit::Whole,
    )
    .showing(it.at(2))
    .step(&it.at(3), it.gates.clone())
    .slip(
        (lines - it.count) as f64,
        t!("You counted the matches. A gate gives 1 where its two bits differ."),
    )
    .step(&it.at(4), tf!("The counter adds those up to {}.", it.count));
    [-1.0, 1.0].into_iter().fold(question, |question, by| {
        question.slip(it.count as f64 + by, t!("That is one off. Count the gates that give 1."))
    })
}

pub fn column_voltage(dice: &mut Dice) -> Question {
    let lines = dice.pick(&[3, 5, 7]);
    let it = Comparison::new(dice, "mla", lines);
    let (full_v, volts) = (it.cycle.design().column_v, it.cycle.column_v(it.slot, 0));
    let prompt = tf!("{} Vc is {} V. Which voltage does the column get?", it.words, short(full_v));
    let question = Question::number(prompt, volts, VOLTS)
        .showing(it.at(2))
        .step(&it.at(3), it.gates.clone())
        .slip(-volts, t!("The sign is wrong, as if you had counted matches. A gate gives 1 where its two bits differ."))
        .step(&it.at(4), tf!("So the count i is {}.", it.count));
    let level = |count: usize| full_v * (lines as f64 - 2.0 * count as f64) / lines as f64;
    (0..=lines)
        .fold(question, |question, count| {
            question
                .slip(level(count), tf!("That is the level for a count of {count}. Count again."))
        })
        .step(&it.at(5), format!("Vc·(L − 2i)/L = {} V.", short(volts)))
        .slip(volts * lines as f64, t!("Divide by L, so that no mismatch at all gives Vc."))
        .slip(
            (volts + full_v) / 2.0,
            t!("Each mismatch turns a +1 into a −1, so it takes 2 away, not 1."),
        )
}

pub fn vote(dice: &mut Dice) -> Question {
    let lines = dice.pick(&[3, 5]);
    let it = Comparison::new(dice, "hat", lines);
    let (full_v, volts) = (it.cycle.design().column_v, it.cycle.column_v(it.slot, 0));
    let prompt = tf!(
        "{} The column takes a majority vote, with Vc at {} V. Which voltage does it get?",
        it.words,
        short(full_v)
    );
    Question::number(prompt, volts, VOLTS)
        .showing(it.at(2))
        .step(&it.at(4), tf!("{} That is a count of {} in {lines}.", it.gates, it.count))
        .slip(-volts, t!("The other side won. More matches give +Vc, and more mismatches −Vc."))
        .step(&it.at(5), tf!("The majority gives {} V.", short(volts)))
        .slip(
            full_v * (1.0 - 2.0 * it.count as f64 / lines as f64),
            t!("That is the full product sum. A vote keeps only its sign."),
        )
}

pub fn best_ratio(dice: &mut Dice) -> Question {
    let (rows, lines) = dice.pick(&[
        (36, 2),
        (36, 3),
        (36, 4),
        (48, 4),
        (64, 4),
        (64, 16),
        (60, 5),
        (49, 7),
        (24, 3),
    ]);
    let keys =
        json!({ "addressing": { "method": "mla", "lines": lines }, "picture": { "text": "LCD" } });
    let cycle = cycle(rows, 2 * rows, keys);
    let prompt = tf!(
        "{rows} rows are selected {lines} at a time. Which Vr/Vc gives the best selection ratio?"
    );
    ratio_question(
        prompt,
        &cycle,
        tf!("The best ratio is √N/L = √{rows}/{lines} = {}.", short(cycle.design().best_ratio)),
    )
}

pub fn transitions(dice: &mut Dice) -> Question {
    let rows = dice.pick(&[6, 7, 8]);
    let shades = dice.shades(rows, 1, 2);
    let inside = shades.windows(2).filter(|pair| pair[0] != pair[1]).count();
    let states: Vec<&str> = shades.iter().map(|it| if it[0] == 0 { "OFF" } else { "ON" }).collect();
    let cycle = cycle(rows, 1, json!({ "picture": { "shades": shades } }));
    let (count, shown) = (cycle.measure().column_transitions()[0], scope(&cycle, rows, [0, 0]));
    let prompt = tf!(
        "A column holds {}. It is scanned row by row, and the polarity reverses every frame. How often does its voltage change in a cycle of two frames, with the step into the next cycle?",
        states.join(", ")
    );
    Question::number(prompt, count as f64, Unit::Whole)
        .step(&shown, tf!("Within a frame, {inside} pairs of neighbours differ."))
        .step(&shown, tf!("At a frame’s end the sign reverses, so the column changes only if its last and first pixels are alike. One frame has {}.", count / 2))
        .slip(2.0 * inside as f64, t!("Look at the column’s trace where one frame meets the next."))
        .slip(2.0 * inside as f64 + 2.0, t!("Where one frame meets the next, the reversal undoes the change of data."))
        .step(&shown, tf!("Two frames have {count}."))
        .slip(count as f64 / 2.0, t!("That is one frame. The cycle has two."))
}

pub fn pattern_order(dice: &mut Dice) -> Question {
    let subgroups = dice.pick(&[5, 6, 7]);
    let cycle = multi_line(3 * subgroups, 4, 3);
    let slot = subgroups + dice.below(3 * subgroups);
    let (sweep, subgroup) = (slot / subgroups, cycle.slot(slot).subgroup);
    let (pattern, shown) = (
        cycle.slot(slot).pattern + 1,
        figure("matrix", cycle.scene(), format!("slot={}", slot + 1)),
    );
    let prompt = tf!(
        "{subgroups} subgroups share 4 patterns in the rotating order. A sweep is one pass through all subgroups. Sweep 1 starts with pattern 1, sweep 2 with pattern 2, and so on, and each subgroup takes the next. Which pattern is on in slot {}?",
        slot + 1
    );
    Question::number(prompt, pattern as f64, Unit::Whole)
        .step(
            &figure("panel", cycle.scene(), shown.at.clone()),
            tf!("That slot is subgroup {} of sweep {}.", subgroup + 1, sweep + 1),
        )
        .slip(
            (slot % 4 + 1) as f64,
            t!("The count starts afresh with each sweep. Find the sweep and the subgroup first."),
        )
        .step(
            &shown,
            tf!("From pattern {}, {subgroup} steps lead round to pattern {pattern}.", sweep + 1),
        )
        .slip(
            sweep as f64 + 1.0,
            t!("The sweep starts with that one, but the pattern moves on with each subgroup."),
        )
}

pub fn equivalent_rows(dice: &mut Dice) -> Question {
    let (rows, lines) = (dice.pick(&[15, 30, 45, 60]), dice.pick(&[3, 5]));
    let cycle = cycle(rows, 4, json!({ "addressing": { "method": "hat", "lines": lines } }));
    let (ratio, equivalent, shown) =
        (cycle.design().selection_ratio, cycle.design().equivalent_rows(), measures(&cycle));
    let prompt = tf!(
        "A vote among {lines} lines gives {rows} rows a selection ratio of {}. How many rows could an ideal method drive at that ratio?",
        fixed(ratio, 4)
    );
    Question::number(prompt, equivalent, Unit::Plain)
        .within(0.025)
        .step(&shown, format!("SR² is {}.", fixed(ratio * ratio, 4)))
        .slip(
            ((ratio + 1.0) / (ratio - 1.0)).powi(2),
            t!("The formula takes the square of the selection ratio."),
        )
        .slip(rows as f64, t!("An ideal method would do better than this on so few rows."))
        .step(&shown, tf!("Neq = ((SR² + 1)/(SR² − 1))² = {}.", fixed(equivalent, 1)))
        .slip(equivalent.sqrt(), t!("That is √Neq. Square it."))
}
