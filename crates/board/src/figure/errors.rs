//! How far each segment's rms is from the engine's, after rounding and the output's lag.

use std::collections::HashMap;
use std::sync::Arc;

use orthoscan_drawing::extremes;
use orthoscan_figures::prelude::*;
use orthoscan_words::units::{fixed, percent, signed, trimmed};

use super::{Crossing, probe, probed, session};
use crate::Reading;

/// A segment as the board drives it.
struct Driven {
    reading: Reading,
    /// The engine's rms, unless the scene has no pixel there.
    ideal_v: Option<f64>,
    /// Of that pixel, from 0 for OFF to 1 for ON.
    shade: Option<f64>,
}

impl Driven {
    /// As a share of the engine's rms.
    fn error(&self, rms_v: f64) -> Option<f64> {
        self.ideal_v.filter(|&ideal_v| ideal_v > 0.0).map(|ideal_v| rms_v / ideal_v - 1.0)
    }
}

fn driven(cx: &Context) -> Arc<HashMap<Crossing, Driven>> {
    cx.cached(|cx| {
        let Some(programme) = session(cx).playing() else { return HashMap::new() };
        let plan = &programme.plan;
        let measures = programme.cycle.measure();
        let place = |used: &[usize], channel| used.iter().position(|&it| it == channel);
        let driven = |crossing| {
            let [row, column] = programme.row_and_column(crossing)?;
            let pixel = place(&plan.rows, row).zip(place(&plan.columns, column));
            let ideal_v = pixel.map(|(row, column)| measures.rms_v(row, column));
            let reading = programme.rig.read(&plan.upload, [row, column]);
            let shade = pixel.map(|(row, column)| programme.cycle.picture().shade(row, column));
            let shade = shade.map(|it| f64::from(it) / (programme.cycle.shades() - 1) as f64);
            Some((crossing, Driven { reading, ideal_v, shade }))
        };
        programme.rig.map.pairs().filter_map(driven).collect()
    })
}

pub fn card(cx: &Context) -> Vec<Part> {
    let (caption, grid) = if session(cx).rig().map.is_dot_matrix() {
        (t!("of the dots’ rms"), Group::new("scrolls ranges", ranges(cx)))
    } else {
        (t!("of each segment’s rms, in percent"), Group::new("scrolls", grid(cx)))
    };
    let sentences: Vec<String> = [probed_reading(cx), summary(cx)].into_iter().flatten().collect();
    let parts = parts![
        Group::header([Text::heading(t!("Predicted error")), Text::caption(caption)]),
        grid,
        Text::paragraph("", sentences.join(" ")),
        supply(cx).map(|words| Text::paragraph("", words)),
    ];
    parts![Group::card("board-errors", t!("Predicted error"), parts)]
}

fn grid(cx: &Context) -> Grid {
    let map = &session(cx).rig().map;
    let driven = driven(cx);
    let probed = probed(cx);
    let cell = |crossing: Crossing| {
        let error = driven.get(&crossing).and_then(|it| it.error(it.reading.rms_v));
        let error = error.map_or("·".into(), |share| signed(fixed(100.0 * share, 1)));
        let label = format!("{} {error}", map.name_of(crossing.0, crossing.1));
        Cell::new(Button::sending(label, probe(crossing)).pressed(crossing == probed))
    };
    let heading = |channel: &usize| Cell::text(channel.to_string());
    let row = |(common, channel)| {
        let cells = (0..map.lines.len()).map(|line| cell((common, line)));
        GridRow { class: "", cells: [heading(channel)].into_iter().chain(cells).collect() }
    };
    let headings = [Cell::text(t!("channel"))].into_iter().chain(map.lines.iter().map(heading));
    Grid {
        class: "",
        headings: headings.collect(),
        rows: map.commons.iter().enumerate().map(row).collect(),
    }
}

