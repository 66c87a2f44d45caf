//! The x-y chart. It records what it plots, for [`crate::Drawing::tables`].

mod axis;
mod labels;
pub mod spectrum;

use std::sync::Arc;

pub use axis::{Axis, Scales};
pub use labels::{Label, spread};

use crate::{Align, Colour, Pen, Point, Rect, Series, Shape, thin};

/// Its methods take values on the axes, not places in the frame.
pub struct Chart<'a> {
    pen: &'a Pen,
    pub plot: Rect,
    pub scales: Scales<'a>,
    /// The names of the axes, unless nothing is recorded.
    recorded_axes: Option<Arc<[String; 2]>>,
}

/// Equal parts of the frame, side by side where there is room and stacked where there is not.
pub fn panes<const COUNT: usize>(pen: &Pen) -> [Rect; COUNT] {
    let whole = pen.frame.rect();
    std::array::from_fn(|index| {
        let from = index as f64 / COUNT as f64;
        let to = (index + 1) as f64 / COUNT as f64;
        if whole.width() > whole.height() {
            Rect { left: from * whole.right, right: to * whole.right, ..whole }
        } else {
            Rect { top: from * whole.bottom, bottom: to * whole.bottom, ..whole }
        }
    })
}

/// `count` + 1 even values from 0 to `end`.
pub fn steps(end: f64, count: u32) -> impl Iterator<Item = f64> + Clone {
    (0..=count).map(move |step| end * f64::from(step) / f64::from(count))
}

impl<'a> Chart<'a> {
    /// Draws the axes. The name of the vertical one is the chart's title.
    pub fn new(pen: &'a Pen, pane: Rect, x: impl Into<Axis<'a>>, y: impl Into<Axis<'a>>) -> Self {
        let chart = Self::over(pen, Scales::new(pen.frame, pane, x, y));
        chart.axes();
        chart
    }

    /// Without axes, for a cursor on the layer above them.
    pub fn over(pen: &'a Pen, scales: Scales<'a>) -> Self {
        let names = [scales.x.name, scales.y.name].map(str::to_owned);
        Self { pen, plot: scales.plot, scales, recorded_axes: Some(Arc::new(names)) }
    }

    /// A small chart that fills `plot`, whose caller marks only the values that matter. It draws no
    /// axes and records nothing.
    pub fn bare(pen: &'a Pen, plot: Rect, x: (f64, f64), y: (f64, f64)) -> Self {
        let [x, y] = [x, y].map(|(low, high)| Axis::linear("", low, high));
        Self { pen, plot, scales: Scales { plot, x, y }, recorded_axes: None }
    }

    /// For marks that are no data, or a figure that makes a better table itself.
    pub fn unrecorded(self) -> Self {
        Self { recorded_axes: None, ..self }
    }

    pub fn axes(&self) {
        self.vertical_axis();
        self.horizontal_axis();
    }

    fn vertical_axis(&self) {
        let Self { pen, plot, scales, .. } = *self;
        let em = pen.frame.em;
        let palette = &pen.palette;
        pen.heading(
            scales.y.name,
            (plot.left - 2.3 * em, plot.top - 1.1 * em),
            Align::Left,
            palette.ink,
        );
        for value in scales.y.ticks((plot.height() / (1.7 * em)).min(11.0)) {
            let (_, y) = self.at((scales.x.low, value));
            let colour = palette.rule.alpha(if value == 0.0 { 1.0 } else { 0.6 });
            pen.rule((plot.left, y), (plot.right, y), colour);
            pen.label(
                scales.y.label(value),
                (plot.left - 0.4 * em, y),
                Align::Right,
                palette.muted,
            );
        }
    }

    fn horizontal_axis(&self) {
        let Self { pen, plot, scales, .. } = *self;
        let em = pen.frame.em;
        let muted = pen.palette.muted;
        pen.label(scales.x.name, (plot.middle().0, plot.bottom + 1.85 * em), Align::Centre, muted);
        pen.rule((plot.left, plot.bottom), (plot.right, plot.bottom), muted);
        let sample = scales.x.ticks(6.0).into_iter().map(|it| pen.label_width(&scales.x.label(it)));
        let pitch = sample.fold(1.4 * em, f64::max) + 1.2 * em;
        for value in scales.x.ticks(plot.width() / pitch) {
            let (x, _) = self.at((value, scales.y.low));
            let text = scales.x.label(value);
            let middle = x.min(pen.frame.width - pen.label_width(&text) / 2.0);
            pen.rule((x, plot.bottom), (x, plot.bottom + 0.25 * em), muted);
            pen.label(text, (middle, plot.bottom + 0.85 * em), Align::Centre, muted);
        }
    }

