//! Where the whole panel falls in a frame, and the glass around its picture.

use std::ops::Range;

use orthoscan_drawing::Raster;
use orthoscan_engine::Scene;

use crate::prelude::*;

pub struct Geometry {
    rows: usize,
    columns: usize,
    stripes: usize,
    pub pitch: f64,
    pub visible: Rect,
}

impl Geometry {
    pub fn new(scene: &Scene, frame: Frame) -> Self {
        let em = frame.em;
        let rows = scene.panel.rows;
        let columns = scene.panel.columns;
        let room = Rect { left: 3.6 * em, top: 2.0 * em, ..frame.rect().grown(-0.6 * em) };
        let fitted = (room.width() / columns as f64).min(room.height() / rows as f64);
        let pitch = fitted.clamp(1e-3, 4.0 * em);
        let visible = Rect::around(room.middle(), pitch * columns as f64, pitch * rows as f64);
        Self {
            rows,
            columns,
            stripes: if scene.picture.is_colour() { 3 } else { 1 },
            pitch,
            visible,
        }
    }

    pub fn pixel_at(&self, (x, y): Point) -> Option<Pixel> {
        self.visible.contains((x, y)).then(|| Pixel {
            row: ((y - self.visible.top) / self.pitch) as usize,
            column: ((x - self.visible.left) / self.pitch * self.stripes as f64) as usize,
        })
    }

    pub fn cell(&self, pixel: Pixel) -> Rect {
        let width = self.pitch / self.stripes as f64;
        let corner = (width * pixel.column as f64, self.pitch * pixel.row as f64);
        Rect::sized(corner, width, self.pitch).shifted((self.visible.left, self.visible.top))
    }

    /// The metal that feeds some rows, left of the glass.
    pub fn row_lead(&self, rows: Range<usize>, em: f64) -> Rect {
        let corner =
            (self.visible.left - 1.6 * em, self.visible.top + self.pitch * rows.start as f64);
        Rect::sized(corner, 1.2 * em, self.pitch * rows.len() as f64)
    }

    pub fn draw(&self, pen: &Pen, picture: &Raster, between: Colour) {
        let Self { visible, pitch, .. } = *self;
        let em = pen.frame.em;
        pen.fill(visible.grown(0.4 * em), pen.palette.glass.mix(pen.palette.glass_dark, 0.3));
        pen.fill(visible.grown(0.3 * em), between);
        pen.fill(self.row_lead(0..self.rows, em), pen.palette.rule);
        pen.raster(picture, visible, visible);
        if pitch >= 4.0 {
            for y in (1..self.rows).map(|row| visible.top + pitch * row as f64) {
                pen.rule((visible.left, y), (visible.right, y), between);
            }
            for x in (1..self.columns).map(|column| visible.left + pitch * column as f64) {
                pen.rule((x, visible.top), (x, visible.bottom), between);
            }
        }
    }
}