/// A dot matrix has too many dots to list, so those of a kind share a row.
fn ranges(cx: &Context) -> Grid {
    let driven = driven(cx);
    let row = |name: String, is_of_kind: fn(f64) -> bool| {
        let dots = Vec::from_iter(driven.values().filter(|it| it.shade.is_some_and(is_of_kind)));
        let range = |of: fn(&Driven) -> Option<f64>, write: fn(f64) -> String| {
            let (low, high) = extremes(dots.iter().filter_map(|it| of(it)));
            match (write(low), write(high)) {
                _ if low > high => "·".into(),
                (low, high) if low == high => low,
                (low, high) => t!("{low} to {high}", low, high),
            }
        };
        let cells = [
            name,
            dots.len().to_string(),
            range(|it| it.ideal_v, |rms_v| fixed(rms_v, 3)),
            range(|it| Some(it.reading.rms_v), |rms_v| fixed(rms_v, 3)),
            range(|it| it.error(it.reading.rms_v), |share| signed(fixed(100.0 * share, 1))),
        ];
        (!dots.is_empty()).then(|| GridRow { class: "", cells: cells.map(Cell::text).into() })
    };
    let rows = [
        row(t!("ON"), |shade| shade == 1.0),
        row(t!("Gray"), |shade| shade > 0.0 && shade < 1.0),
        row(t!("OFF"), |shade| shade == 0.0),
    ];
    let headings = [t!("Shade"), t!("Dots"), t!("Engine, V"), t!("Board, V"), t!("Error, %")];
    Grid {
        class: "",
        headings: headings.map(Cell::text).into(),
        rows: rows.into_iter().flatten().collect(),
    }
}

fn probed_reading(cx: &Context) -> Option<String> {
    let (common, line) = probed(cx);
    let driven = driven(cx);
    let Driven { reading, ideal_v, .. } = driven.get(&(common, line))?;
    let segment = session(cx).rig().map.name_of(common, line);
    let rms = fixed(reading.rms_v, 3);
    Some(match ideal_v.map(|ideal_v| fixed(ideal_v, 3)) {
        Some(ideal) => t!(
            "{pixel:{segment} gets {rms} V rms, for the engine’s {ideal} V.}",
            segment,
            rms,
            ideal
        ),
        None => t!("{pixel:{segment} gets {rms} V rms.}", segment, rms),
    })
}

fn summary(cx: &Context) -> Option<String> {
    let driven = driven(cx);
    let worst = |of: fn(&Driven) -> Option<f64>| {
        driven.values().filter_map(of).map(f64::abs).reduce(f64::max)
    };
    let rounding = percent(worst(|it| it.error(it.reading.rounded_rms_v))?, 1);
    let lagging = percent(worst(|it| it.error(it.reading.rms_v))?, 1);
    let dc = fixed(1e3 * worst(|it| Some(it.reading.dc_v))?, 1);
    Some(t!(
        "Rounding alone errs by up to {rounding}, and with the output’s lag {lagging}. The worst dc is {dc} mV.",
        rounding,
        lagging,
        dc
    ))
}

/// What the figures above leave out, since no board measures its own supply.
fn supply(cx: &Context) -> Option<String> {
    let rig = session(cx).rig();
    let supply = trimmed(rig.supply_v(), 1);
    let driven = driven(cx);
    let tolerance = rig.supply_tolerance();
    let ends = |it: &Driven| it.reading.rms_within(tolerance.unwrap_or(0.0)).map(|v| it.error(v));
    let worst = driven.values().flat_map(ends).flatten().map(f64::abs).reduce(f64::max)?;
    Some(match tolerance {
        Some(tolerance) => t!(
            "That is for exactly {supply} V. USB may be {tolerance} off, for an error of up to {worst}. Every rms and dc then moves by the same share, so the selection ratio stays.",
            supply,
            tolerance = percent(tolerance, 0),
            worst = percent(worst, 1)
        ),
        None => t!(
            "That is for exactly {supply} V. If the regulator is off, every rms and dc moves by the same share, so the selection ratio stays.",
            supply
        ),
    })
}
