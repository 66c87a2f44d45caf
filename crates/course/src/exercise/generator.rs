//! Questions on how a column’s voltage is made in one slot.

use orthoscan_engine::Cycle;
use orthoscan_words::t;
use serde_json::json;

use super::dice::Dice;
use super::question::Question;
use super::setting::{cycle, figure, list, short, with_column_v};
use super::typed::{Unit, VOLTS};
use crate::Embedding;

/// One slot of one column: its words, its count, and the generator at each stage from 1 to 5.
struct ColumnSlot {
    cycle: Cycle,
    slot: usize,
    words: String,
    gates: String,
    count: usize,
}

impl ColumnSlot {
    fn new(dice: &mut Dice, method: &str, lines: usize) -> Self {
        let keys = json!({ "addressing": { "method": method, "lines": lines }, "picture": { "shades": dice.shades(2 * lines, 1, 2) } });
        let cycle =
            with_column_v(&cycle(2 * lines, 1, keys), dice.pick(&[0.3, 0.4, 0.5]) * lines as f64);
        let slot = dice.below(cycle.slots());
        let terms = cycle.explain(slot, 0).terms;
        let bits = |bit: fn(&orthoscan_engine::Term) -> bool| {
            list(terms.iter().map(|it| f64::from(bit(it))))
        };
        let words = t!(
            "The select bits are {select}, and the data bits {data}.",
            select = bits(|it| it.select < 0.0),
            data = bits(|it| it.data < 0.0)
        );
        let gates = t!("The EX-OR gates give {outputs}.", outputs = bits(|it| it.is_mismatch()));
        let count = terms.iter().filter(|it| it.is_mismatch()).count();
        Self { cycle, slot, words, gates, count }
    }

    fn at(&self, stage: usize) -> Embedding {
        figure(
            "generator",
            self.cycle.scene(),
            format!("slot={}&probe=1,1&stage={stage}", self.slot + 1),
        )
    }
}

pub fn mismatches(dice: &mut Dice) -> Question {
    let lines = dice.pick(&[4, 5, 6, 7]);
    let asked = ColumnSlot::new(dice, "mla", lines);
    let question = Question::number(
        t!("{bits} How many mismatches are there?", bits = asked.words),
        asked.count as f64,
        Unit::Whole,
    )
    .showing(asked.at(2))
    .step(&asked.at(3), asked.gates.clone())
    .slip(
        (lines - asked.count) as f64,
        t!("You counted the matches. A gate gives 1 where its two bits differ."),
    )
    .step(&asked.at(4), t!("The counter adds those up to {count}.", count = asked.count));
    [-1.0, 1.0].into_iter().fold(question, |question, by| {
        question.slip(asked.count as f64 + by, t!("That is one off. Count the gates that give 1."))
    })
}

pub fn column_voltage(dice: &mut Dice) -> Question {
    let lines = dice.pick(&[3, 5, 7]);
    let asked = ColumnSlot::new(dice, "mla", lines);
    let full_v = asked.cycle.design().column_v;
    let volts = asked.cycle.column_v(asked.slot, 0);
    let prompt = t!(
        "{bits} Vc is {column_v} V. Which voltage does the column get?",
        bits = asked.words,
        column_v = short(full_v)
    );
    let question = Question::number(prompt, volts, VOLTS)
        .showing(asked.at(2))
        .step(&asked.at(3), asked.gates.clone())
        .slip(
            -volts,
            t!("The sign is wrong, as if you had counted matches. A gate gives 1 where its \
                two bits differ."),
        )
        .step(&asked.at(4), t!("So the count i is {count}.", count = asked.count));
    let level = |count: usize| full_v * (lines as f64 - 2.0 * count as f64) / lines as f64;
    (0..=lines)
        .fold(question, |question, count| {
            question.slip(
                level(count),
                t!("That is the level for a count of {count}. Count again.", count),
            )
        })
        .step(&asked.at(5), t!("Vc·(L − 2i)/L = {column_v} V.", column_v = short(volts)))
        .slip(volts * lines as f64, t!("Divide by L, so that no mismatch at all gives Vc."))
        .slip(
            (volts + full_v) / 2.0,
            t!("Each mismatch turns a +1 into a −1, so it takes 2 away, not 1."),
        )
}

pub fn vote(dice: &mut Dice) -> Question {
    let lines = dice.pick(&[3, 5]);
    let asked = ColumnSlot::new(dice, "hat", lines);
    let full_v = asked.cycle.design().column_v;
    let volts = asked.cycle.column_v(asked.slot, 0);
    let prompt = t!(
        "{bits} The column takes a majority vote, with Vc at {column_v} V. Which \
         voltage does it get?",
        bits = asked.words,
        column_v = short(full_v)
    );
    Question::number(prompt, volts, VOLTS)
        .showing(asked.at(2))
        .step(
            &asked.at(4),
            t!(
                "{gates} That is a count of {count} in {lines}.",
                gates = asked.gates,
                count = asked.count,
                lines
            ),
        )
        .slip(-volts, t!("The other side won. More matches give +Vc, and more mismatches −Vc."))
        .step(&asked.at(5), t!("The majority gives {column_v} V.", column_v = short(volts)))
        .slip(
            full_v * (1.0 - 2.0 * asked.count as f64 / lines as f64),
            t!("That is the full product sum. A vote keeps only its sign."),
        )
}
