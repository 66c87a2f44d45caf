//! Where the generator's parts lie, in units that are scaled to the frame as a whole.

use orthoscan_drawing::{Font, Palette, Segment, Stroke};

use crate::common::passive::Stage;
use crate::prelude::*;

const WIDTH: f64 = 500.0;
const HEIGHT: f64 = 220.0;
pub const SELECT_X: f64 = 90.0;
pub const DATA_X: f64 = 142.0;
pub const GATE_X: f64 = 190.0;
pub const COUNTER_X: f64 = 268.0;
pub const COUNTER_WIDTH: f64 = 56.0;
pub const CONTACT_X: f64 = 374.0;
pub const TOP: f64 = 26.0;
pub const BOTTOM: f64 = 218.0;
pub const MIDDLE: f64 = (TOP + BOTTOM) / 2.0;
pub const WIRE: f64 = 1.6;
pub const NOTE: Font = Font::normal(14.0);

/// The plan's height at a point of the frame, if the point is over the gates.
pub fn height_over_gates(frame: Frame, (x, y): Point) -> Option<f64> {
    let (corner, scale) = fit(frame);
    (0.0..COUNTER_X).contains(&((x - corner.0) / scale)).then_some((y - corner.1) / scale)
}

/// The plan's top left corner in a frame, and the size of its unit.
fn fit(frame: Frame) -> (Point, f64) {
    let scale = (frame.width / WIDTH).min(frame.height / HEIGHT);
    (((frame.width - WIDTH * scale) / 2.0, (frame.height - HEIGHT * scale) / 2.0), scale)
}

/// A pen that takes the plan's units, for the sizes of fonts too.
#[derive(Clone, Copy)]
pub struct Plan<'a> {
    pub pen: &'a Pen,
    pub palette: Palette,
    stage: Stage,
    origin: Point,
    scale: f64,
}

impl<'a> Plan<'a> {
    pub fn new(pen: &'a Pen, stage: Stage) -> Self {
        let (origin, scale) = fit(pen.frame);
        Self { pen, palette: pen.palette, stage, origin, scale }
    }

    /// The same, with its origin at a point.
    pub fn about(self, origin: Point) -> Self {
        Self { origin: self.at(origin), ..self }
    }

    /// Draws a part, and tells it whether its stage has come. Until then it is a ghost.
    pub fn at_stage(self, stage: Stage, draw: impl FnOnce(bool)) {
        let has_come = self.stage >= stage;
        self.pen.faded(if has_come { 1.0 } else { 0.3 }, |_| draw(has_come));
    }

    fn at(self, (x, y): Point) -> Point {
        (self.origin.0 + self.scale * x, self.origin.1 + self.scale * y)
    }

    pub fn text(self, text: &str, at: Point, align: Align, colour: Colour, font: Font) {
        let font = Font { size: font.size * self.scale / self.pen.frame.em, ..font };
        self.pen.text(text, self.at(at), align, colour, font);
    }

    pub fn wire(self, points: &[Point], colour: Colour, width: f64) {
        self.pen.path(points.iter().map(|&point| self.at(point)), colour, width * self.scale);
    }

    pub fn curve(self, segments: &[Segment], colour: Colour, width: f64) {
        let placed = segments.iter().map(|segment| segment.map(|point| self.at(point)));
        self.pen.curve(placed, Stroke::new(colour, width * self.scale));
    }

    pub fn dot(self, centre: Point, radius: f64, colour: Colour) {
        self.pen.dot(self.at(centre), radius * self.scale, colour);
    }

    /// A rounded box about a point.
    pub fn block(self, middle: Point, size: (f64, f64), fill: Colour, edge: Option<Colour>) {
        let rect = Rect::around(self.at(middle), size.0 * self.scale, size.1 * self.scale);
        self.pen.rounded(rect, 4.0 * self.scale, fill);
        if let Some(edge) = edge {
            self.pen.rounded(rect, 4.0 * self.scale, Stroke::new(edge, WIRE * self.scale));
        }
    }
}
