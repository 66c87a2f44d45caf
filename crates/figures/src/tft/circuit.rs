//! The probed pixel's transistor and capacitor, with their voltages now.

use orthoscan_words::units::{seconds, signed_volts};

use super::now::{Now, now, writes};
use crate::common::names;
use crate::prelude::*;

pub fn card(cx: &Context) -> Vec<Part> {
    let heading = Text::heading(t!("Pixel {pixel}", pixel = names::pixel(cx.probe())));
    let next = cx.offer(Control::Playhead, Button::new(t!("Next write"), seek_write));
    let parts = parts![Group::header(parts![heading, Group::tools(next)]), Part::canvas(Circuit)];
    parts![Group::card("pixel-circuit", t!("Pixel circuit"), parts)]
}

/// Moves the playhead on to the next slot that selects the probed pixel.
fn seek_write(cx: &Context) -> Message {
    let writes = writes(cx);
    let next = writes.iter().find(|write| write.slot > cx.slot()).unwrap_or(&writes[0]);
    Message::Seek(next.slot)
}

#[derive(Hash)]
struct Circuit;

impl Canvas for Circuit {
    fn description(&self, cx: &Context) -> String {
        let now = now(cx);
        let volts = signed_volts(now.pixel_v());
        if now.is_gate_open() {
            t!("The transistor is on, and the capacitor has {volts}.", volts)
        } else {
            t!("The transistor is off, and the capacitor has {volts}.", volts)
        }
    }

    fn height(&self, _: &Context) -> f64 {
        15.0
    }

    fn still(&self, cx: &Context, pen: &Pen) {
        let schematic = Schematic(pen);
        let panel = cx.active_matrix();
        let probe = cx.probe();
        let circuit = panel.circuit();
        let rms_v = panel.average(probe.row, probe.column).rms_v;
        schematic.source_line(probe.column);
        schematic.liquid_crystal(panel.curve().transmission(rms_v));
        schematic.leak();
        schematic.electrodes();
        if circuit.parasitic_f > 0.0 {
            schematic.parasitic();
        }
        let volts = signed_volts(circuit.common_v);
        let footing = t!("common {volts}, τ {decay}", volts, decay = seconds(circuit.decay_s));
        schematic.label(footing, (24.0, 15.0), Align::Right, pen.palette.ink);
    }

    fn moving(&self, cx: &Context, pen: &Pen) {
        let schematic = Schematic(pen);
        let now = now(cx);
        schematic.gate_line(&now);
        schematic.channel(now.is_gate_open());
        schematic.charges(now.pixel_v() / now.panel.peak_v().max(0.1));
        let source = signed_volts(now.source_v());
        pen.heading(source, schematic.at((2.2, 12.4)), Align::Left, pen.palette.column);
        let electrode = signed_volts(now.pixel_v() + now.panel.circuit().common_v);
        pen.heading(electrode, schematic.at((20.5, 5.3)), Align::Right, pen.palette.pixel);
    }
}

/// Draws on a grid of 24 by 16, centred in the frame.
struct Schematic<'a>(&'a Pen);

