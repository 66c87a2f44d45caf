//! Questions on the gray shades of passive panels.

use orthoscan_engine::Cycle;
use orthoscan_words::units::fixed;
use orthoscan_words::unslotted::{t, tf};
use serde_json::{Value, json};

use super::dice::Dice;
use super::question::Question;
use super::setting::{cycle, figure, list, measures, scope, short, with_column_v};
use super::typed::{Unit, VOLTS};
use crate::Figure;

/// A ramp with a column for each shade.
fn ramp(rows: usize, method: &str, shades: usize, drive: Value) -> Cycle {
    let keys = json!({ "gray": { "method": method, "shades": shades }, "picture": { "pattern": "ramp" }, "drive": drive });
    cycle(rows, shades, keys)
}

fn explained(cycle: &Cycle, topic: &str, shade: usize) -> Figure {
    figure("explanation", cycle.scene(), format!("explain={topic}&probe=1,{}", shade + 1))
}

pub fn narrowest_pulse(dice: &mut Dice) -> Question {
    let (shades, select_us) = (dice.pick(&[4, 6, 8, 16]), dice.pick(&[30.0, 42.0, 60.0, 105.0]));
    let cycle = ramp(4, "pwm", shades, json!({ "select_us": select_us }));
    let (part_us, shown) = (1e6 * cycle.slot(0).duration_s, explained(&cycle, "pulse", 1));
    let prompt = tf!(
        "Pulse width makes {shades} shades within a select time of {select_us} µs. How wide is the narrowest pulse?"
    );
    Question::number(prompt, part_us, Unit::Si("µ", "s"))
        .step(&shown, tf!("From none to all, {} parts make {shades} shades.", shades - 1))
        .slip(
            select_us / shades as f64,
            t!("OFF takes no part at all, so there is one part fewer than there are shades."),
        )
        .slip(
            select_us / (shades as f64).log2(),
            t!("The parts are equal, so one for each bit is not enough."),
        )
        .step(&shown, tf!("One part lasts {} µs.", short(part_us)))
}

pub fn frame_rate(dice: &mut Dice) -> Question {
    let (rows, shades, select_us) =
        (dice.pick(&[32, 50, 64, 100]), dice.pick(&[4, 5, 8, 16]), dice.pick(&[40.0, 50.0, 100.0]));
    let cycle = ramp(rows, "frc", shades, json!({ "select_us": select_us, "polarity": "never" }));
    let (rate_hz, frame_s, shown) =
        (1.0 / cycle.duration_s(), rows as f64 * select_us / 1e6, explained(&cycle, "frames", 1));
    let prompt = tf!(
        "Frame modulation makes {shades} shades on {rows} rows, one row every {select_us} µs. How many times a second is the lightest gray switched ON?"
    );
    Question::number(prompt, rate_hz, Unit::Si("", "Hz"))
        .step(&shown, tf!("A frame takes {} ms.", short(1e3 * frame_s)))
        .step(
            &shown,
            tf!("That shade is ON in one frame of {}, so at {} Hz.", shades - 1, fixed(rate_hz, 1)),
        )
        .slip(
            1.0 / frame_s,
            t!("That is the frame rate. This shade is ON in only one of the frames."),
        )
        .slip(
            1.0 / (frame_s * shades as f64),
            t!("There is one frame fewer than there are shades."),
        )
}

