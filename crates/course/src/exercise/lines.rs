//! Questions on rms, and on selecting one line at a time.

use orthoscan_engine::Cycle;
use orthoscan_words::units::fixed;
use orthoscan_words::unslotted::{t, tf};
use serde_json::json;

use super::dice::Dice;
use super::question::Question;
use super::setting::{cycle, figure, list, measures, scope, short, with_column_v};
use super::typed::{Unit, VOLTS};

/// One frame without reversal, in round volts, and what the first pixel sees in it.
fn frame(dice: &mut Dice) -> (Cycle, Vec<f64>) {
    let rows = dice.pick(&[4, 5]);
    let drive = json!({ "ratio": dice.pick(&[2, 3, 4]), "polarity": "never" });
    let keys = json!({ "picture": { "shades": dice.shades(rows, 1, 2) }, "drive": drive });
    let cycle = with_column_v(&cycle(rows, 1, keys), dice.pick(&[0.5, 1.0, 2.0]));
    let volts: Vec<f64> =
        (0..rows).map(|slot| cycle.row_v(slot, 0) - cycle.column_v(slot, 0)).collect();
    // A pulse no taller than the rest would leave nothing to work out.
    if volts[0] < 1.5 * volts[1].abs() { frame(dice) } else { (cycle, volts) }
}

pub fn rms(dice: &mut Dice) -> Question {
    let (cycle, volts) = frame(dice);
    let (rms_v, count) = (cycle.measure().rms_v(0, 0), volts.len() as f64);
    let (seen, end) = (list(volts.clone()), scope(&cycle, volts.len() - 1, [0, 0]));
    let mean = |of: fn(f64) -> f64| volts.iter().map(|&it| of(it)).sum::<f64>() / count;
    Question::number(
        tf!("A pixel sees {seen} V, each for the same time. What is its rms voltage?"),
        rms_v,
        VOLTS,
    )
    .step(
        &scope(&cycle, 0, [0, 0]),
        tf!("Square each voltage: {} V².", list(volts.iter().map(|it| it * it))),
    )
    .slip(
        mean(f64::abs),
        t!("You averaged the magnitudes. Square first, so that the tall pulse counts for more."),
    )
    .slip(mean(|it| it), t!("That is the plain mean, which is the dc. Square first."))
    .step(&end, tf!("The mean of the squares is {} V².", short(rms_v * rms_v)))
    .slip(rms_v * count.sqrt(), t!("You summed the squares, but did not divide by their number."))
    .step(&end, tf!("The root of the mean square is {} V.", short(rms_v)))
    .slip(rms_v * rms_v, t!("That is the mean square. Take its root."))
}

pub fn dc(dice: &mut Dice) -> Question {
    let (cycle, volts) = frame(dice);
    let (measures, count) = (cycle.measure(), volts.len() as f64);
    let (dc_v, seen) = (measures.dc_v(0, 0), list(volts.clone()));
    Question::number(
        tf!(
            "A pixel sees {seen} V, each for the same time, over and over. What is its dc voltage?"
        ),
        dc_v,
        VOLTS,
    )
    .step(
        &scope(&cycle, 0, [0, 0]),
        tf!("With their signs, the voltages add up to {} V.", short(dc_v * count)),
    )
    .slip(measures.rms_v(0, 0), t!("That is the rms. For dc, nothing is squared."))
    .slip(
        volts.iter().map(|it| it.abs()).sum::<f64>() / count,
        t!("Keep the signs: what lies below 0 V cancels what lies above."),
    )
    .step(&figure("panel", cycle.scene(), "probe=1,1"), tf!("Their mean is {} V.", short(dc_v)))
    .slip(dc_v * count, t!("That is the sum. Divide it by the number of slots."))
}

pub fn knob(dice: &mut Dice) -> Question {
    let (percent, rows) = (dice.pick(&[5.0, 10.0, 15.0, 20.0, 25.0, 30.0]), dice.pick(&[4, 9]));
    let [before, after] = [1.0, 1.0 + percent / 100.0]
        .map(|gain| cycle(rows, 2, json!({ "drive": { "gain": gain } })));
    let [low, high] = [&before, &after].map(|it| it.design().v_off.powi(2));
    let (rise, shown) = (100.0 * (high / low - 1.0), scope(&after, after.slots() - 1, [0, 1]));
    let prompt = tf!(
        "A knob raises every voltage by {percent} %. By how many percent does a pixel’s mean square rise?"
    );
    Question::number(prompt, rise, Unit::Percent)
        .step(
            &shown,
            tf!(
                "Every square grows by a factor of {}² = {}.",
                short(1.0 + percent / 100.0),
                short(high / low)
            ),
        )
        .slip(
            percent,
            t!("That is the rise in rms. The mean square goes as the square of the voltage."),
        )
        .slip(
            2.0 * percent,
            t!("Doubling the percentage is only an approximation. Square the factor."),
        )
        .step(
            &shown,
            tf!("Here {} V² becomes {} V², a rise of {} %.", short(low), short(high), short(rise)),
        )
        .slip(
            rise + 100.0,
            t!("That is the new mean square in percent of the old one. Give the rise."),
        )
}

