//! A dot-matrix glass, with the pulses of each row running into it.

mod layout;
mod supply;

use orthoscan_figures::prelude::*;

use self::layout::Layout;
use super::glass::{CLEAR_SEGMENT, darkness, flip};
use super::{Crossing, probe, probed, session};
use crate::session::{Mode, Programme};

/// A screen reader hears the names of so many dark dots, and only the number of more.
const MOST_NAMED: usize = 6;

pub fn parts() -> Vec<Part> {
    let words = |cx: &Context| parts![Text::paragraph("board-supply", supply::sentence(cx))];
    parts![Part::canvas(Dots), Part::live(words)]
}

fn layout(cx: &Context, frame: Frame) -> Layout {
    Layout::new(&session(cx).rig().map, frame)
}

/// Probes a dot and flips it. The wiring test, which has too many to step through, goes to it.
fn press(cx: &Context, crossing: Crossing) -> Message {
    let session = session(cx);
    if let Mode::Wiring(_) = session.mode() {
        session.set_mode(Mode::Wiring(crossing.0 * session.rig().map.lines.len() + crossing.1));
        return probe(crossing);
    }
    Message::All(vec![probe(crossing), flip(cx, crossing)])
}

/// Each common's volts in each slot, above those of a row at rest. A table names no such level,
/// so its rows' median stands for it.
fn pulses_v(Programme { cycle, plan, rig }: &Programme) -> Vec<Vec<f64>> {
    let mut pulses = vec![Vec::new(); rig.map.commons.len()];
    for (codes, &rest) in plan.upload.slots().zip(&plan.rest_codes) {
        let levels = Vec::from_iter(rig.map.commons.iter().map(|it| i64::from(codes[it - 1])));
        let is_median = |level: &&i64| {
            let below = levels.iter().filter(|it| it < level).count();
            let above = levels.iter().filter(|it| it > level).count();
            2 * below.max(above) <= levels.len()
        };
        let rest = *cycle.table().and_then(|_| levels.iter().find(is_median)).unwrap_or(&rest);
        for (volts, level) in pulses.iter_mut().zip(&levels) {
            volts.push((level - rest) as f64 * rig.step_v());
        }
    }
    pulses
}

fn draw_pulses(cx: &Context, pen: &Pen, layout: &Layout) {
    let Some(plot) = layout.pulses else { return };
    let palette = &pen.palette;
    let session = session(cx);
    let rig = session.rig();
    let title = (plot.left, plot.top - 0.7 * pen.frame.em);
    pen.label(t!("row pulses, one cycle"), title, Align::Left, palette.row);
    let pulses = session.playing().map(|it| pulses_v(&it));
    let pulses = pulses.unwrap_or_else(|| vec![vec![0.0]; rig.map.commons.len()]);
    // One scale for every method, so that their pulses can be compared.
    let per_volt = 1.1 * layout.pitch / rig.supply_v();
    let tint = palette.card.mix(palette.row, 0.2);
    let mut traces = Vec::new();
    for (common, volts) in pulses.iter().enumerate() {
        let row = layout.cell((common, 0));
        let x = |slot: usize| plot.left + plot.width() * slot as f64 / volts.len() as f64;
        let (mut slot, mut trace) = (0, Vec::new());
        for run in volts.chunk_by(|a, b| a == b) {
            let (left, right) = (x(slot), x(slot + run.len()));
            let y = row.middle().1 - per_volt * run[0];
            trace.extend([(left, y), (right, y)]);
            slot += run.len();
            // Rows that are selected together make one block.
            if run[0] != 0.0 {
                pen.fill(Rect { left, right, ..row }, tint);
            }
        }
        traces.push(trace);
    }
    for trace in traces {
        pen.path(trace, palette.row, 0.6 * pen.trace_width());
    }
}

#[derive(Hash)]
struct Dots;

impl Canvas for Dots {
    fn description(&self, cx: &Context) -> String {
        let map = &session(cx).rig().map;
        let darkness = darkness(cx);
        let dark = map.pairs().filter(|at| darkness.get(at) > Some(&0.5));
        let names: Vec<String> = dark.map(|(common, line)| map.name_of(common, line)).collect();
        if (1..=MOST_NAMED).contains(&names.len()) {
            t!("Dark dots: {names}", names = names.join(", "))
        } else {
            t!("Dark dots: {dark} of {all}", dark = names.len(), all = map.pairs().count())
        }
    }

    fn height(&self, _: &Context) -> f64 {
        15.0
    }

    fn class(&self, _: &Context) -> &'static str {
        "dots"
    }

    fn still(&self, cx: &Context, pen: &Pen) {
        let glass = pen.palette.glass;
        let layout = layout(cx, pen.frame);
        let darkness = darkness(cx);
        pen.rounded(layout.glass, 0.4 * pen.frame.em, glass);
        for crossing in session(cx).rig().map.pairs() {
            let transmission = 1.0 - darkness.get(&crossing).map_or(0.0, |&it| it);
            pen.fill(layout.dot(crossing), glass.dimmed(CLEAR_SEGMENT * transmission));
        }
        draw_pulses(cx, pen, &layout);
    }

    fn moving(&self, cx: &Context, pen: &Pen) {
        let cell = layout(cx, pen.frame).cell(probed(cx));
        pen.outline(cell, pen.palette.glass_pixel, pen.trace_width());
    }

    fn input(&self) -> Input {
        Input::PointerAndKeys
    }

    fn gesture(&self, cx: &Context, frame: Frame, gesture: Gesture) -> Option<Message> {
        let Gesture::Release { tap: Some(at), .. } = gesture else { return None };
        let layout = layout(cx, frame);
        let crossing = session(cx).rig().map.pairs().find(|&it| layout.cell(it).contains(at))?;
        Some(press(cx, crossing))
    }

    fn key(&self, cx: &Context, _: Frame, key: KeyPress) -> Option<Message> {
        let (common, line) = probed(cx);
        if key.name == "Enter" {
            return Some(press(cx, (common, line)));
        }
        let (down, across) = key.arrow()?;
        let map = &session(cx).rig().map;
        let moved = |from: usize, by, count: usize| from.saturating_add_signed(by).min(count - 1);
        Some(probe((moved(common, down, map.commons.len()), moved(line, across, map.lines.len()))))
    }
}
