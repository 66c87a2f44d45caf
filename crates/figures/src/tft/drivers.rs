//! The source drivers around the probed column: memory, shift register, latch, buses and multiplexers.

use std::ops::Range;

use orthoscan_engine::tft::ActiveMatrix;
use orthoscan_words::units::{fixed, hertz, signed, signed_volts, trimmed, volts};

use super::now::{Now, Stage, now};
use super::words::{bits, digits};
use crate::prelude::*;

pub fn card(cx: &Context) -> Vec<Part> {
    let parts = parts![
        Group::header(parts![Text::heading(t!("Drivers")), Part::live(field_caption)]),
        Part::canvas(Drivers),
        Group::footer(Text::caption(data_rate(&cx.active_matrix()))),
    ];
    parts![Group::card("source-drivers", t!("Drivers"), parts)]
}

fn field_caption(cx: &Context) -> Vec<Part> {
    let now = now(cx);
    let field = now.slot.field + 1;
    let fields = now.panel.fields().len();
    let bits = bits(now.field());
    parts![Text::caption(if now.slot.reversed {
        t!("field {field} of {fields} carries {bits}, negative", field, fields, bits)
    } else {
        t!("field {field} of {fields} carries {bits}, positive", field, fields, bits)
    })]
}

fn data_rate(panel: &ActiveMatrix) -> String {
    let data = match panel.bits_per_second() {
        rate @ 1e6.. => t!("{rate} Mbit/s", rate = trimmed(rate / 1e6, 1)),
        rate => t!("{rate} kbit/s", rate = trimmed(rate / 1e3, 1)),
    };
    let lines = hertz(1.0 / panel.circuit().slot_s);
    let supply = volts(panel.supply_v());
    t!("{data} in, {lines} line rate, {supply} supply", data, lines, supply)
}

#[derive(Hash)]
struct Drivers;

impl Canvas for Drivers {
    fn description(&self, cx: &Context) -> String {
        let now = now(cx);
        let buses: Vec<String> = now.field().bus_v.iter().map(|&bus_v| volts(bus_v)).collect();
        t!(
            "Buses at {buses}. Source line {column} carries {volts}.",
            buses = buses.join(", "),
            column = now.probe.column + 1,
            volts = signed_volts(now.source_v())
        )
    }

    fn height(&self, _: &Context) -> f64 {
        15.0
    }

    fn still(&self, cx: &Context, pen: &Pen) {
        let diagram = Diagram::new(cx, pen);
        diagram.blocks();
        diagram.source_lines();
    }

    fn moving(&self, cx: &Context, pen: &Pen) {
        let diagram = Diagram::new(cx, pen);
        let now = now(cx);
        let lit: &[Rect] = match now.stage {
            Stage::Shift => &[diagram.memory, diagram.register],
            Stage::Latch => &[diagram.latch],
            Stage::Choose => &[diagram.switches],
            Stage::Charge | Stage::Hold => &[],
        };
        for &block in lit {
            pen.fill(block, pen.palette.pointed.alpha(0.2));
        }
        // Once the latch has this row, the register is already taking the next.
        let latched = now.slot_past(Stage::Latch);
        let shifted = (latched + 1) % now.panel.slots();
        diagram.stored_shades(&now);
        diagram.held_bits(&now.panel, shifted, diagram.register, pen.palette.muted);
        diagram.held_bits(&now.panel, latched, diagram.latch, pen.palette.ink);
        diagram.buses(&now.panel, now.slot_past(Stage::Choose));
    }
}

/// Four blocks, one above another, across as many source lines as fit.
struct Diagram<'a> {
    pen: &'a Pen,
    em: f64,
    columns: Range<usize>,
    probed: usize,
    pitch: f64,
    memory: Rect,
    register: Rect,
    latch: Rect,
    switches: Rect,
    /// The height of the source lines' voltages.
    output_y: f64,
}

impl<'a> Diagram<'a> {
    fn new(cx: &Context, pen: &'a Pen) -> Self {
        let panel = cx.active_matrix();
        let Frame { width, height, em, .. } = pen.frame;
        let probed = cx.probe().column;
        let columns = panel.picture().columns();
        let left = 8.4 * em;
        let room = (width - left - 0.2 * em).max(em);
        let least_pitch = em * (0.58 * f64::from(panel.shades().ilog2()) + 0.9).max(2.9);
        let count = ((room / least_pitch) as usize).clamp(1, columns);
        let first = probed.saturating_sub(count / 2).min(columns - count);
        let pitch = (room / count as f64).min(7.0 * em);
        let right = left + pitch * count as f64;
        let block = |from: f64, to: f64| Rect::between((left, from * height), (right, to * height));
        Self {
            pen,
            em,
            columns: first..first + count,
            probed,
            pitch,
            memory: block(0.01, 0.2),
            register: block(0.26, 0.36),
            latch: block(0.42, 0.52),
            switches: block(0.58, 0.84),
            output_y: 0.9 * height,
        }
    }

    /// Each column, with its x.
    fn lines(&self) -> impl Iterator<Item = (usize, f64)> {
        let x = |index: usize| self.memory.left + self.pitch * (index as f64 + 0.5);
        self.columns.clone().enumerate().map(move |(index, column)| (column, x(index)))
    }

    fn generator(&self) -> Rect {
        Rect { left: 0.5, right: self.switches.left - 3.7 * self.em, ..self.switches }
    }

