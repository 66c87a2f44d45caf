//! The two pixels side by side, with the names of their layers between them.

use super::light::state_colour;
use super::model::{self, PixelState};
use super::stack::{Heights, Stack};
use super::words;
use crate::common::names;
use crate::prelude::*;

#[derive(Hash)]
pub struct Molecules;

impl Canvas for Molecules {
    fn description(&self, cx: &Context) -> String {
        words::molecules(cx).unwrap_or_else(words::not_computed)
    }

    fn height(&self, _: &Context) -> f64 {
        27.0
    }

    fn moving(&self, cx: &Context, pen: &Pen) {
        let Some(moment) = model::moment(cx) else { return };
        let Frame { width, height, em, .. } = pen.frame;
        let gutter = 4.6 * em;
        let unit = ((width - gutter) / 4.4).min(height / 4.2);
        let heights = Heights::new(pen.frame, unit);
        for (state, side) in moment.pixels.iter().zip([-1.0, 1.0]) {
            let middle = width / 2.0 + side * (gutter / 2.0 + 1.1 * unit);
            Stack { pen, material: &moment.material, middle, unit }.draw(state, &heights);
            title(pen, state, middle);
        }
        name_layers(pen, &heights);
    }
}

fn title(pen: &Pen, state: &PixelState, middle: f64) {
    let em = pen.frame.em;
    let name = &state.name;
    let title = match state.pixel {
        Some(pixel) => t!("{name}: pixel {pixel}", name, pixel = names::pixel(pixel)),
        None => name.clone(),
    };
    let light = words::light(state.snapshot.light);
    let reading = t!("tilt {tilt}, light {light}", tilt = words::tilt(state), light);
    pen.heading(title, (middle, 0.7 * em), Align::Centre, state_colour(pen, state.is_on));
    pen.label(reading, (middle, 1.8 * em), Align::Centre, pen.palette.muted);
}

/// A word to a line, where the gutter is narrow.
fn name_layers(pen: &Pen, heights: &Heights) {
    let label = |name: &str, y: f64| {
        pen.label(name, (pen.frame.width / 2.0, y), Align::Centre, pen.palette.muted);
    };
    label(&t!("colour"), heights.colour);
    label(&t!("analyser"), heights.analyser);
    label(&t!("glass"), heights.upper_glass);
    let middle = heights.upper_glass.midpoint(heights.lower_glass);
    for (line, word) in t!("liquid crystal").split(' ').enumerate() {
        label(word, middle + (line as f64 - 0.5) * pen.frame.em);
    }
    label(&t!("glass"), heights.lower_glass);
    label(&t!("polariser"), heights.polariser);
    label(&t!("white light"), heights.lamp);
}