pub fn pixel_voltage(dice: &mut Dice) -> Question {
    let rows = dice.pick(&[4, 9]);
    let keys = json!({ "picture": { "shades": dice.shades(rows, 2, 2) } });
    let cycle = with_column_v(&cycle(rows, 2, keys), dice.pick(&[1.0, 1.5, 2.0]));
    let selected = dice.below(rows);
    let row = if dice.below(3) == 0 { (selected + 1) % rows } else { selected };
    let (row_v, column_v) = (cycle.row_v(selected, row), cycle.column_v(selected, 0));
    let state = if cycle.picture().shade(selected, 0) == 0 { "OFF" } else { "ON" };
    let (shown, design) = (scope(&cycle, selected, [row, 0]), cycle.design());
    let prompt = tf!(
        "Row {} is selected with +{} V, and its pixel in column 1 is {state}. Vc is {} V. What does the pixel in row {} of that column see now?",
        selected + 1,
        short(design.row_v),
        short(design.column_v),
        row + 1
    );
    let other_row_v = if row == selected { 0.0 } else { design.row_v };
    Question::number(prompt, row_v - column_v, VOLTS)
        .step(&shown, tf!("The pixel’s own row is at {} V.", short(row_v)))
        .slip(other_row_v - column_v, t!("Look at the top trace. Only the selected row leaves 0 V."))
        .step(&shown, tf!("The column answers the selected row’s {state} pixel with {} V.", short(column_v)))
        .slip(row_v + column_v, t!("Check the column’s sign. It has the pulse’s sign for OFF and the opposite for ON, and it is subtracted."))
        .step(&shown, tf!("Row minus column is {} V.", short(row_v - column_v)))
        .slip(column_v - row_v, t!("A pixel sees row minus column, and you took column minus row."))
}

/// Shows what the student's ratio does, beside what the best one does.
pub fn ratio_question(prompt: String, best: &Cycle, working: String) -> Question {
    let (scene, design, shown) = (best.scene().clone(), *best.design(), measures(best));
    let judge = move |typed: &str| {
        let (given, mut tried) = (Unit::Plain.read(typed)?, scene.clone());
        tried.drive.ratio = Some(given);
        let cycle = Cycle::new(&tried).map_err(|error| error.to_string())?;
        let is_correct = (given / design.best_ratio - 1.0).abs() < 0.015;
        let [got, most] = [cycle.design(), &design].map(|it| fixed(it.selection_ratio, 4));
        let words = match given > design.best_ratio {
            _ if is_correct => {
                tf!("The selection ratio is then {most}, and no other does better.")
            }
            true => tf!(
                "At {} the selection ratio is {got}, short of {most}. The row’s own pulse swamps the difference between ON and OFF: go lower.",
                short(given)
            ),
            false => tf!(
                "At {} the selection ratio is {got}, short of {most}. The other rows’ data swamp the difference between ON and OFF: go higher.",
                short(given)
            ),
        };
        Ok(super::Verdict { is_correct, step: 0, words, figure: figure("panel", &tried, "") })
    };
    Question::judged(prompt, short(design.best_ratio), judge).step(&shown, working)
}

pub fn best_ratio(dice: &mut Dice) -> Question {
    let rows = dice.pick(&[8, 9, 12, 16, 25, 32, 36, 48, 64]);
    let cycle = cycle(rows, 2 * rows, json!({ "picture": { "text": "LCD" } }));
    let prompt = tf!(
        "A panel of {rows} rows is scanned one row at a time. Which Vr/Vc gives the best selection ratio?"
    );
    let working = tf!("The best ratio is √N = √{rows} = {}.", short(cycle.design().best_ratio));
    ratio_question(prompt, &cycle, working)
}

pub fn most_rows(dice: &mut Dice) -> Question {
    let (threshold_v, percent) =
        (dice.pick(&[1.5, 2.0, 2.5]), dice.pick(&[8, 10, 12, 14, 16, 20, 24, 30, 40]));
    let needed = 1.0 + f64::from(percent) / 100.0;
    let drive = |rows| cycle(rows, 8, json!({ "panel": { "threshold_v": threshold_v } }));
    let rows = (2..)
        .take_while(|&rows| drive(rows).design().selection_ratio >= needed)
        .last()
        .unwrap_or(2);
    let (shown, root) = (measures(&drive(rows)), (needed * needed + 1.0) / (needed * needed - 1.0));
    let prompt = tf!(
        "A liquid crystal is clear up to {} V rms and dark from {} V. How many rows can it multiplex?",
        short(threshold_v),
        short(threshold_v * needed)
    );
    Question::number(prompt, rows as f64, Unit::Whole)
        .step(
            &shown,
            tf!(
                "It needs a selection ratio of {}, whose square is {}.",
                short(needed),
                fixed(needed * needed, 4)
            ),
        )
        .slip(
            ((needed + 1.0) / (needed - 1.0)).powi(2).floor(),
            t!("The formula takes the square of the selection ratio."),
        )
        .step(&shown, format!("√N = (SR² + 1)/(SR² − 1) = {}.", short(root)))
        .slip(root.floor(), t!("That is √N. Square it."))
        .step(&shown, tf!("N = {}, so {rows} whole rows.", fixed(root * root, 1)))
        .slip(rows as f64 + 1.0, t!("Round down. With one row more, ON falls just short."))
}

