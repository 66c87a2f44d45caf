//! Design A on its breadboard, hole for hole, from the same pins as the guide's words.

use orthoscan_drawing::Stroke;
use orthoscan_figures::prelude::*;

use super::pico;
use super::sketch::{METAL, Sketch};
use super::wiring::{Progress, in_words};
use crate::GlassMap;
use crate::figure::segments::bars;
use crate::pins::{GROUND_PIN, Wire, lumex};

/// From the top. Each column's holes are joined from j to f, and from e to a.
const ROWS: &str = "jihgf  edcba";
const RAIL_Y: f64 = -2.6;
const LAST_COLUMN: f64 = 48.0;
/// The edge of the glass that has its pins.
const GLASS_Y: f64 = -5.6;
const TAN: Colour = Colour::rgb(0xd9, 0xb9, 0x8a);
const AMBER: Colour = Colour::rgb(0xe6, 0x9f, 0x00);
/// Yellow, violet and red make 4.7 kΩ.
const BANDS: [Colour; 3] =
    [Colour::rgb(0xf0, 0xe0, 0x00), Colour::rgb(0x7b, 0x3f, 0xa0), Colour::rgb(0xd0, 0x20, 0x20)];

fn row(letter: char) -> f64 {
    ROWS.find(letter).unwrap_or(0) as f64
}

#[derive(Hash)]
pub struct Breadboard {
    pub is_whole: bool,
}

impl Canvas for Breadboard {
    fn description(&self, cx: &Context) -> String {
        let Progress { picked, dark, .. } = Progress::of(cx, self.is_whole);
        let routes = picked.into_iter().map(Wire::route).collect::<Vec<_>>().join("; ");
        let dark = dark.map(|it| t!("Dark: {segment}.", segment = in_words(&lumex(), it)));
        t!("The breadboard: {routes}. {dark}", routes, dark = dark.unwrap_or_default())
    }

    fn class(&self, _: &Context) -> &'static str {
        "guide-breadboard"
    }

    fn still(&self, cx: &Context, pen: &Pen) {
        let sketch = Sketch::new(pen, Rect::between((-0.4, -13.2), (50.0, 18.0)));
        let progress = Progress::of(cx, self.is_whole);
        let map = lumex();
        board(&sketch);
        pico::draw(&sketch);
        glass(&sketch, &map, &progress);
        let ground = pico::column_of(GROUND_PIN) as f64;
        jumper(&sketch, &[(ground, row('j')), (ground, RAIL_Y)], pen.palette.ink);
        sketch.label(&GROUND_PIN.to_string(), (ground, 3.2), Colour::WHITE);
        sketch.label("GND", (ground, RAIL_Y - 1.9), pen.palette.ink);
        sketch.label("Pico", (16.0, 5.5), Colour::WHITE);
        for &wire in &progress.built {
            let is_common = map.commons.contains(&wire.0);
            let colour = if is_common { pen.palette.row } else { pen.palette.column };
            let opacity = if progress.picked.contains(&wire) { 1.0 } else { 0.25 };
            pen.faded(opacity, |_| channel(&sketch, wire, colour));
        }
    }
}

fn board(sketch: &Sketch) {
    let Sketch { pen, pitch, .. } = *sketch;
    let palette = &pen.palette;
    let holes = |y: f64| {
        let size = 0.28;
        let stroke = Stroke::new(palette.control.alpha(0.6), size * pitch);
        let ends = [(1.0 - size / 2.0, y), (LAST_COLUMN + size / 2.0, y)];
        pen.stroke(
            ends.map(|it| sketch.place(it)),
            stroke.dashed(size * pitch, (1.0 - size) * pitch),
        );
    };
    sketch.block((0.0, RAIL_Y - 1.0), (49.8, 12.0), 0.5, palette.paper.mix(palette.rule, 0.5));
    sketch.line(&[(0.0, 5.5), (49.8, 5.5)], 0.8, palette.control.alpha(0.3));
    sketch.line(&[(0.4, RAIL_Y), (48.4, RAIL_Y)], 0.8, palette.control.alpha(0.2));
    holes(RAIL_Y);
    sketch.label("−", (49.0, RAIL_Y), palette.ink);
    for letter in ROWS.chars().filter(|&letter| letter != ' ') {
        holes(row(letter));
        sketch.label(&letter.to_string(), (49.0, row(letter)), palette.muted);
    }
    for column in [1, 5, 10, 15] {
        sketch.label(&column.to_string(), (f64::from(column), -1.1), palette.muted);
    }
}