pub fn shade_rms(dice: &mut Dice) -> Question {
    let (rows, shades) = (dice.pick(&[2, 3, 4]), dice.pick(&[4, 5, 8]));
    let (cycle, shade) = (ramp(rows, "pwm", shades, json!({})), 1 + dice.below(shades - 2));
    let (off_v, on_v, rms_v) =
        (cycle.design().v_off, cycle.design().v_on, cycle.shade_rms_v()[shade]);
    let (share, shown) = (shade as f64 / (shades - 1) as f64, explained(&cycle, "shades", shade));
    let prompt = tf!(
        "OFF is {} V rms and ON is {} V. Shades 0 to {} are evenly spaced in mean square. What is the rms of shade {shade}?",
        short(off_v),
        short(on_v),
        shades - 1
    );
    Question::number(prompt, rms_v, VOLTS)
        .within(0.005)
        .step(
            &shown,
            tf!("The mean square runs from {} to {} V².", short(off_v * off_v), short(on_v * on_v)),
        )
        .slip(
            off_v + share * (on_v - off_v),
            t!("You spaced the rms evenly. It is the squares that are even."),
        )
        .step(
            &shown,
            tf!("{shade}/{} of the way up, it is {} V².", shades - 1, short(rms_v * rms_v)),
        )
        .slip(
            (off_v * off_v + shade as f64 / shades as f64 * (on_v * on_v - off_v * off_v)).sqrt(),
            t!("There is one step fewer than there are shades."),
        )
        .step(&shown, tf!("The root of the mean square is {} V.", short(rms_v)))
        .slip(rms_v * rms_v, t!("That is the mean square. Take its root."))
}

pub fn split_voltage(dice: &mut Dice) -> Question {
    let shade = dice.pick(&[1, 2, 3, 4, 6, 7, 8, 9]);
    let cycle = with_column_v(&ramp(4, "am-split", 11, json!({})), dice.pick(&[1.0, 1.5, 2.0]));
    let (data, full_v) = (1.0 - shade as f64 / 5.0, cycle.design().column_v);
    let ([first_v, second_v], shown) =
        ([0, 1].map(|slot| cycle.column_v(slot, shade)), explained(&cycle, "circle", shade));
    let prompt = tf!(
        "A pixel has the data d = {}, and Vc is {} V. With split amplitude, what is the higher of its two column voltages?",
        short(data),
        short(full_v)
    );
    Question::number(prompt, first_v, VOLTS)
        .step(&shown, tf!("The correction is √(1 − d²) = {}.", short(first_v / full_v - data)))
        .slip(data * full_v, t!("That is the data alone. Without the correction, the column’s other pixels would change."))
        .slip((data + 1.0 - data * data) * full_v, t!("The correction is the root of 1 − d²."))
        .step(&shown, tf!("Added to d and multiplied by Vc, it gives {} V.", short(first_v)))
        .slip(second_v, t!("That is the lower one. Add the correction."))
        .slip(first_v / full_v, t!("Multiply by Vc."))
}

pub fn imaginary_row(dice: &mut Dice) -> Question {
    let shades: Vec<[usize; 1]> = (0..6).map(|_| [1 + dice.below(9)]).collect();
    let keys = json!({ "addressing": { "method": "mla", "lines": 3 }, "gray": { "method": "am-extra-row", "shades": 11 }, "picture": { "shades": shades } });
    let cycle = cycle(6, 1, keys);
    let (real, imaginary): (Vec<_>, Vec<_>) =
        cycle.explain(0, 0).terms.into_iter().partition(|term| term.line.is_some());
    let (extra, energy) = (imaginary[0].data, real.iter().map(|it| it.data * it.data).sum::<f64>());
    let shown = explained(&cycle, "correction", 0);
    let prompt = tf!(
        "Three selected pixels have the data {}. Which data does the imaginary row get? Give the positive value.",
        list(real.iter().map(|it| it.data))
    );
    Question::number(prompt, extra, Unit::Plain)
        .step(&shown, tf!("Their squares add up to {}.", short(energy)))
        .slip(
            (3.0 - real.iter().map(|it| it.data.abs()).sum::<f64>()).sqrt(),
            t!("Square the data before you add them."),
        )
        .step(
            &shown,
            tf!(
                "Three pixels that are fully ON or OFF would have 3, so {} is missing.",
                short(3.0 - energy)
            ),
        )
        .slip((4.0 - energy).sqrt(), t!("L counts only the real rows."))
        .step(&shown, tf!("The root of the missing energy is {}.", short(extra)))
        .slip(3.0 - energy, t!("That is the missing energy. The data are its root."))
}

