//! What the diagram says. Blocks are named from what a cycle does, never from its method's name.

use orthoscan_engine::{Cycle, Explanation, Hardware};
use orthoscan_formats::wording::pass_name;
use orthoscan_words::units::{entry, fixed, hertz, signed, signed_volts, trimmed};
use orthoscan_words::{t, tn};

use super::model::{Block, Chip, Signals, Switch, Word};
use crate::common::names::{self, Electrode};

/// In binary, as long as that fits a cell.
pub fn code(code: usize, bits: u32) -> String {
    if bits <= 4 { format!("{code:0width$b}", width = bits as usize) } else { code.to_string() }
}

/// A code, or an analog driver's voltage.
pub fn word(word: Word, switch: Option<Switch>) -> String {
    word.code
        .zip(switch)
        .map_or_else(|| signed(fixed(word.volts, 2)), |(own, it)| code(own, it.bits))
}

pub fn title(chip: &Chip) -> String {
    let electrodes = chip.electrodes;
    let Some(Switch { bits, inputs }) = chip.switch else {
        return t!("Column driver: {electrodes} × analog", electrodes);
    };
    match chip.kind {
        Electrode::Row => tn!(
            bits as usize,
            "Row driver: {electrodes} × ({count} bit, {inputs}:1 switch)",
            "Row driver: {electrodes} × ({count} bits, {inputs}:1 switch)",
            electrodes,
            inputs,
        ),
        Electrode::Column => tn!(
            bits as usize,
            "Column driver: {electrodes} × ({count} bit, {inputs}:1 switch)",
            "Column driver: {electrodes} × ({count} bits, {inputs}:1 switch)",
            electrodes,
            inputs,
        ),
    }
}

/// As many whole items as fit in `room` characters.
fn listed(items: impl Iterator<Item = String>, room: usize) -> String {
    let mut list = String::new();
    for item in items {
        if list.chars().count() + item.chars().count() > room {
            return list + "…";
        }
        list += &(item + " ");
    }
    list.trim_end().to_owned()
}

pub fn row_sources(cycle: &Cycle, index: usize) -> Vec<Block> {
    let slot = cycle.slot(index);
    let pass = cycle.passes().nth(slot.pass).expect("a slot belongs to a pass");
    let entries = || pass.select().rows().map(|line| slot.polarity() * line[slot.pattern]);
    // A bare sign would look lost among numbers.
    let is_numeric = entries().any(|value| value != 0.0 && value.abs() != 1.0);
    let vector =
        entries().map(|it| if is_numeric && it.abs() == 1.0 { fixed(it, 0) } else { entry(it) });
    let pass = pass_name(&pass);
    let name =
        if pass.is_empty() { t!("select pattern") } else { t!("select pattern, {pass}", pass) };
    vec![
        Block { name: t!("subgroup sequencer"), value: names::rows(&slot.rows) },
        Block { name, value: listed(vector, 22) },
    ]
}

/// `result` is what they make for the probed column in this slot.
pub fn column_sources(
    cycle: &Cycle,
    hardware: &Hardware,
    chip: &Chip,
    index: usize,
    result: Word,
) -> Vec<Block> {
    let working = cycle.explain(index, chip.probed);
    let picture = cycle.picture_in(index);
    let shades = cycle.slot(index).rows.map(|row| picture.shade(row, chip.probed).to_string());
    let is_analog = chip.switch.is_none();
    let bit =
        working.terms[0].bit.filter(|&bit| working.terms.iter().all(|it| it.bit == Some(bit)));
    let memory = Block {
        name: bit.map_or_else(|| t!("picture memory"), |bit| t!("picture memory, bit {bit}", bit)),
        value: listed(shades, if is_analog { 13 } else { 17 }),
    };
    let outcome =
        if is_analog { signed(trimmed(working.sum, 2)) } else { word(result, chip.switch) };
    let generator = Block {
        name: t!("column generator"),
        value: format!("{}: {outcome}", operation(cycle, hardware, &working)),
    };
    let converter = is_analog.then(|| Block { name: t!("D/A"), value: word(result, None) });
    [memory, generator].into_iter().chain(converter).collect()
}

/// What the column generator does.
fn operation(cycle: &Cycle, hardware: &Hardware, working: &Explanation) -> String {
    let adds = hardware.additions_per_s > 0.0;
    match hardware.columns {
        None if hardware.square_roots_per_s > 0.0 => t!("root, add"),
        None if !adds => t!("ROM"),
        None if cycle.passes().any(|pass| pass.is_analog()) => t!("ROM, add"),
        Some(_) if working.terms.len() == 1 => t!("EX-OR"),
        Some(_) if !cycle.votes().is_empty() => t!("EX-OR, vote"),
        Some(_) if !adds => t!("look up"),
        _ if working.mismatches.is_some() => t!("EX-OR, count"),
        _ => t!("multiply, add"),
    }
}

/// To three digits.
fn many(count: f64) -> String {
    let thousands = ((count / 0.9995).log10() / 3.0).floor().clamp(0.0, 4.0) as i32;
    let value = count / 1e3_f64.powi(thousands);
    let number = trimmed(value, usize::from(value < 100.0) + usize::from(value < 10.0));
    match thousands {
        0 => number,
        1 => t!("{number} thousand", number),
        2 => t!("{number} million", number),
        3 => t!("{number} billion", number),
        _ => t!("{number} trillion", number),
    }
}

pub fn arithmetic(cycle: &Cycle, hardware: &Hardware) -> String {
    let additions = many(hardware.additions_per_s);
    let rate = hertz(1.0 / cycle.duration_s());
    if hardware.square_roots_per_s > 0.0 {
        t!(
            "{strong:{additions} additions and {roots} square roots a second}, with the cycle at {rate}",
            additions,
            roots = many(hardware.square_roots_per_s),
            rate,
        )
    } else if hardware.additions_per_s > 0.0 {
        t!("{strong:{additions} additions a second}, with the cycle at {rate}", additions, rate)
    } else {
        t!("{strong:No additions}: the data pick each level directly")
    }
}

/// For a screen reader.
pub fn chip(signals: &Signals) -> String {
    let chip = &signals.chip;
    let number = chip.probed + 1;
    let code = word(signals.probed(), chip.switch);
    let volts = signed_volts(signals.probed().volts);
    let probed = match (chip.kind, chip.switch) {
        (Electrode::Row, _) => t!(
            "The probed row, number {number}, has code {code} and is at {volts}.",
            number,
            code,
            volts
        ),
        (_, Some(_)) => t!(
            "The probed column, number {number}, has code {code} and is at {volts}.",
            number,
            code,
            volts
        ),
        (_, None) => t!("The probed column, number {number}, is at {volts}.", number, volts),
    };
    format!("{}. {probed}", title(chip))
}

pub fn generator(hardware: &Hardware) -> String {
    let drivers = hardware.columns.iter().chain([&hardware.rows]);
    let levels_v = &hardware.generator_v;
    tn!(
        drivers.map(|driver| driver.external_multiplexers().len()).sum(),
        "Level generator: {levels} levels from {lowest} to {highest}, and {count} common multiplexer.",
        "Level generator: {levels} levels from {lowest} to {highest}, and {count} common multiplexers.",
        levels = levels_v.len(),
        lowest = signed_volts(levels_v[0]),
        highest = signed_volts(levels_v[levels_v.len() - 1]),
    )
}
