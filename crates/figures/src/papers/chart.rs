//! Our version of a printed plot, with each curve named where it is.

use orthoscan_drawing::chart::{Axis, Chart, Label, Scales};
use orthoscan_drawing::{Palette, extremes};
use orthoscan_studies::papers::{FindingChart, Series, Stroke};

use super::findings;
use crate::prelude::*;

/// A waveform with more points than this has too many edges for a trace of full width.
const MOST_POINTS: usize = 500;

/// The chart of the item with this id.
#[derive(Hash)]
pub struct Plot {
    pub id: &'static str,
}

impl Plot {
    fn chart(&self, cx: &Context) -> Option<FindingChart> {
        findings::outcome(cx, self.id)?.ok()?.chart.clone()
    }
}

impl Canvas for Plot {
    fn description(&self, cx: &Context) -> String {
        let Some(FindingChart { axes: [x, y], series, .. }) = self.chart(cx) else {
            return String::new();
        };
        let curves = series.iter().filter(|series| !series.name.is_empty()).filter_map(course);
        let sentences: Vec<_> = [t!("{y}, against {x}.", y, x)].into_iter().chain(curves).collect();
        sentences.join(" ")
    }

    fn still(&self, cx: &Context, pen: &Pen) {
        let Some(plot) = self.chart(cx) else { return };
        let labels: Vec<Label> =
            plot.series.iter().filter_map(|series| end_label(series, &pen.palette)).collect();
        let scales = Scales::new(pen.frame, pen.frame.rect(), x_axis(&plot), y_axis(&plot));
        let names = labels.iter().map(|label| &label.text);
        let chart = Chart::over(pen, scales.with_room_for(pen.frame, names));
        chart.axes();
        for series in &plot.series {
            draw(&chart, series, colour(series, &pen.palette));
        }
        chart.end_labels(&labels);
    }

    fn height(&self, _: &Context) -> f64 {
        19.0
    }
}

/// Where a curve starts and ends, in words.
fn course(series: &Series) -> Option<String> {
    let [first, .., last] = series.points[..] else { return None };
    let [x0, y0, x1, y1] = [first.0, first.1, last.0, last.1].map(|it| units::trimmed(it, 2));
    Some(t!("{name}: from {y0} at {x0} to {y1} at {x1}.", name = series.name, y0, x0, y1, x1))
}

fn colour(series: &Series, palette: &Palette) -> Colour {
    [palette.row, palette.column, palette.pixel, palette.off][series.family % 4]
}

fn end_label(series: &Series, palette: &Palette) -> Option<Label> {
    let point = *series.points.last()?;
    (!series.name.is_empty() && series.named_at.is_none()).then(|| Label {
        text: series.name.clone(),
        point,
        colour: colour(series, palette),
    })
}

fn points(plot: &FindingChart) -> impl Iterator<Item = &Point> {
    plot.series.iter().flat_map(|series| &series.points)
}

/// From zero, if the values come near it.
fn x_axis(plot: &FindingChart) -> Axis<'_> {
    let name = &plot.axes[0];
    let (low, high) = extremes(points(plot).map(|point| point.0));
    if plot.is_logarithmic[0] {
        return Axis::logarithmic(name, low, high);
    }
    Axis::linear(name, if low > 0.12 * high { low } else { 0.0 }, high)
}

fn y_axis(plot: &FindingChart) -> Axis<'_> {
    let name = &plot.axes[1];
    let (low, high) = extremes(points(plot).map(|point| point.1));
    if plot.is_logarithmic[1] {
        return Axis::logarithmic(name, low, high);
    }
    let margin = 0.06 * (high - low);
    let bottom = if (0.0..0.5 * high).contains(&low) { 0.0 } else { low - margin };
    Axis::linear(name, bottom, high + margin)
}

fn draw(chart: &Chart, series: &Series, colour: Colour) {
    let points = series.points.iter().copied();
    match series.stroke {
        Stroke::Solid if points.len() > MOST_POINTS => chart.line(points, colour, 0.5),
        Stroke::Solid => chart.trace(points, colour),
        Stroke::Dashed => chart.dashed(points, colour),
        Stroke::Dots => points.for_each(|point| chart.dot(point, 0.24, colour)),
        Stroke::Rings => points.for_each(|point| chart.ring(point, colour)),
    }
    if let Some((index, by)) = series.named_at {
        chart.note(&series.name, series.points[index], by, colour);
    }
}
