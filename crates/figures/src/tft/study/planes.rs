//! The bit plane that each field carries.

use orthoscan_drawing::Raster;
use orthoscan_engine::tft::ActiveMatrix;
use orthoscan_words::units::{fixed, volts};

use super::remark;
use super::sum::sum;
use crate::common::glass::mark_pixel;
use crate::prelude::*;
use crate::tft::edits::Filter;
use crate::tft::now::now;
use crate::tft::words;

pub fn readings(cx: &Context) -> Vec<Part> {
    let panel = cx.active_matrix();
    let count = tn!(
        panel.fields().len(),
        "Drivers with {levels} levels make {shades} shades in {count} field.",
        "Drivers with {levels} levels make {shades} shades in {count} fields, because the buses change between fields.",
        levels = panel.fields()[0].bus_v.len(),
        shades = panel.shades()
    );
    let quad = (Filter::of(panel.scene()) == Filter::Quad).then(|| {
        t!("A quad pixel is red and green above blue and white. Its white gets the luminance of the other three, which brightens the picture and pales its colours.")
    });
    parts![Part::live(sum), remark([Some(count), quad])]
}

#[derive(Hash)]
pub struct Planes;

impl Canvas for Planes {
    fn description(&self, _: &Context) -> String {
        t!("The bit plane that each field carries")
    }

    fn height(&self, _: &Context) -> f64 {
        super::HEIGHT
    }

    fn still(&self, cx: &Context, pen: &Pen) {
        let panel = cx.active_matrix();
        let picture = panel.picture();
        let palette = &pen.palette;
        let gap = 0.8 * pen.frame.em;
        for (index, place) in places(pen.frame, &panel).into_iter().enumerate() {
            let field = &panel.fields()[index];
            let last = field.bus_v.len() - 1;
            let tone = |level: usize| palette.card.mix(palette.column, level as f64 / last as f64);
            let tones: Vec<Colour> = (0..=last).map(tone).collect();
            let plane = Raster::new(panel.rows(), picture.columns(), |row, column| {
                tones[field.level(picture.shade(row, column))]
            });
            pen.raster(&plane, place, place);
            pen.outline(place, palette.muted, 1.0);
            let (x, _) = place.middle();
            let title = words::field_title(index, field);
            pen.heading(title, (x, place.top - gap), Align::Centre, palette.ink);
            let low = fixed(field.bus_v[0], 2);
            let buses = t!("empty {low}, filled {high}", low, high = volts(field.bus_v[last]));
            pen.label(buses, (x, place.bottom + gap), Align::Centre, palette.column);
        }
    }

    /// The row that is being read, and the probed pixel in every plane.
    fn moving(&self, cx: &Context, pen: &Pen) {
        let now = now(cx);
        for (index, place) in places(pen.frame, &now.panel).into_iter().enumerate() {
            let width = place.width() / now.panel.picture().columns() as f64;
            let height = place.height() / now.panel.rows() as f64;
            let top = |row: usize| place.top + height * row as f64;
            if index == now.slot.field {
                let row = Rect::sized((place.left, top(now.slot.row)), place.width(), height);
                pen.outline(row, pen.palette.row, pen.trace_width());
            }
            let left = place.left + width * now.probe.column as f64;
            let cell = Rect::sized((left, top(now.probe.row)), width, height);
            mark_pixel(pen, cell, pen.palette.glass_pixel, 1.4);
        }
    }
}

/// Where each field's plane goes: in the number of lines that makes the planes largest.
fn places(frame: Frame, panel: &ActiveMatrix) -> Vec<Rect> {
    let count = panel.fields().len();
    let size = &panel.scene().panel;
    let aspect = size.columns as f64 / size.rows as f64;
    let pitch_x = |across: usize| frame.width / across as f64;
    let pitch_y = |across: usize| frame.height / count.div_ceil(across) as f64;
    let width = |across: usize| {
        (pitch_x(across) - frame.em).min((pitch_y(across) - 3.0 * frame.em) * aspect).max(1.0)
    };
    let across = (1..=count).max_by(|&a, &b| width(a).total_cmp(&width(b))).unwrap_or(1);
    let place = |index: usize| {
        let x = ((index % across) as f64 + 0.5) * pitch_x(across);
        let y = ((index / across) as f64 + 0.5) * pitch_y(across);
        Rect::around((x, y), width(across), width(across) / aspect)
    };
    (0..count).map(place).collect()
}
