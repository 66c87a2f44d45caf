//! A frame for each bit, most significant first, with amplitudes that give bit i an energy of 2^i
//! (Energy, sections 5 to 7).

use super::{Definition, Feed, Pass, Programme, Request, Shades, Source, Under, Weights};
use crate::matrix::sign;
use crate::{PassRole, SceneError, limits};

pub(super) const SELECT_WEIGHTED: Definition =
    weighted("Select-weighted", |request| programme(request, 4.0, 1.0));
pub(super) const DATA_WEIGHTED: Definition =
    weighted("Data-weighted", |request| programme(request, 1.0, 4.0));
pub(super) const SUCCESSIVE: Definition =
    weighted("Successive approximation", |request| programme(request, 2.0, 2.0));

const fn weighted(
    title: &'static str,
    programme: fn(&Request) -> Result<Programme, SceneError>,
) -> Definition {
    Definition {
        title,
        shades: Shades::Bits(2, limits::SHADES),
        needs_product_sum: false,
        keys: &[],
        programme,
    }
}

/// From one bit to the next, the squares of the row and column amplitudes grow by these factors.
fn programme(
    request: &Request,
    row_growth: f64,
    column_growth: f64,
) -> Result<Programme, SceneError> {
    let (select, bits) = (request.select()?, request.bits());
    let weight = |growth: f64, bit: u32| growth.powi(bit as i32).sqrt();
    let pass = |bit: u32| Pass {
        row_weight: weight(row_growth, bit),
        column_weight: weight(column_growth, bit),
        ..Pass::new(Some(PassRole::Bit { bit }), &select, BitPlane(bit))
    };
    // The mean of a geometric series (Energy, eqs. 2 and 13).
    let mean = |growth: f64| match growth {
        1.0 => 1.0,
        _ => (growth.powi(bits as i32) - 1.0) / (growth - 1.0) / f64::from(bits),
    };
    let growths = [row_growth, column_growth];
    let weights = Weights {
        factors: [mean(row_growth), mean(2.0), mean(column_growth)],
        peaks: growths.map(|growth| weight(growth, bits - 1)),
        amplitudes: growths.map(|growth| Some(if growth == 1.0 { 1 } else { bits as usize })),
        per_row: false,
    };
    let passes = (0..bits).rev().map(pass).collect();
    Ok(Programme { weights, ..Programme::new(request.shades, passes) })
}

struct BitPlane(u32);

impl Feed for BitPlane {
    fn data(&self, under: &Under, data: &mut [f64]) {
        for (d, shade) in data.iter_mut().zip(under.shades) {
            *d = sign(shade >> self.0 & 1 == 1);
        }
    }

    fn source(&self, carrier: usize) -> Source {
        Source { line: Some(carrier), bit: Some(self.0) }
    }
}
