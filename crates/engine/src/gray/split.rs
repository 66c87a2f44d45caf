//! Amplitude modulation in two slots (Review, eqs. 7 and 8; the Patent's second method).
//!
//! The two data average to d, and their squares to 1. So the pixel gets its shade, and the rest
//! of its column the same energy as ever.

use std::f64::consts::SQRT_2;

use super::feed::{bit_sums, each_picture};
use super::{Definition, Feed, Nesting, Pass, Programme, Request, Shades, Under, Weights};
use crate::math::dot;
use crate::math::listed;
use crate::scene::Spacing;
use crate::{PassRole, SceneError, limits};

pub(super) const SPLIT: Definition = Definition {
    title: "Amplitude, split",
    shades: Shades::UpTo(limits::SHADES),
    needs_product_sum: true,
    keys: &["spacing", "correction", "gamma"],
    programme,
};

fn programme(request: &Request) -> Result<Programme, SceneError> {
    let (select, gray) = (request.select()?, &request.scene.gray);
    let values = request.values(select.matrix.lines())?;
    let correction = f64::from(gray.correction != Some(false));
    let pass = |(role, side): (PassRole, f64)| {
        let table: Vec<f64> =
            values.iter().map(|d| d + side * correction * (1.0 - d * d).sqrt()).collect();
        let span = table.iter().fold((0.0, 0.0), |(low, high), &d| (d.min(low), d.max(high)));
        Pass::new(Some(role), &select, Table { table, span })
    };
    let passes = [(PassRole::FirstHalf, 1.0), (PassRole::SecondHalf, -1.0)].map(pass).into();
    Ok(Programme {
        nesting: match gray.spacing.unwrap_or_default() {
            Spacing::Adjacent => Nesting::Select,
            Spacing::Scan => Nesting::Sweep,
            Spacing::Frame => Nesting::Frame,
        },
        divides_select: true,
        weights: Weights { peaks: [1.0, SQRT_2], amplitudes: [Some(1), None], ..Weights::UNIT },
        ..Programme::new(request.shades, passes)
    })
}

/// Data looked up by shade, as the Patent's function generators do in a ROM.
struct Table {
    table: Vec<f64>,
    span: (f64, f64),
}

impl Feed for Table {
    fn data(&self, under: &Under, data: &mut [f64]) {
        for (d, &shade) in data.iter_mut().zip(under.shades) {
            *d = self.table[usize::from(shade)];
        }
    }

    fn is_analog(&self) -> bool {
        self.table.len() > 2
    }

    fn reach(&self, vector: &[f64]) -> (f64, f64) {
        let ends = vector.iter().map(|entry| (entry * self.span.0, entry * self.span.1));
        ends.fold((0.0, 0.0), |(low, high), (a, b)| (low + a.min(b), high + a.max(b)))
    }

    fn sums(&self, vector: &[f64]) -> Option<Vec<f64>> {
        if !self.is_analog() {
            return bit_sums(vector);
        }
        let mut sums = Vec::new();
        each_picture(vector.len(), &self.table, |data| sums.push(dot(vector, data)))?;
        listed(sums)
    }
}
