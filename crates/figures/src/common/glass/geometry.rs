//! Where the panel's pixels fall in a frame, under zoom and pan.

use std::ops::Range;

use orthoscan_engine::Scene;
use orthoscan_engine::scene::Panel;

use super::Viewport;
use crate::prelude::*;

/// In ems, before any zoom.
const LARGEST_PITCH: f64 = 4.0;
/// In ems. A panel of one or two pixels may grow to this.
const SMALLEST_PANEL: f64 = 10.0;

/// The column electrodes under each pixel.
pub fn stripes(scene: &Scene) -> usize {
    if scene.picture.is_colour() { 3 } else { 1 }
}

#[derive(Clone, Copy)]
pub struct Geometry {
    pub rows: usize,
    /// Column electrodes, of which a colour pixel has three side by side.
    pub columns: usize,
    /// A pixel's height and width.
    pub pitch: f64,
    /// A column electrode's width.
    pub stripe: f64,
    /// The part of the frame that the glass may fill.
    room: Rect,
    /// All pixels, in view or not.
    pub whole: Rect,
    pub visible: Rect,
}

impl Geometry {
    pub fn new(scene: &Scene, viewport: Viewport, frame: Frame) -> Self {
        Self::of_panel(&scene.panel, stripes(scene), viewport, frame)
    }

    pub fn of_panel(panel: &Panel, stripes: usize, viewport: Viewport, frame: Frame) -> Self {
        let rows = panel.rows as f64;
        let columns = panel.columns as f64;
        let room = frame.inset([2.6 + 0.5 * f64::from(panel.rows.ilog10()), 2.0, 0.6, 0.6]);
        let largest = LARGEST_PITCH.max(SMALLEST_PANEL / rows.max(columns)) * frame.em;
        let fitted = (room.width() / columns).min(room.height() / rows).min(largest);
        let mut pitch = fitted * viewport.zoom;
        if pitch * frame.density >= 6.0 {
            // Whole device pixels keep the gaps even.
            pitch = (pitch * frame.density).floor() / frame.density;
        }
        let left = room.left + offset(room.width(), pitch * columns, viewport.centre.0);
        let top = room.top + offset(room.height(), pitch * rows, viewport.centre.1);
        let whole = Rect::sized((left.round(), top.round()), pitch * columns, pitch * rows);
        Self {
            rows: panel.rows,
            columns: panel.columns * stripes,
            pitch,
            stripe: pitch / stripes as f64,
            room,
            whole,
            visible: whole.within(room.grown(0.5)).unwrap_or(room),
        }
    }

    /// A point as shares of the panel's width and height.
    pub(super) fn share(&self, (x, y): Point) -> Point {
        ((x - self.whole.left) / self.whole.width(), (y - self.whole.top) / self.whole.height())
    }

    /// The middle of the view, in the same shares.
    pub(super) fn centre(&self) -> Point {
        self.share(self.room.middle())
    }

    pub fn pixel_at(&self, (x, y): Point) -> Option<Pixel> {
        self.visible.contains((x, y)).then(|| Pixel {
            row: (((y - self.whole.top) / self.pitch) as usize).min(self.rows - 1),
            column: (((x - self.whole.left) / self.stripe) as usize).min(self.columns - 1),
        })
    }

    /// The pixels under a straight stroke.
    pub fn pixels_along(&self, from: Point, to: Point) -> Vec<Pixel> {
        let steps = (2.0 * (to.0 - from.0).hypot(to.1 - from.1) / self.stripe).ceil().max(1.0);
        (0..=steps as usize)
            .map(|step| step as f64 / steps)
            .map(|share| (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1)))
            .filter_map(|point| self.pixel_at(point))
            .collect()
    }

    pub fn middle_of(&self, pixel: Pixel) -> Point {
        self.cell(pixel).middle()
    }

    pub fn cell(&self, pixel: Pixel) -> Rect {
        self.block(pixel.row..pixel.row + 1, pixel.column..pixel.column + 1)
    }

    pub fn block(&self, rows: Range<usize>, columns: Range<usize>) -> Rect {
        let x = |column: usize| self.whole.left + self.stripe * column as f64;
        let y = |row: usize| self.whole.top + self.pitch * row as f64;
        Rect::between((x(columns.start), y(rows.start)), (x(columns.end), y(rows.end)))
    }

    pub fn rows_in_view(&self) -> Range<usize> {
        let row = |y: f64| (((y - self.whole.top) / self.pitch + 0.5) as usize).min(self.rows);
        row(self.visible.top)..row(self.visible.bottom)
    }

    pub fn columns_in_view(&self) -> Range<usize> {
        let column =
            |x: f64| (((x - self.whole.left) / self.stripe + 0.5) as usize).min(self.columns);
        column(self.visible.left)..column(self.visible.right)
    }

    /// The metal that feeds some rows, left of the glass.
    pub fn row_lead(&self, rows: Range<usize>, em: f64) -> Rect {
        let band = self.block(rows, 0..1);
        let inset = if self.pitch >= 4.0 { 0.16 * self.pitch } else { 0.0 };
        let right = self.visible.left - 0.4 * em;
        Rect { left: right - 1.2 * em, top: band.top + inset, right, bottom: band.bottom - inset }
    }
}

/// Where the panel starts along one axis: centred if it fits, and otherwise leaving no gap.
fn offset(room: f64, size: f64, centre: f64) -> f64 {
    if size > room {
        (room / 2.0 - centre * size).clamp(room - size, 0.0)
    } else {
        (room - size) / 2.0
    }
}