    fn blocks(&self) {
        let Self { pen, em, .. } = *self;
        let palette = &pen.palette;
        for block in [self.memory, self.register, self.latch, self.switches] {
            pen.fill(block, palette.muted.alpha(0.07));
            pen.outline(block, palette.muted.alpha(0.5), 1.0);
        }
        let name = |words: String, y: f64, colour| pen.label(words, (0.0, y), Align::Left, colour);
        name(t!("picture memory"), self.memory.middle().1 - 0.55 * em, palette.ink);
        name(t!("shift register"), self.register.middle().1, palette.ink);
        name(t!("latch"), self.latch.middle().1, palette.ink);
        name(t!("multiplexers put out"), self.output_y, palette.ink);
        name(t!("to source line"), self.output_y + em, palette.muted);
        let feed = self.memory.left + 0.5 * self.pitch;
        pen.rule((feed, self.memory.bottom), (feed, self.register.top), palette.muted);
        pen.outline(self.generator(), palette.column, 1.0);
        let (x, y) = self.generator().middle();
        for (line, by) in t!("bus\ngenerator").lines().zip([-0.55, 0.55]) {
            pen.label(line, (x, y + by * em), Align::Centre, palette.ink);
        }
    }

    fn source_lines(&self) {
        let pen = self.pen;
        let muted = pen.palette.muted;
        for (column, x) in self.lines() {
            pen.rule((x, self.register.bottom), (x, self.latch.top), muted);
            pen.rule((x, self.latch.bottom), (x, self.switches.top), muted);
            pen.label((column + 1).to_string(), (x, self.output_y + self.em), Align::Centre, muted);
            if column == self.probed {
                let top_left = (x - self.pitch / 2.0, self.memory.top);
                let strip = Rect::between(top_left, (x + self.pitch / 2.0, pen.frame.height - 1.0));
                pen.outline(strip, pen.palette.column, 0.6 * pen.trace_width());
            }
        }
    }

    /// The selected row's shades, with the bits that this field reads in bold.
    fn stored_shades(&self, now: &Now) {
        let Self { pen, em, .. } = *self;
        let palette = &pen.palette;
        let y = self.memory.middle().1;
        let depth = now.panel.shades().ilog2();
        let read = now.field().lowest_bit..now.field().lowest_bit + now.field().bits;
        let name = t!("row {row}", row = now.slot.row + 1);
        pen.label(name, (0.0, y + 0.55 * em), Align::Left, palette.row);
        for (column, x) in self.lines() {
            let shade = now.panel.picture().shade(now.slot.row, column);
            pen.label(shade.to_string(), (x, y - 0.52 * em), Align::Centre, palette.muted);
            for bit in 0..depth {
                let place = f64::from(depth - 1) / 2.0 - f64::from(bit);
                let at = (x + 0.58 * em * place, y + 0.58 * em);
                let digit = (shade >> bit & 1).to_string();
                if read.contains(&bit) {
                    pen.heading(digit, at, Align::Centre, palette.column);
                } else {
                    pen.label(digit, at, Align::Centre, palette.muted);
                }
            }
        }
    }

    /// A slot's bits in the register or the latch.
    fn held_bits(&self, panel: &ActiveMatrix, slot: usize, block: Rect, colour: Colour) {
        let Self { pen, em, .. } = *self;
        let slot = panel.slot(slot);
        let y = block.middle().1;
        let name = t!("r{row}", row = slot.row + 1);
        pen.label(name, (block.left - 0.4 * em, y), Align::Right, pen.palette.row);
        for (column, x) in self.lines() {
            let bits = digits(&panel.fields()[slot.field], panel.picture().shade(slot.row, column));
            pen.heading(bits, (x, y + 0.05 * em), Align::Centre, colour);
        }
    }

    /// The buses in a slot, and the one that each source line is switched to.
    fn buses(&self, panel: &ActiveMatrix, index: usize) {
        let Self { pen, em, switches, .. } = *self;
        let colour = pen.palette.column;
        let slot = panel.slot(index);
        let field = &panel.fields()[slot.field];
        let last = field.bus_v.len() - 1;
        // Two buses leave room to write above them. More are labelled at their ends.
        let is_pair = last == 1;
        let inset = if is_pair { 0.28 } else { 0.14 } * switches.height();
        let spacing = (switches.height() - 2.0 * inset) / last as f64;
        let bus_y = |level: usize| switches.bottom - inset - spacing * level as f64;
        let left = if is_pair { self.generator().right } else { switches.left - 0.2 * em };
        for level in 0..=last {
            pen.rule((left, bus_y(level)), (switches.right, bus_y(level)), colour.alpha(0.6));
        }
        for level in [0, last] {
            let y = bus_y(level) - if is_pair { 0.55 * em } else { 0.0 };
            let bus_v = if slot.reversed { -field.bus_v[level] } else { field.bus_v[level] };
            pen.label(signed_volts(bus_v), (switches.left - 0.3 * em, y), Align::Right, colour);
        }
        for (column, x) in self.lines() {
            let tap = (x, bus_y(field.level(panel.picture().shade(slot.row, column))));
            let weight = if column == self.probed { 1.0 } else { 0.5 };
            pen.path([tap, (x, self.output_y - 0.55 * em)], colour, weight * pen.trace_width());
            pen.dot(tap, 0.24 * em, colour);
            let source = signed(fixed(panel.column_v(index, column), 2));
            pen.label(source, (x, self.output_y), Align::Centre, colour);
        }
    }
}
