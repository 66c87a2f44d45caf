//! The sentences of a slot's first two stages: what the rows get, and what the column should show.

use orthoscan_engine::Cycle;

use super::{MOST_LISTED, bit, capitalised, column, driven, listed};
use crate::common::names;
use crate::common::passive::Now;
use crate::prelude::*;

pub fn select(cycle: &Cycle, now: &Now) -> String {
    let slot = &now.slot;
    let rows = capitalised(&names::rows(&slot.rows));
    let rest = match cycle.subgroups() {
        1 => t!("no row rests"),
        _ => t!("the other rows rest at {level}", level = units::signed_volts(slot.rest_v)),
    };
    let reversed = |what: String| if slot.reversed { t!("{what}, reversed", what) } else { what };
    let rows_v = slot.rows.clone().map(|row| cycle.row_v(now.index, row));
    let pulses = if slot.rows.len() <= 4 {
        Vec::from_iter(rows_v.map(units::signed_volts)).join(", ")
    } else {
        let peak = units::volts(rows_v.map(f64::abs).fold(0.0, f64::max));
        t!("in pulses of up to {peak}", peak)
    };
    if cycle.matrix().lines() == 1 {
        let pulse = reversed(format!("{{row:{pulses}}}"));
        return t!("{row:{rows}} is selected with {pulse}, and {rest}.", rows, pulse, rest);
    }
    tn!(
        slot.rows.len(),
        "{row:{rows}} gets {pattern} ({row:{pulses}}), and {rest}.",
        "{row:{rows}} get {pattern} ({row:{pulses}}), and {rest}.",
        rows,
        pattern = reversed(t!("pattern {number}", number = slot.pattern + 1)),
        pulses,
        rest
    )
}

pub fn data(now: &Now) -> String {
    let rows = names::rows(&now.slot.rows);
    let column = column(now);
    let states = listed(now, ", ", |term| names::state(u16::from(term.data < 0.0)));
    match states.zip(listed(now, " ", |term| bit(term.data < 0.0))) {
        Some((states, bits)) => t!(
            "In {row:{rows}}, {column} should show {states}: in bits, {bits}.",
            rows,
            column,
            states,
            bits
        ),
        None => tn!(
            driven(now).filter(|term| term.data < 0.0).count(),
            "In {row:{rows}}, {column} has {count} ON pixel, each a data bit of 1.",
            "In {row:{rows}}, {column} has {count} ON pixels, each a data bit of 1.",
            rows,
            column
        ),
    }
}

/// The shades under the subgroup, and the data that this pass makes of them.
pub fn gray_data(cycle: &Cycle, now: &Now) -> String {
    let rows = names::rows(&now.slot.rows);
    let column = column(now);
    let are_bits = driven(now).all(|term| term.data.abs() == 1.0 && term.line.is_some());
    let values =
        listed(
            now,
            ", ",
            |term| {
                if are_bits { bit(term.data < 0.0) } else { units::factor(term.data) }
            },
        );
    let Some(values) = values.filter(|_| now.slot.rows.len() <= MOST_LISTED) else {
        return t!(
            "In {row:{rows}}, the shades of {column} become this slot's data.",
            rows,
            column
        );
    };
    let shade = |row| cycle.picture_in(now.index).shade(row, now.probe.column).to_string();
    let data =
        if are_bits { t!("data bits {values}", values) } else { t!("data {values}", values) };
    tn!(
        now.slot.rows.len(),
        "In {row:{rows}}, {column} has shade {shades}, which here gives the {data}.",
        "In {row:{rows}}, {column} has shades {shades}, which here give the {data}.",
        rows,
        column,
        shades = Vec::from_iter(now.slot.rows.clone().map(shade)).join(", "),
        data
    )
}