/// With every pin in order, since the drawing does not know how far apart they are.
fn glass(sketch: &Sketch, map: &GlassMap, progress: &Progress) {
    let palette = &sketch.pen.palette;
    let (left, top) = (23.6, -13.0);
    let face = Frame::new(24.8, 6.0);
    sketch.block((left, top), (left + face.width, GLASS_Y), 0.4, palette.glass);
    for bar in bars(map, face) {
        let light = if progress.dark == Some(bar.crossing) { 0.02 } else { 0.85 };
        let corners = bar.outline(0.0).into_iter().map(|(x, y)| sketch.place((left + x, top + y)));
        sketch.pen.polygon(corners, palette.glass.dimmed(light));
    }
    for wire in Wire::all() {
        let x = wire.column() as f64 + 1.0;
        sketch.line(&[(x, GLASS_Y), (x, GLASS_Y + 1.0)], 0.2, METAL);
        sketch.label(
            &wire.glass_pin().to_string(),
            (x, GLASS_Y - if sketch.is_turned { 0.95 } else { 0.7 }),
            palette.glass_dark,
        );
    }
    let name = if sketch.is_turned { (left - 1.0, -9.3) } else { (left - 4.6, -9.3) };
    sketch.label(if sketch.is_turned { "Lumex" } else { "LCD-S401M16KR" }, name, palette.ink);
}

fn jumper(sketch: &Sketch, points: &[Point], colour: Colour) {
    sketch.line(points, 0.22, colour);
    for end in [points[0], points[points.len() - 1]] {
        sketch.dot(end, 0.3, colour);
    }
}

fn channel(sketch: &Sketch, wire: Wire, colour: Colour) {
    let palette = &sketch.pen.palette;
    let (pin, x) = (wire.pico_pin() as f64, wire.column() as f64);
    let lane = 12.2 + 0.46 * wire.0 as f64;
    // A gap on each side shows that the wire passes over the others.
    for x in [pin, x] {
        sketch.line(&[(x, 12.3), (x, lane)], 0.55, palette.card);
    }
    jumper(sketch, &[(pin, row('a')), (pin, lane), (x, lane), (x, row('a'))], colour);
    jumper(sketch, &[(x, row('h')), (x + 1.0, 0.5), (x + 1.0, GLASS_Y + 1.0)], colour);
    for legs in [[row('d'), row('g')], [row('j'), RAIL_Y]] {
        jumper(sketch, &legs.map(|y| (x, y)), palette.control);
    }
    sketch.block((x - 0.4, 4.3), (x + 0.4, 6.7), 0.35, TAN);
    for (band, y) in BANDS.into_iter().zip([4.9, 5.4, 5.9]) {
        sketch.line(&[(x - 0.4, y), (x + 0.4, y)], 0.25, band);
    }
    sketch.dot((x, RAIL_Y / 2.0), 0.55, AMBER);
    // Numbers of two digits would touch, side by side.
    let is_raised = !sketch.is_turned && pin > 9.0 && wire.pico_pin().is_multiple_of(2);
    let pin_y = if is_raised { 7.4 } else { 8.15 };
    sketch.label(&wire.pico_pin().to_string(), (pin, pin_y), Colour::WHITE);
    sketch.label(&wire.column().to_string(), (x, 9.5), palette.ink);
    if wire.0 == 1 {
        sketch.label("4.7 kΩ", (x - 1.9, 5.5), palette.ink);
        sketch.label("2.2 nF", (x - 1.9, RAIL_Y / 2.0), palette.ink);
    }
}
