//! A sweep's points, as far as they have been computed.

use orthoscan_worker::sweeps::ContrastPoint;

use super::sweep::{Curve, Sweep, many_lines};
use crate::prelude::*;

pub struct Curves {
    pub sweep: Sweep,
    /// The L of [`Curve::ManyLines`].
    pub lines: usize,
    /// In the order in which they were computed.
    points: Vec<ContrastPoint>,
}

impl Curves {
    pub fn of(cx: &Context, sweep: Sweep) -> Self {
        let points = sweep.job(cx).results().iter().map(|point| **point).collect();
        Self { sweep, lines: many_lines(cx), points }
    }

    pub fn name(&self, curve: Curve) -> String {
        match (self.sweep, curve) {
            (Sweep::Lines, Curve::ManyLines) => t!("this cell"),
            (_, Curve::OneLine) => tn!(1, "{count} line", "{count} lines"),
            (_, Curve::ManyLines) => tn!(self.lines, "{count} line", "{count} lines"),
            (Sweep::SelectTime, Curve::Ideal) => t!("1 line, ideal electrodes"),
            (_, Curve::Ideal) => t!("no frame response"),
        }
    }

    pub fn on(&self, curve: Curve) -> impl Iterator<Item = &ContrastPoint> {
        self.points.iter().filter(move |point| point.curve == curve as usize)
    }

    pub fn best(&self, curve: Curve) -> Option<&ContrastPoint> {
        self.on(curve).max_by(|a, b| a.contrast.total_cmp(&b.contrast))
    }

    /// Positions and contrasts, from left to right.
    pub fn line(&self, curve: Curve) -> Vec<Point> {
        let mut points: Vec<Point> = self.on(curve).map(|it| (it.position, it.contrast)).collect();
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        points
    }

    /// A level is given by its two ends, and is no place to stop at.
    pub fn is_level(&self, curve: Curve) -> bool {
        matches!(
            (self.sweep, curve),
            (Sweep::Lines, Curve::Ideal) | (Sweep::SelectVoltage, Curve::ManyLines)
        )
    }

    /// Where the cursor can stop, from left to right.
    pub fn positions(&self) -> Vec<f64> {
        let curve = if self.sweep == Sweep::Lines { Curve::ManyLines } else { Curve::OneLine };
        self.line(curve).into_iter().map(|(position, _)| position).collect()
    }

    pub fn contrasts_at(&self, position: f64) -> Vec<(Curve, f64)> {
        let contrast = |curve: Curve| {
            let point =
                self.on(curve).find(|it| self.is_level(curve) || it.position == position)?;
            Some((curve, point.contrast))
        };
        [Curve::OneLine, Curve::ManyLines, Curve::Ideal].into_iter().filter_map(contrast).collect()
    }
}
