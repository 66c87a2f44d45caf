//! Amplitude modulation with an imaginary row (Review, eqs. 11 and 12; the Patent's first method).
//!
//! The imaginary row's data, sqrt(L - Σd²), top the column's energy up to that of a bilevel
//! picture. Its waveform is orthogonal to the real rows, so no pixel takes it for a shade.

use std::sync::Arc;

use super::feed::{bit_sums, each_picture};
use super::{
    Definition, Feed, GrayMethod, Pass, Programme, Request, Shades, Source, Under, Weights,
};
use crate::math::dot;
use crate::math::listed;
use crate::matrix::{self, Matrix, sign};
use crate::scene::{Family, MatrixChoice};
use crate::{Cause, Note, Offer, SceneError, limits};

pub(super) const EXTRA_ROW: Definition = Definition {
    title: "Amplitude, extra row",
    shades: Shades::UpTo(limits::SHADES),
    needs_product_sum: true,
    keys: &["correction", "gamma"],
    programme,
};

fn programme(request: &Request) -> Result<Programme, SceneError> {
    let carriers = carriers(request)?;
    let lines = carriers.lines() - 1;
    let select =
        Matrix::from_fn(lines, carriers.patterns(), |line, k| carriers.row(line)[k]).into();
    let feed = Corrected {
        lines,
        values: request.values(lines)?,
        is_even: request.scene.gray.gamma.is_none(),
        correction: f64::from(request.scene.gray.correction != Some(false)),
    };
    let pass = Pass { carriers: Arc::new(carriers), ..Pass::new(None, &select, feed) };
    let (count, amplitudes) = (lines as f64, [Some(1), None]);
    let weights = match request.scene.addressing.family() {
        // The imaginary row has a slot to itself, in which its data reach sqrt(L).
        Some(Family::Block) => Weights {
            factors: [count / (count + 1.0); 3],
            peaks: [1.0, count.sqrt()],
            amplitudes,
            ..Weights::UNIT
        },
        // L + 1 data whose squares sum to L add up to at most sqrt(L·(L + 1)).
        _ => Weights { peaks: [1.0, (1.0 + 1.0 / count).sqrt()], amplitudes, ..Weights::UNIT },
    };
    Ok(Programme { weights, ..Programme::new(request.shades, vec![pass]) })
}

/// The L real rows, then the imaginary one.
fn carriers(request: &Request) -> Result<Matrix, SceneError> {
    let addressing = &request.scene.addressing;
    let lines = matrix::lines(request.scene, 1)?;
    if addressing.method.is_line_by_line() {
        // The row holds Vr for two slots, and the correction changes sign (Patent, Fig. 1).
        return Ok(Matrix::from_fn(2, 2, |row, k| sign(row * k == 1)));
    }
    let mut carriers = match &addressing.matrix {
        Some(MatrixChoice::Own(rows)) if rows.len() == lines => {
            // A constant row is orthogonal to any that are free of dc (Patent, eq. 14).
            let real = matrix::choose(request.scene, lines)?;
            if real.carries_dc() {
                let cause = Cause::NoImaginaryRow { rows: lines + 1, lines };
                let error = SceneError::new("addressing.matrix", cause);
                return Err(error.or_try(
                    request.scene,
                    Offer::Choice { name: "am-split" },
                    |nearest| nearest.gray.method = GrayMethod::AmSplit,
                ));
            }
            let size = (dot(real.row(0), real.row(0)) / real.patterns() as f64).sqrt();
            Matrix::from_fn(lines + 1, real.patterns(), |row, k| {
                if row < lines { real.row(row)[k] } else { size }
            })
        }
        _ => {
            let all = matrix::choose(request.scene, lines + 1)
                .map_err(|error| error.with_note(Note::ImaginaryRowCounts))?;
            Matrix::from_fn(lines + 1, all.patterns(), |row, k| all.row((row + 1) % (lines + 1))[k])
        }
    };
    matrix::edit(&mut carriers, addressing)?;
    Ok(carriers)
}

struct Corrected {
    lines: usize,
    /// Each shade's d, descending.
    values: Arc<[f64]>,
    is_even: bool,
    /// 1, or 0 to show what happens without the imaginary row.
    correction: f64,
}

impl Corrected {
    fn imaginary(&self, squares: f64) -> f64 {
        self.correction * (self.lines as f64 - squares).max(0.0).sqrt()
    }

    /// The largest of Σ entry·d + size·sqrt(L - Σd²) over all shades, or where there are too many
    /// pictures to try and no short cut, over all d.
    fn summit(&self, entries: &[f64], size: f64) -> f64 {
        let (values, lines, entry) = (&self.values, self.lines as f64, entries[0].abs());
        let energy = dot(entries, entries) + size * size;
        if self.is_even && entries.iter().all(|other| other.abs() == entry) {
            // The function is concave, so the best picture mixes the shades either side of its top.
            let top = entry * (lines / energy).sqrt();
            let below = values.partition_point(|&d| d > top).clamp(1, values.len() - 1);
            let (high, low) = (values[below - 1], values[below]);
            let height = |highs: usize| {
                let (highs, lows) = (highs as f64, lines - highs as f64);
                entry * (highs * high + lows * low)
                    + size * self.imaginary(highs * high * high + lows * low * low)
            };
            return (0..=self.lines).map(height).fold(0.0, f64::max);
        }
        let mut highest: f64 = 0.0;
        let tried = each_picture(self.lines, values, |data| {
            highest = highest.max(dot(entries, data) + size * self.imaginary(dot(data, data)));
        });
        tried.map_or((lines * energy).sqrt(), |()| highest)
    }
}

impl Feed for Corrected {
    fn data(&self, under: &Under, data: &mut [f64]) {
        let (real, imaginary) = data.split_at_mut(under.shades.len());
        for (d, &shade) in real.iter_mut().zip(under.shades) {
            *d = self.values[usize::from(shade)];
        }
        imaginary[0] = self.imaginary(dot(real, real));
    }

    fn source(&self, carrier: usize) -> Source {
        Source { line: (carrier < self.lines).then_some(carrier), bit: None }
    }

    fn is_analog(&self) -> bool {
        self.values.len() > 2
    }

    fn reach(&self, vector: &[f64]) -> (f64, f64) {
        let (real, imaginary) = (&vector[..self.lines], vector[self.lines]);
        // Against the imaginary row's sign, a bilevel picture goes furthest, having no correction.
        let bilevel: f64 = real.iter().map(|entry| entry.abs()).sum();
        if imaginary * self.correction == 0.0 || !self.is_analog() {
            return (-bilevel, bilevel);
        }
        let towards: Vec<f64> = real.iter().map(|entry| entry * imaginary.signum()).collect();
        let furthest = self.summit(&towards, imaginary.abs()).max(bilevel);
        if imaginary < 0.0 { (-furthest, bilevel) } else { (-bilevel, furthest) }
    }

    fn sums(&self, vector: &[f64]) -> Option<Vec<f64>> {
        let (real, imaginary) = (&vector[..self.lines], vector[self.lines]);
        if !self.is_analog() {
            return bit_sums(real);
        }
        let mut sums = Vec::new();
        each_picture(real.len(), &self.values, |data| {
            sums.push(dot(real, data) + imaginary * self.imaginary(dot(data, data)));
        })?;
        listed(sums)
    }
}