fn six_levels(rows: usize, keys: serde_json::Value) -> Cycle {
    let mut scene = super::setting::scene(rows, 4, keys);
    scene.addressing.method = orthoscan_engine::scene::Method::Iapt;
    super::setting::play(&scene)
}

pub fn bias(dice: &mut Dice) -> Question {
    let rows = dice.pick(&[4, 9, 16, 25, 36, 49, 64, 81, 100]);
    let cycle = six_levels(rows, json!({}));
    let (ratio, shown) = (cycle.design().best_ratio, scope(&cycle, 0, [0, 0]));
    Question::number(
        tf!("A driver runs at a duty of 1/{rows}. Which bias gives the best contrast?"),
        ratio + 1.0,
        Unit::Bias,
    )
    .step(&measures(&cycle), tf!("The best Vr/Vc is √{rows} = {}.", short(ratio)))
    .slip(rows as f64, t!("That is the duty. The bias follows from the best Vr/Vc, which is √N."))
    .step(&shown, tf!("The bias is Vc/(Vr + Vc) = 1/{}.", short(ratio + 1.0)))
    .slip(ratio, t!("That is Vc/Vr. The bias compares Vc with the whole supply, Vr + Vc."))
}

pub fn level(dice: &mut Dice) -> Question {
    let (bias, step_v) = (dice.pick(&[5_usize, 6, 7, 9]), dice.pick(&[0.8, 1.0, 1.2, 1.5]));
    let keys = json!({ "picture": { "pattern": "blank" } });
    let cycle = with_column_v(&six_levels((bias - 1).pow(2), keys), step_v);
    let (supply_v, is_row) = (cycle.levels().supply_v, dice.below(2) == 0);
    let slot = cycle.slots() / 2;
    let (wanted, expected, steps) = match is_row {
        true => (t!("a row that is not selected"), cycle.row_v(slot, 1), 1),
        false => (t!("the column of an OFF pixel"), cycle.column_v(slot, 0), 2),
    };
    let shown = scope(&cycle, slot, [1, 0]);
    let prompt = tf!(
        "A driver has a supply of {} V and a bias of 1/{bias}. In the frame whose selected row is at 0 V, which voltage is on {wanted}?",
        short(supply_v)
    );
    Question::number(prompt, expected, VOLTS)
        .step(&shown, tf!("One step of the divider is Vc = {} V / {bias} = {} V.", short(supply_v), short(step_v)))
        .step(&shown, tf!("In this frame an ON column is at the supply, and this electrode is {steps} × Vc below it: {} V.", short(expected)))
        .slip(supply_v - expected, t!("That is its level in the other frame. Here everything is mirrored, so count down from the supply."))
        .slip(supply_v - f64::from(3 - steps) * step_v, t!("Resting rows lie one step from the ON column, and OFF columns two."))
}

pub fn lcd_supply(dice: &mut Dice) -> Question {
    let (rows, threshold_v) = (dice.pick(&[9, 16, 25, 36, 64]), dice.pick(&[1.2, 1.5, 1.8, 2.0]));
    let cycle = six_levels(rows, json!({ "panel": { "threshold_v": threshold_v } }));
    let (design, supply_v, shown) =
        (cycle.design(), cycle.levels().supply_v, scope(&cycle, 0, [0, 0]));
    let prompt = tf!(
        "At a duty of 1/{rows} and a bias of 1/{}, which supply puts an OFF pixel at {threshold_v} V rms?",
        short(design.ratio + 1.0)
    );
    Question::number(prompt, supply_v, VOLTS)
        .step(&shown, tf!(
            "An OFF pixel sees {}·Vc once and Vc {} times, which is an rms of {}·Vc. So Vc is {} V.",
            short(design.ratio - 1.0), rows - 1, short(design.v_off / design.column_v), short(design.column_v)
        ))
        .slip(threshold_v * (design.ratio + 1.0), t!("Vc is not the threshold. The pixel’s own pulse adds to its rms too."))
        .step(&shown, tf!("The supply is Vr + Vc = {} V.", short(supply_v)))
        .slip(2.0 * design.row_v, t!("That is 2·Vr, the supply without the level shift."))
        .slip(design.row_v, t!("That is Vr alone. Add Vc."))
}