    /// Where a pair of values falls in the frame.
    pub fn at(&self, point: Point) -> Point {
        self.scales.at(point)
    }

    pub fn x(&self, value: f64) -> f64 {
        self.at((value, 0.0)).0
    }

    pub fn y(&self, value: f64) -> f64 {
        self.at((0.0, value)).1
    }

    fn record(&self, colour: Colour, name: Option<&str>, points: Vec<Point>) {
        if let Some(axes) = self.recorded_axes.clone() {
            self.pen.add(Shape::Series(Series {
                axes,
                colour,
                name: name.map(Into::into),
                points,
            }));
        }
    }

    /// Records the points that are numbers, and gives as many of their places as can be seen.
    fn plotted(&self, points: impl IntoIterator<Item = Point>, colour: Colour) -> Vec<Point> {
        let points: Vec<Point> = points.into_iter().filter(|(x, y)| !(x + y).is_nan()).collect();
        let places: Vec<Point> = points.iter().map(|&point| self.at(point)).collect();
        self.record(colour, None, points);
        thin::corners(thin::by_column(&places, self.pen.frame.density))
    }

    pub fn trace(&self, points: impl IntoIterator<Item = Point>, colour: Colour) {
        self.line(points, colour, 1.0);
    }

    /// `weight` is a share of a trace's width.
    pub fn line(&self, points: impl IntoIterator<Item = Point>, colour: Colour, weight: f64) {
        self.pen.path(self.plotted(points, colour), colour, weight * self.pen.trace_width());
    }

    /// A stepped line whose first value lasts from 0 to 1, the next from 1 to 2, and so on.
    pub fn steps(&self, values: impl IntoIterator<Item = f64>, colour: Colour, weight: f64) {
        let edges = |(value, x): (f64, u32)| [x, x + 1].map(|x| (f64::from(x), value));
        self.line(values.into_iter().zip(0..).flat_map(edges), colour, weight);
    }

    pub fn dashed(&self, points: impl IntoIterator<Item = Point>, colour: Colour) {
        self.pen.dashed_path(self.plotted(points, colour), colour, self.pen.trace_width());
    }

    /// Bars that rise or fall from zero. `width` is in CSS pixels.
    pub fn bars(&self, points: impl IntoIterator<Item = Point>, width: f64, colour: Colour) {
        let points: Vec<Point> = points.into_iter().collect();
        let (_, zero) = self.at((0.0, 0.0));
        for &point in &points {
            let (x, y) = self.at(point);
            self.pen.fill(Rect::between((x - width / 2.0, y), (x + width / 2.0, zero)), colour);
        }
        self.record(colour, None, points);
    }

    /// Shades the whole height between two values.
    pub fn band(&self, from: f64, to: f64, colour: Colour) {
        let [left, right] = [from, to].map(|x| self.at((x, 0.0)).0);
        self.pen.fill(Rect { left, right, ..self.plot }, colour);
    }

    /// A dashed line across the chart.
    pub fn level(&self, y: f64, colour: Colour) {
        self.pen.dashed_rule((self.plot.left, self.plot.right), self.at((0.0, y)).1, colour);
    }

    /// An upright hairline.
    pub fn cursor(&self, x: f64, colour: Colour) {
        self.band(x, x, colour);
    }

    /// `radius` is in ems.
    pub fn dot(&self, point: Point, radius: f64, colour: Colour) {
        self.record(colour, None, vec![point]);
        self.pen.dot(self.at(point), radius * self.pen.frame.em, colour);
    }

    /// A hollow dot, for a value that was printed and not computed.
    pub fn ring(&self, point: Point, colour: Colour) {
        self.dot(point, 0.33, colour);
        self.pen.dot(self.at(point), 0.19 * self.pen.frame.em, self.pen.palette.card);
    }
}