impl Schematic<'_> {
    fn at(&self, (x, y): Point) -> Point {
        let Frame { width, height, em, .. } = self.0.frame;
        let across = (width / 24.0).min(1.3 * em);
        let down = (height / 16.0).min(1.4 * em);
        (width / 2.0 + (x - 12.0) * across, height / 2.0 + (y - 8.0) * down)
    }

    fn wire(&self, points: &[Point], colour: Colour, weight: f64) {
        let places = points.iter().map(|&point| self.at(point));
        self.0.path(places, colour, weight * self.0.trace_width());
    }

    fn joint(&self, point: Point, colour: Colour) {
        self.0.dot(self.at(point), 0.24 * self.0.frame.em, colour);
    }

    fn label(&self, words: impl AsRef<str>, point: Point, align: Align, colour: Colour) {
        self.0.label(words, self.at(point), align, colour);
    }

    fn gate_line(&self, now: &Now) {
        let row = self.0.palette.row;
        let (colour, weight) = if now.is_gate_open() { (row, 1.8) } else { (row.alpha(0.5), 1.0) };
        self.wire(&[(0.0, 2.0), (24.0, 2.0)], colour, weight);
        self.wire(&[(6.5, 2.0), (6.5, 4.3)], colour, 1.0);
        self.wire(&[(5.0, 4.3), (8.0, 4.3)], colour, 1.4);
        self.joint((6.5, 2.0), colour);
        let volts = signed_volts(now.gate_v());
        let name = t!("gate {row}: {volts}", row = now.probe.row + 1, volts);
        self.label(name, (24.0, 1.0), Align::Right, row);
    }

    fn source_line(&self, column: usize) {
        let colour = self.0.palette.column;
        self.wire(&[(1.5, 0.3), (1.5, 15.7)], colour, 1.4);
        self.wire(&[(1.5, 6.3), (5.0, 6.3), (5.0, 5.0)], colour, 1.0);
        self.joint((1.5, 6.3), colour);
        self.label(t!("source {column}", column = column + 1), (2.2, 11.2), Align::Left, colour);
    }

    /// It is whole while the gate is high, and broken while it is low.
    fn channel(&self, is_on: bool) {
        let palette = &self.0.palette;
        if is_on {
            self.wire(&[(4.7, 5.0), (8.3, 5.0)], palette.column, 2.0);
        } else {
            for x in [4.6, 6.1, 7.6] {
                self.wire(&[(x, 5.0), (x + 0.8, 5.0)], palette.muted, 1.0);
            }
        }
        let state = if is_on { t!("transistor on") } else { t!("transistor off") };
        self.label(state, (6.5, 7.4), Align::Centre, palette.ink);
    }

    /// The pixel's own, from the transistor to its plate, and the common one below.
    fn electrodes(&self) {
        let palette = &self.0.palette;
        self.wire(&[(8.0, 5.0), (8.0, 6.3), (20.5, 6.3), (20.5, 8.2)], palette.pixel, 1.0);
        self.wire(&[(14.0, 6.3), (14.0, 8.8)], palette.pixel, 1.0);
        self.joint((14.0, 6.3), palette.pixel);
        self.wire(&[(10.5, 8.8), (17.5, 8.8)], palette.pixel, 1.6);
        self.wire(&[(10.5, 12.2), (17.5, 12.2)], palette.ink, 1.6);
        self.wire(&[(14.0, 12.2), (14.0, 14.0)], palette.ink, 1.0);
        self.wire(&[(10.5, 14.0), (24.0, 14.0)], palette.ink, 1.0);
    }

    fn parasitic(&self) {
        let colour = self.0.palette.mismatch;
        for (from, plate) in [(2.0, 3.8), (6.3, 4.4)] {
            self.wire(&[(11.0, from), (11.0, plate)], colour, 0.7);
            self.wire(&[(10.2, plate), (11.8, plate)], colour, 1.0);
        }
        self.label(t!("parasitic"), (12.3, 3.6), Align::Left, colour);
    }

    /// Molecules lie flat where light passes, and stand up where it does not.
    fn liquid_crystal(&self, transmission: f64) {
        let pen = self.0;
        let muted = pen.palette.muted;
        let cell = Rect::between(self.at((10.5, 8.8)), self.at((17.5, 12.2)));
        let tilt = 1.5 * (1.0 - transmission);
        let dx = 0.42 * pen.frame.em * tilt.cos();
        let dy = 0.42 * pen.frame.em * tilt.sin();
        pen.fill(cell, pen.palette.pixel.alpha(0.1));
        for share in [0.1, 0.3, 0.5, 0.7, 0.9] {
            let x = cell.left + share * cell.width();
            let y = cell.middle().1;
            pen.path([(x - dx, y + dy), (x + dx, y - dy)], muted, 1.5 * pen.trace_width());
        }
        for (line, y) in t!("liquid\ncrystal").lines().zip([9.0, 10.0]) {
            self.label(line, (10.0, y), Align::Right, muted);
        }
    }

    /// Signs on the plates, for a voltage that is this share of the highest bus's.
    fn charges(&self, share: f64) {
        let count = (7.0 * share.abs()).round().min(9.0);
        let [upper, lower] = if share < 0.0 { ["−", "+"] } else { ["+", "−"] };
        for index in 0..count as u32 {
            let x = 10.5 + 7.0 * (f64::from(index) + 0.5) / count;
            self.label(upper, (x, 9.4), Align::Centre, self.0.palette.pixel);
            self.label(lower, (x, 11.7), Align::Centre, self.0.palette.ink);
        }
    }

    fn leak(&self) {
        let mut resistor = vec![(20.5, 8.2)];
        for (turn, x) in [21.1, 19.9].repeat(3).into_iter().enumerate() {
            resistor.push((x, 8.5 + 0.6 * turn as f64));
        }
        resistor.extend([(20.5, 11.8), (20.5, 14.0)]);
        self.wire(&resistor, self.0.palette.muted, 0.7);
        self.label(t!("leak"), (21.5, 10.0), Align::Left, self.0.palette.muted);
    }
}