pub fn bit_amplitude(dice: &mut Dice) -> Question {
    let (bits, rows) = (dice.pick(&[3, 4, 5]), dice.pick(&[9, 16, 25]));
    let cycle = ramp(rows, "successive", 1 << bits, json!({}));
    let mut pulses: Vec<f64> =
        cycle.passes().map(|pass| pass.row_weight() * cycle.design().row_v).collect();
    pulses.sort_by(f64::total_cmp);
    // The key follows from the figure as the prompt rounds it.
    let low_v = (100.0 * pulses[0]).round() / 100.0;
    let (high_v, shown) = (low_v * pulses[bits - 1] / pulses[0], scope(&cycle, 0, [0, 0]));
    let prompt = tf!(
        "Successive approximation makes {} shades. The least significant bit has select pulses of {} V. How tall are those of the most significant?",
        1 << bits,
        fixed(low_v, 2)
    );
    Question::number(prompt, high_v, VOLTS)
        .step(
            &explained(&cycle, "bits", 5),
            tf!("There are {bits} bits, so the energy doubles {} times.", bits - 1),
        )
        .slip(
            high_v * 2_f64.sqrt(),
            t!("From the first bit to the last is one doubling fewer than there are bits."),
        )
        .step(
            &shown,
            tf!("Each doubling takes √2 in voltage, which leads to {} V.", fixed(high_v, 2)),
        )
        .slip(
            high_v * high_v / low_v,
            t!("You doubled the voltage. Row and column share the factor 2, so each gets √2."),
        )
}

pub fn bit_energy(dice: &mut Dice) -> Question {
    let (bits, rows) = (dice.pick(&[3, 4]), dice.pick(&[4, 9]));
    let (cycle, shade) =
        (ramp(rows, "successive", 1 << bits, json!({})), 2 + dice.below((1 << bits) - 3));
    let squares: Vec<f64> = cycle.shade_rms_v().iter().map(|it| it * it).collect();
    let (unit, shown) = (squares[1] - squares[0], explained(&cycle, "bits", shade));
    let prompt = tf!(
        "An OFF pixel has a mean square of {} V², and the least significant bit adds {} V². What is the mean square of the shade whose bits are {shade:0bits$b}?",
        short(squares[0]),
        short(unit)
    );
    Question::number(prompt, squares[shade], Unit::Si("", "V²"))
        .step(&shown, tf!("Each bit brings twice the energy of the next, so the set ones add {shade} × {} V².", short(unit)))
        .slip(squares[0] + f64::from(shade.count_ones()) * unit, t!("The bits are not equal. Each has twice the energy of the one to its right."))
        .step(&shown, tf!("On top of OFF, that makes {} V².", short(squares[shade])))
        .slip(shade as f64 * unit, t!("Add the mean square that an OFF pixel has anyway."))
        .slip(squares[shade].sqrt(), t!("That is the rms."))
}

pub fn weighted_rows(dice: &mut Dice) -> Question {
    let (bits, rows) = (dice.pick(&[3, 4, 5, 6]), dice.pick(&[21, 32, 48, 64]));
    let cycle = ramp(rows, "data-weighted", 1 << bits, json!({}));
    let (equivalent, shown) = (cycle.design().equivalent_rows(), measures(&cycle));
    let prompt = tf!(
        "Only the column voltage is weighted, to make {} shades on {rows} rows. The selection ratio is then that of an ideal panel with how many rows?",
        1 << bits
    );
    Question::number(prompt, equivalent, Unit::Plain)
        .within(0.02)
        .step(
            &shown,
            tf!(
                "With g = {bits}, the factor g·(G + 1)/(3·(G − 1)) is {}.",
                short(equivalent / rows as f64)
            ),
        )
        .slip(
            rows as f64,
            t!("Only successive approximation keeps Neq at N. Here most frames have the wrong Vr/Vc."),
        )
        .step(&shown, tf!("So Neq is {}.", fixed(equivalent, 1)))
        .slip(equivalent / rows as f64, t!("That is the factor. Multiply it by the rows."))
}
