//! Leaves out the points of a line that a screen cannot show.

use crate::Point;

/// Of the points that share a column of the screen, keeps the first, the extremes and the last.
pub fn by_column(points: &[Point], density: f64) -> Vec<Point> {
    let column = |point: &Point| (point.0 * density).floor();
    let mut kept = Vec::new();
    for run in points.chunk_by(|a, b| column(a) == column(b)) {
        if let [first, _, _, _, .., last] = *run {
            let (top, bottom) = extremes(run.iter().map(|point| point.1));
            kept.extend([first, (first.0, top), (first.0, bottom), last]);
        } else {
            kept.extend(run);
        }
    }
    kept
}

/// The least and the greatest value.
pub fn extremes(values: impl IntoIterator<Item = f64>) -> (f64, f64) {
    let widen = |(low, high): (f64, f64), value: f64| (low.min(value), high.max(value));
    values.into_iter().fold((f64::INFINITY, f64::NEG_INFINITY), widen)
}

/// Drops the points in the middle of level and upright lines.
pub fn corners(points: impl IntoIterator<Item = Point>) -> Vec<Point> {
    let mut kept: Vec<Point> = Vec::new();
    for point in points {
        match kept.as_mut_slice() {
            [.., last] if *last == point => {}
            [.., before, last] if lies_between(*before, *last, point) => *last = point,
            _ => kept.push(point),
        }
    }
    kept
}

fn lies_between(from: Point, point: Point, to: Point) -> bool {
    let is_level = from.1 == point.1 && point.1 == to.1;
    let is_upright = from.0 == point.0 && point.0 == to.0;
    let onward = (point.0 - from.0) * (to.0 - point.0) + (point.1 - from.1) * (to.1 - point.1);
    (is_level || is_upright) && onward >= 0.0
}
