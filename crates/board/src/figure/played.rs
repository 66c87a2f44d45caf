//! What the board really plays at the probed segment, rounded to its steps.

use orthoscan_drawing::extremes;
use orthoscan_drawing::scope::{Lane, Scope, TimeAxis, Window};
use orthoscan_figures::prelude::*;
use orthoscan_words::units::{trimmed, volts};

use super::{probed, session};

pub fn card(cx: &Context) -> Vec<Part> {
    let header =
        [Text::heading(t!("Played")), Text::caption(t!("one cycle, rounded to the board’s steps"))];
    let shift = session(cx).playing().filter(|programme| programme.plan.is_shifted).map(|_| {
        let words =
            t!("To fit the supply, all channels move up or down together. No pixel can tell.");
        Text::paragraph("board-note", words)
    });
    let parts = parts![Group::header(header), Part::canvas(Waveforms), shift];
    parts![Group::card("board-traces", t!("Played waveforms"), parts)]
}

struct Trace {
    name: String,
    /// In each slot.
    volts: Vec<f64>,
}

impl Trace {
    fn range(&self) -> String {
        let (low, high) = extremes(self.volts.iter().copied());
        t!("{low} to {high}", low = volts(low), high = volts(high))
    }
}

/// The probed segment's row, its column, and the difference between them.
fn traces(cx: &Context) -> Option<[Trace; 3]> {
    let programme = session(cx).playing()?;
    let (common, line) = probed(cx);
    let [row, column] = programme.row_and_column((common, line))?;
    let step_v = programme.rig.step_v();
    let levels = |channel: usize| -> Vec<f64> {
        programme.plan.upload.slots().map(|codes| f64::from(codes[channel]) * step_v).collect()
    };
    let across = levels(row).into_iter().zip(levels(column)).map(|(row, column)| row - column);
    let segment = programme.rig.map.name_of(common, line);
    let name = if programme.rig.map.is_dot_matrix() {
        t!("dot {dot}", dot = segment)
    } else {
        t!("segment {segment}", segment)
    };
    Some([
        Trace { name: t!("row, channel {channel}", channel = row + 1), volts: levels(row) },
        Trace {
            name: t!("column, channel {channel}", channel = column + 1),
            volts: levels(column),
        },
        Trace { name, volts: across.collect() },
    ])
}

#[derive(Hash)]
struct Waveforms;

impl Canvas for Waveforms {
    fn description(&self, cx: &Context) -> String {
        let Some(traces) = traces(cx) else { return t!("No waveforms of this page are playing.") };
        traces.map(|it| t!("{name}, from {range}.", name = it.name, range = it.range())).join(" ")
    }

    fn height(&self, _: &Context) -> f64 {
        13.0
    }

    fn still(&self, cx: &Context, pen: &Pen) {
        let Some((programme, traces)) = session(cx).playing().zip(traces(cx)) else { return };
        let palette = &pen.palette;
        let upload = &programme.plan.upload;
        let supply_v = programme.rig.supply_v();
        let lanes = vec![
            Lane::new(&traces[0].name, palette.row, 0.0, supply_v),
            Lane::new(&traces[1].name, palette.column, 0.0, supply_v),
            Lane::new(&traces[2].name, palette.pixel, -supply_v, supply_v).with_share(1.5),
        ];
        let axis = TimeAxis::narrow(pen.frame, Window::whole(upload.slots().len()));
        let scope = Scope::new(pen.frame, axis, lanes);
        scope.time_marks(pen, f64::from(upload.slot_us) / 1e6);
        scope.names(pen);
        for (lane, trace) in traces.iter().enumerate() {
            let mut rails = vec![scope.lanes[lane].low, 0.0, supply_v];
            rails.dedup();
            scope.levels(pen, lane, &rails, |level| trimmed(level, 1));
            scope.steps(pen, lane, &trace.volts);
            scope.reading(pen, lane, &trace.range());
        }
    }
}
