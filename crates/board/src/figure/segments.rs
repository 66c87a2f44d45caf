//! Where a glass's segments lie in a frame.

use std::f64::consts::PI;

use orthoscan_figures::prelude::*;

use super::Crossing;
use crate::{GlassMap, Segment};

/// A character's cell, in the glass's own units.
const PITCH: f64 = 100.0;
const HEIGHT: f64 = 150.0;
/// How far the characters lean to the right, for each unit of height.
const SLANT: f64 = 0.08;

/// A straight bar with round ends. A colon has two, and every other segment one.
pub struct Bar {
    pub crossing: Crossing,
    ends: [Point; 2],
    radius: f64,
}

impl Bar {
    /// Its corners, `margin` outside its edge.
    pub fn outline(&self, margin: f64) -> Vec<Point> {
        let [from, to] = self.ends;
        let radius = self.radius + margin;
        let heading = (to.1 - from.1).atan2(to.0 - from.0);
        let cap = |(x, y): Point, facing: f64| {
            let angles = (-6..=6).map(move |step| facing + f64::from(step) * PI / 12.0);
            angles.map(move |angle| (x + radius * angle.cos(), y + radius * angle.sin()))
        };
        cap(to, heading).chain(cap(from, heading + PI)).collect()
    }

    /// From its middle line, in radii.
    pub fn distance(&self, (x, y): Point) -> f64 {
        let [from, to] = self.ends;
        let dx = to.0 - from.0;
        let dy = to.1 - from.1;
        let along = ((x - from.0) * dx + (y - from.1) * dy) / (dx * dx + dy * dy).max(1e-9);
        let along = along.clamp(0.0, 1.0);
        (x - from.0 - along * dx).hypot(y - from.1 - along * dy) / self.radius
    }
}

/// As large as fits, in the middle of the frame.
pub fn bars(map: &GlassMap, frame: Frame) -> Vec<Bar> {
    let radius = if map.has_fourteen_strokes() { 4.25 } else { 6.0 };
    let (width, height) = (map.characters() as f64 * PITCH, HEIGHT);
    let scale = 0.92 * (frame.width / (width + 24.0)).min(frame.height / (height + 12.0));
    let (middle_x, middle_y) = frame.rect().middle();
    let place = |(x, y): Point| {
        (middle_x + scale * (x - width / 2.0), middle_y + scale * (y - height / 2.0))
    };
    let mut bars = Vec::new();
    for crossing in map.pairs() {
        for ends in lines(map, crossing) {
            bars.push(Bar { crossing, ends: ends.map(place), radius: scale * radius });
        }
    }
    bars
}

/// The middle lines of a crossing's bars, in the glass's own units.
fn lines(map: &GlassMap, (common, line): Crossing) -> Vec<[Point; 2]> {
    let Some(Segment { character, stroke }) = map.segment(common, line) else { return Vec::new() };
    let point =
        |x: f64, y: f64| (character as f64 * PITCH + 4.0 + x + SLANT * (HEIGHT / 2.0 - y), y);
    let upright = upright_lines(stroke, map.has_fourteen_strokes());
    upright.iter().map(|&[x, y, to_x, to_y]| [point(x, y), point(to_x, to_y)]).collect()
}

/// Each is the x and y of one end and then of the other, within a character's cell.
fn upright_lines(stroke: char, is_starburst: bool) -> &'static [[f64; 4]] {
    match stroke {
        'A' => &[[26.0, 14.0, 62.0, 14.0]],
        'B' => &[[73.0, 25.0, 73.0, 64.0]],
        'C' => &[[73.0, 86.0, 73.0, 125.0]],
        'D' => &[[26.0, 136.0, 62.0, 136.0]],
        'E' => &[[15.0, 86.0, 15.0, 125.0]],
        'F' => &[[15.0, 25.0, 15.0, 64.0]],
        'G' if is_starburst => &[[23.0, 75.0, 38.0, 75.0]],
        'G' => &[[26.0, 75.0, 62.0, 75.0]],
        'H' => &[[25.0, 28.0, 34.0, 62.0]],
        'I' => &[[44.0, 25.0, 44.0, 64.0]],
        'J' => &[[63.0, 28.0, 54.0, 62.0]],
        'K' => &[[50.0, 75.0, 65.0, 75.0]],
        'L' => &[[54.0, 88.0, 63.0, 122.0]],
        'M' => &[[44.0, 86.0, 44.0, 125.0]],
        'N' => &[[34.0, 88.0, 25.0, 122.0]],
        'P' => &[[93.0, 136.0, 93.0, 136.0]],
        'Q' => &[[88.0, 12.0, 87.0, 22.0]],
        _ => &[[-6.0, 52.0, -6.0, 52.0], [-6.0, 98.0, -6.0, 98.0]],
    }
}
