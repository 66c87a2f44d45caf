//! A transmission curve that was measured, with straight lines between its points.

use std::sync::Arc;

use crate::{Cause, SceneError, limits};

/// The shares of its change at which a cell is at threshold and at saturation, as the default glass is.
const ENDS: [f64; 2] = [0.05, 0.95];
/// No pixel is darker, so that every contrast is finite.
const DARKEST: f64 = 1e-4;
const LEAST_CHANGE: f64 = 0.005;
const MOST_V: f64 = 1000.0;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Measured {
    points: Arc<Vec<[f64; 2]>>,
    /// Its threshold and its saturation, between its lightest and its darkest point.
    pub span_v: [f64; 2],
    pub floor: f64,
    pub is_dark_where_on: bool,
}

impl Measured {
    pub fn check(points: &[[f64; 2]]) -> Result<(), SceneError> {
        let refuse = |cause: Cause| Err(SceneError::new("panel.cell.curve", cause));
        let limit = limits::CURVE_POINTS;
        if !(2..=limit).contains(&points.len()) {
            return refuse(Cause::CurvePointsOutOfRange { points: points.len(), limit });
        }
        let mut before_v = -1.0;
        for (number, &[volts, light]) in (1..).zip(points) {
            if !(0.0..=MOST_V).contains(&volts)
                || volts < before_v + 1e-9
                || !(0.0..=1.0).contains(&light)
            {
                return refuse(Cause::BadCurvePoint { number, limit_v: MOST_V });
            }
            before_v = volts;
        }
        let [first, last] = extremes(points);
        if (points[first][1] - points[last][1]).abs() < LEAST_CHANGE {
            return refuse(Cause::FlatCurve);
        }
        Ok(())
    }

    /// The points must have been checked.
    pub fn new(points: Arc<Vec<[f64; 2]>>) -> Self {
        let [first, last] = extremes(&points);
        let (from, to) = (points[first][1], points[last][1]);
        let crossing = |share: f64| {
            let gone = |point: [f64; 2]| (point[1] - from) / (to - from);
            let after = (first + 1..last).find(|&at| gone(points[at]) >= share).unwrap_or(last);
            let (a, b) = (points[after - 1], points[after]);
            a[0] + (b[0] - a[0]) * (share - gone(a)) / (gone(b) - gone(a))
        };
        Self {
            span_v: ENDS.map(crossing),
            floor: from.min(to).max(DARKEST),
            is_dark_where_on: to < from,
            points,
        }
    }

    /// It is level beyond its ends.
    pub fn light(&self, rms_v: f64) -> f64 {
        let after =
            self.points.partition_point(|point| point[0] < rms_v).clamp(1, self.points.len() - 1);
        let (a, b) = (self.points[after - 1], self.points[after]);
        (a[1] + (b[1] - a[1]) * ((rms_v - a[0]) / (b[0] - a[0])).clamp(0.0, 1.0)).max(DARKEST)
    }
}

/// The places of the lightest and the darkest point, in their order.
fn extremes(points: &[[f64; 2]]) -> [usize; 2] {
    let (mut lightest, mut darkest) = (0, 0);
    for (at, point) in points.iter().enumerate() {
        lightest = if point[1] > points[lightest][1] { at } else { lightest };
        darkest = if point[1] < points[darkest][1] { at } else { darkest };
    }
    [lightest.min(darkest), lightest.max(darkest)]
}
