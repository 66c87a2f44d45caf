//! Paints lines, curves and other outlines, which are placed more finely than whole pixels.

use orthoscan_drawing::{Colour, Paint, Point, Rect, Segment, Stroke};
use plotters::prelude::{Color, DrawingBackend, RGBAColor};

use super::{Painter, SUBPIXELS, whole};

impl Painter {
    fn subpixel(&self, point: Point) -> (i32, i32) {
        let (x, y) = self.device(point);
        whole((SUBPIXELS * x, SUBPIXELS * y))
    }

    /// In whole device pixels.
    fn width_of(&self, stroke: Stroke) -> f64 {
        (stroke.width * self.density).round().max(1.0)
    }

    /// Runs `draw` in subpixels, with the stroke's dashes and its width.
    fn stroked(&mut self, stroke: Stroke, draw: impl FnOnce(&mut Self, u32)) {
        self.use_subpixels(true);
        if let Some(lengths) = stroke.dash {
            let lengths = lengths.map(|length| SUBPIXELS * (length * self.density).round());
            let _ = self.context.set_line_dash(&js_sys::Float64Array::from(&lengths[..]));
        }
        draw(self, (SUBPIXELS * self.width_of(stroke)) as u32);
        if stroke.dash.is_some() {
            let _ = self.context.set_line_dash(&js_sys::Array::new());
        }
    }

    pub fn line(&mut self, points: &[Point], stroke: Stroke) {
        // Steps are sharpest on the pixel grid, and curves smoothest off it.
        let is_stepped = points.windows(2).all(|it| it[0].0 == it[1].0 || it[0].1 == it[1].1);
        let centring = self.width_of(stroke) % 2.0 / 2.0;
        let place = |at: f64| SUBPIXELS * if is_stepped { at.round() + centring } else { at };
        let points = points.iter().map(|&point| self.device(point));
        let mut points: Vec<(i32, i32)> =
            points.map(|(x, y)| whole((place(x), place(y)))).collect();
        points.dedup();
        let colour = self.rgba(stroke.colour);
        self.stroked(stroke, |painter, width| {
            let _ = painter.backend.draw_path(points, &colour.stroke_width(width));
        });
    }

    pub fn polygon(&mut self, corners: &[Point], colour: Colour) {
        self.use_subpixels(true);
        self.state.fill = None;
        let corners: Vec<(i32, i32)> = corners.iter().map(|&it| self.subpixel(it)).collect();
        let _ = self.backend.fill_polygon(corners, &self.rgba(colour).filled());
    }

    pub fn circle(&mut self, centre: Point, radius: f64, paint: Paint) {
        let centre = self.subpixel(centre);
        let radius = (SUBPIXELS * radius * self.density).round() as u32;
        match paint {
            Paint::Fill(colour) => {
                self.use_subpixels(true);
                self.state.fill = None;
                let _ = self.backend.draw_circle(centre, radius, &self.rgba(colour).filled(), true);
            }
            Paint::Stroke(stroke) => self.stroked(stroke, |painter, width| {
                let style = painter.rgba(stroke.colour).stroke_width(width);
                let _ = painter.backend.draw_circle(centre, radius, &style, false);
            }),
        }
    }

    pub fn curve(&mut self, segments: &[Segment], paint: Paint) {
        self.use_subpixels(false);
        let context = &self.context;
        context.begin_path();
        for &segment in segments {
            match segment.map(|point| self.device(point)) {
                Segment::Move((x, y)) => context.move_to(x, y),
                Segment::Line((x, y)) => context.line_to(x, y),
                Segment::Quadratic(a, (x, y)) => context.quadratic_curve_to(a.0, a.1, x, y),
                Segment::Cubic(a, b, (x, y)) => context.bezier_curve_to(a.0, a.1, b.0, b.1, x, y),
                Segment::Close => context.close_path(),
            }
        }
        self.paint_path(paint);
    }

    pub fn rounded(&mut self, rect: Rect, radius: f64, paint: Paint) {
        self.use_subpixels(false);
        let centring = match paint {
            Paint::Fill(_) => 0.0,
            Paint::Stroke(stroke) => self.width_of(stroke) % 2.0 / 2.0,
        };
        let rect = self.snapped(rect).shifted((centring, centring));
        let radius = radius * self.density;
        self.context.begin_path();
        let _ = self.context.round_rect_with_f64(
            rect.left,
            rect.top,
            rect.width(),
            rect.height(),
            radius,
        );
        self.paint_path(paint);
    }

    /// Fills or strokes the context's current path.
    fn paint_path(&mut self, paint: Paint) {
        let css =
            |RGBAColor(red, green, blue, alpha)| format!("rgba({red},{green},{blue},{alpha})");
        match paint {
            Paint::Fill(colour) => {
                if !self.keeps_fill(colour) {
                    self.context.set_fill_style_str(&css(self.rgba(colour)));
                }
                self.context.fill();
            }
            Paint::Stroke(stroke) => self.stroked(stroke, |painter, width| {
                painter.context.set_stroke_style_str(&css(painter.rgba(stroke.colour)));
                painter.context.set_line_width(f64::from(width));
                painter.context.stroke();
            }),
        }
    }
}
