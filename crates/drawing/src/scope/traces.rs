//! A scope's traces. Each is reduced to its lowest and highest value in every screen pixel, so its
//! size does not grow with the cycle's length.

use super::Scope;
use crate::{Colour, Pen, Point, extremes, thin};

/// The most steps that are looked at for one screen pixel of a repeating trace.
const MOST_SAMPLED: usize = 4096;
/// Forgives the rounding of a time that should fall on a step's edge.
const SLACK: f64 = 1e-6;

/// The value under the middle of a cursor that glides from one slot to the next.
pub fn step_at(values: &[f64], position: f64) -> f64 {
    values.get(position.round() as usize).or(values.last()).copied().unwrap_or(0.0)
}

impl Scope {
    /// A trace with one value for each slot.
    pub fn steps(&self, pen: &Pen, lane: usize, values: &[f64]) {
        let end = self.axis.window.end().min(values.len() as f64);
        let points = self.step_points(lane, values, 1.0, (self.axis.window.start, end));
        pen.path(points, self.lanes[lane].colour, self.step_width(pen, 1.0));
    }

    /// A periodic trace whose steps each last `length` slots of the axis. Later periods are paler.
    pub fn repeating_steps(&self, pen: &Pen, lane: usize, values: &[f64], length: f64) {
        let window = self.axis.window;
        let period = length * values.len() as f64;
        let later = (window.start.max(period), window.end());
        let first = (window.start, window.end().min(period));
        for (times, opacity) in [(later, 0.35), (first, 1.0)] {
            let points = self.step_points(lane, values, length, times);
            pen.path(points, self.lanes[lane].colour.alpha(opacity), self.step_width(pen, length));
        }
    }

    /// A line through pairs of a time and a value, in order of time.
    pub fn samples(
        &self,
        pen: &Pen,
        lane: usize,
        samples: impl IntoIterator<Item = Point>,
        colour: Colour,
    ) {
        let places = samples.into_iter().map(|(time, value)| self.at(lane, time, value));
        let places = thin::by_column(&Vec::from_iter(places), pen.frame.density);
        pen.path(thin::corners(places), colour, pen.trace_width());
    }

    /// A running sum with a value at each edge of a slot, from the left of the view until `until`.
    /// It gives the value at `until`.
    pub fn ramp(&self, pen: &Pen, lane: usize, sums: &[f64], until: f64, colour: Colour) -> f64 {
        let window = self.axis.window;
        let sum_at = |time: f64| {
            let before = step_at(sums, time.floor());
            before + time.fract() * (step_at(sums, time.ceil()) - before)
        };
        let end = until.min(window.end());
        if end > window.start {
            let inner = self.axis.runs().map(|run| run.end as f64).take_while(|&time| time < end);
            let times = [window.start].into_iter().chain(inner).chain([end]);
            self.samples(pen, lane, times.map(|time| (time, sum_at(time))), colour);
        }
        sum_at(until)
    }

    /// Steps that are close together would run into one block at the full width.
    fn step_width(&self, pen: &Pen, length: f64) -> f64 {
        let is_dense = length * self.axis.slot_width() < 1.5 * pen.trace_width();
        pen.trace_width() * if is_dense { 0.5 } else { 1.0 }
    }

    fn step_points(
        &self,
        lane: usize,
        values: &[f64],
        length: f64,
        (from, to): (f64, f64),
    ) -> Vec<Point> {
        if values.is_empty() || from >= to {
            return Vec::new();
        }
        let count = values.len() as f64;
        let run = (1.0 / (length * self.axis.slot_width())).ceil().max(1.0);
        let end = (to / length - SLACK).ceil();
        let mut step = (from / length + SLACK).floor();
        let mut points = Vec::new();
        if from > self.axis.window.start {
            points.push((from, values[(step - 1.0).rem_euclid(count) as usize]));
        }
        while step < end {
            let taken = run.min(end - step);
            let (before, after) = values.split_at((step % count) as usize);
            let seen = after.iter().chain(before).take((taken as usize).min(MOST_SAMPLED));
            let (low, high) = extremes(seen.copied());
            let last = values[((step + taken - 1.0) % count) as usize];
            let left = step * length;
            points.extend([
                (left, low),
                (left, high),
                (left, last),
                ((step + taken) * length, last),
            ]);
            step += run;
        }
        thin::corners(points.into_iter().map(|(time, value)| self.at(lane, time, value)))
    }
}
