//! The voltage level generator: a resistive divider, and the common multiplexers that switch its
//! taps onto the two buses.

use orthoscan_drawing::{Font, Segment, Stroke};
use orthoscan_engine::{Driver, Hardware};

use super::chip::bus_stroke;
use super::model::Signals;
use super::signals::driver;
use super::sketch::{LABEL, Sketch, TITLE, WIRE};
use crate::common::names::Electrode;
use crate::prelude::*;

pub const WIDTH: f64 = 260.0;
const CHAIN_X: f64 = 102.0;
const LABEL_END_X: f64 = 160.0;
const MULTIPLEXER_WIDTH: f64 = 32.0;
const TOP: f64 = 26.0;
const BOTTOM: f64 = 224.0;
const LABEL_HEIGHT: f64 = 11.5;
/// Beyond this, the divider is one bar, and only the wires in use are drawn.
const MOST_TAPS: usize = 64;

/// The taps are evenly spaced, with the highest voltage at the top.
struct Taps<'a>(&'a [f64]);

impl Taps<'_> {
    fn pitch(&self) -> f64 {
        (BOTTOM - TOP) / (self.0.len() - 1).max(1) as f64
    }

    fn y(&self, tap: usize) -> f64 {
        BOTTOM - tap as f64 * self.pitch()
    }

    fn nearest(&self, volts: f64) -> usize {
        let above = self.0.partition_point(|&level| level < volts).min(self.0.len() - 1);
        above - usize::from(above > 0 && volts - self.0[above - 1] < self.0[above] - volts)
    }
}

/// Stacked blocks do not meet, so each bus then says where it leads.
pub fn draw(sketch: &Sketch, hardware: &Hardware, drivers: &[Signals; 2], is_stacked: bool) {
    let taps = Taps(&hardware.generator_v);
    let title =
        tn!(taps.0.len(), "Level generator: {count} level", "Level generator: {count} levels");
    sketch.text(title, (WIDTH / 2.0, 8.0), Align::Centre, sketch.palette.ink, TITLE);
    for signals in drivers {
        let Some(driver) = driver(hardware, signals.chip.kind) else {
            lines(sketch, &t!("analog columns\nneed no bus"), (214.0, 153.0), Align::Centre);
            continue;
        };
        feeds(sketch, &taps, driver, signals);
        let (x, align, onward) = match signals.chip.kind {
            Electrode::Row => (4.0, Align::Left, t!("to rows")),
            Electrode::Column => (WIDTH - 4.0, Align::Right, t!("to columns")),
        };
        if is_stacked {
            sketch.label(onward, (x, signals.bus_y(0) - 15.0), align);
        }
        if !driver.external_multiplexers().is_empty() {
            lines(sketch, &t!("common\nmultiplexers"), (x, 213.0), align);
        }
    }
    resistors(sketch, &taps);
    voltages(sketch, &taps, drivers);
}

fn lines(sketch: &Sketch, text: &str, (x, y): Point, align: Align) {
    for (index, line) in text.lines().enumerate() {
        sketch.label(line, (x, y + 13.0 * index as f64), align);
    }
}

fn resistors(sketch: &Sketch, taps: &Taps) {
    let palette = sketch.palette;
    let resistor = |y: f64, length: f64| {
        sketch.block(Rect::around((CHAIN_X, y), 7.0, length), palette.card, palette.control);
    };
    sketch.wire(&[(CHAIN_X, TOP), (CHAIN_X, BOTTOM)], Stroke::new(palette.control, WIRE));
    if taps.0.len() > MOST_TAPS {
        return resistor((TOP + BOTTOM) / 2.0, BOTTOM - TOP);
    }
    for tap in 1..taps.0.len() {
        resistor(taps.y(tap) + taps.pitch() / 2.0, (0.55 * taps.pitch()).min(24.0));
    }
}

/// As many as fit: first the probe's two, then the ends, the taps in use, and the rest.
fn voltages(sketch: &Sketch, taps: &Taps, drivers: &[Signals; 2]) {
    let palette = sketch.palette;
    let on_buses = drivers.iter().flat_map(|signals| &signals.bus).filter_map(|line| line.volts);
    let used: Vec<usize> = on_buses.map(|volts| taps.nearest(volts)).collect();
    let probed = drivers.iter().map(Signals::probed).filter(|word| word.code.is_some());
    let rest = (0..taps.0.len()).take_while(|_| taps.pitch() >= LABEL_HEIGHT);
    let wanted = probed.map(|word| taps.nearest(word.volts)).chain([0, taps.0.len() - 1]);
    let mut shown: Vec<usize> = Vec::new();
    for tap in wanted.chain(used.iter().copied()).chain(rest) {
        if shown.iter().any(|&other| (other.abs_diff(tap) as f64) * taps.pitch() < LABEL_HEIGHT) {
            continue;
        }
        shown.push(tap);
        let at = (LABEL_END_X - 24.0, taps.y(tap));
        let colour = if used.contains(&tap) { palette.ink } else { palette.muted };
        sketch.fill(Rect::around(at, 48.0, LABEL_HEIGHT), palette.card);
        sketch.text(units::signed_volts(taps.0[tap]), at, Align::Centre, colour, LABEL);
        sketch.dot((CHAIN_X, at.1), 2.0, palette.ink);
    }
}

/// The wires from the taps to one bus, through a multiplexer where a line has several.
fn feeds(sketch: &Sketch, taps: &Taps, driver: &Driver, signals: &Signals) {
    let palette = sketch.palette;
    let colour = sketch.colour_of(signals.chip.kind);
    let [tap_x, edge_x, inwards] = match signals.chip.kind {
        Electrode::Row => [CHAIN_X, 0.0, 1.0],
        Electrode::Column => [LABEL_END_X, WIDTH, -1.0],
    };
    let input_x = edge_x + inwards * (MULTIPLEXER_WIDTH + 4.0);
    let bend_x = (tap_x + input_x) / 2.0;
    let wire = |volts: f64, index: usize| {
        let from_y = taps.y(taps.nearest(volts));
        let y = signals.bus_y(index);
        [
            Segment::Move((CHAIN_X, from_y)),
            Segment::Line((tap_x, from_y)),
            Segment::Cubic((bend_x, from_y), (bend_x, y), (input_x, y)),
            Segment::Line((edge_x, y)),
        ]
    };
    if taps.0.len() <= MOST_TAPS {
        let inputs = signals.bus.iter().enumerate().flat_map(|(index, line)| {
            driver.bus_v[line.code].iter().flat_map(move |&volts| wire(volts, index))
        });
        sketch.curve(inputs, Stroke::new(palette.rule, 0.8));
    }
    for (index, line) in signals.bus.iter().enumerate() {
        if let Some(volts) = line.volts {
            sketch.curve(
                wire(volts, index),
                bus_stroke(colour, signals.probed().code == Some(line.code)),
            );
        }
        let inputs = driver.bus_v[line.code].len();
        if inputs > 1 {
            let at = (input_x - inwards * MULTIPLEXER_WIDTH / 2.0, signals.bus_y(index));
            let height = if signals.bus.len() > 5 { 10.0 } else { 14.0 };
            sketch.block(Rect::around(at, MULTIPLEXER_WIDTH, height), palette.card, colour);
            sketch.text(format!("{inputs}:1"), at, Align::Centre, palette.ink, Font::normal(10.0));
        }
    }
}
