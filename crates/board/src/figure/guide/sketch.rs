//! Draws in a breadboard's own units: x is the column, and y counts holes down from row j.

use orthoscan_drawing::Font;
use orthoscan_figures::prelude::*;

/// Parts have their own colours in every theme.
pub const METAL: Colour = Colour::rgb(0xa9, 0xb0, 0xb7);

pub struct Sketch<'a> {
    pub pen: &'a Pen,
    /// From one hole to the next, in pixels.
    pub pitch: f64,
    /// A tall frame has the drawing turned clockwise, with the USB socket on top.
    pub is_turned: bool,
    middle: Point,
}

impl<'a> Sketch<'a> {
    /// Fits `view` into the pen's frame.
    pub fn new(pen: &'a Pen, view: Rect) -> Self {
        let Frame { width, height, .. } = pen.frame;
        let is_turned = height > width;
        let pitch = (width.max(height) / view.width()).min(width.min(height) / view.height());
        Self { pen, pitch, is_turned, middle: view.middle() }
    }

    pub fn place(&self, (x, y): Point) -> Point {
        let (x, y) = (self.pitch * (x - self.middle.0), self.pitch * (y - self.middle.1));
        let (x, y) = if self.is_turned { (-y, x) } else { (x, y) };
        (self.pen.frame.width / 2.0 + x, self.pen.frame.height / 2.0 + y)
    }

    pub fn block(&self, from: Point, to: Point, radius: f64, colour: Colour) {
        let rect = Rect::between(self.place(from), self.place(to));
        self.pen.rounded(rect, radius * self.pitch, colour);
    }

    pub fn line(&self, points: &[Point], width: f64, colour: Colour) {
        self.pen.path(points.iter().map(|&it| self.place(it)), colour, width * self.pitch);
    }

    pub fn dot(&self, at: Point, radius: f64, colour: Colour) {
        self.pen.dot(self.place(at), radius * self.pitch, colour);
    }

    /// Upright either way, and no larger than the holes leave room for.
    pub fn label(&self, text: &str, at: Point, colour: Colour) {
        let room = if self.is_turned { 0.95 } else { 0.8 } * self.pitch / self.pen.frame.em;
        self.pen.text(text, self.place(at), Align::Centre, colour, Font::bold(room.min(1.05)));
    }
}
