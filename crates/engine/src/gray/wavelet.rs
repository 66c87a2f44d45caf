//! Wavelets (Energy, sections 9 and 10): bit i rides a dc-free wavelet whose energy goes as 2^i.
//!
//! On several lines, the matrix's rows rotate through the subgroup until each line has had them
//! all. Line by line, the one selected row carries their sum.

use std::f64::consts::SQRT_2;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Definition, Feed, Pass, Programme, Request, Shades, Source, Under, Weights};
use crate::math::dot;
use crate::matrix::{self, Matrix, sign};
use crate::scene::{Family, MatrixChoice};
use crate::{Cause, Offer, PassRole, SceneError};

pub(super) const WAVELET: Definition = Definition {
    title: "Wavelets",
    shades: Shades::Bits(8, 128),
    needs_product_sum: true,
    keys: &["layout"],
    programme,
};

/// A matrix of wavelets. With fewer shades than it can make, the weakest wavelets are left out.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Layout {
    /// Seven Haar wavelets on 3 rows (Energy, eq. 22).
    #[serde(rename = "haar-3")]
    Haar3,
    /// The same on 4 rows (eqs. 20 and 23).
    #[serde(rename = "haar-4")]
    Haar4,
    /// On 5 rows (eq. 24).
    #[serde(rename = "haar-5")]
    Haar5,
    /// On 6 rows (eq. 25).
    #[serde(rename = "haar-6")]
    Haar6,
    /// On 7 rows (eq. 26).
    #[serde(rename = "haar-7")]
    Haar7,
    /// On 8 rows (eq. 27). These are not orthogonal, and show crosstalk.
    #[serde(rename = "haar-8")]
    Haar8,
    /// Five slant wavelets on 4 rows (eq. 21).
    Slant,
    /// Six integer wavelets on 4 rows: eq. 19, with a last row that makes the steps even.
    Integer,
    /// Eq. 19 as printed. Its energies skip 4, so its steps are uneven.
    IntegerPrinted,
}

struct Wavelet {
    row: usize,
    bit: u32,
    entries: Vec<f64>,
}

impl Layout {
    /// Its rows, which is L where it is not used line by line.
    pub fn lines(self) -> usize {
        self.wavelets().iter().map(|wavelet| wavelet.row + 1).max().unwrap_or(1)
    }

    /// The most shades that it makes.
    pub fn shades(self) -> usize {
        2 << self.wavelets()[0].bit
    }

    fn default_for(lines: usize, shades: usize) -> Option<Self> {
        Some(match (lines, shades) {
            (1 | 3, _) => Self::Haar3,
            (4, 32) => Self::Slant,
            (4, 64) => Self::Integer,
            (4, _) => Self::Haar4,
            (5, _) => Self::Haar5,
            (6, _) => Self::Haar6,
            (7, _) => Self::Haar7,
            _ => return None,
        })
    }

    /// Strongest first.
    fn wavelets(self) -> Vec<Wavelet> {
        // A Haar wavelet is (row, first slot, slots in each half, amplitude).
        let haar = |list: &[(usize, usize, usize, f64)]| -> Vec<(usize, Vec<f64>)> {
            let entry = |k: usize, start: usize, half: usize| match k
                .checked_sub(start)
                .map(|k| k / half)
            {
                Some(0) => 1.0,
                Some(1) => -1.0,
                _ => 0.0,
            };
            let wavelet = |&(row, start, half, size): &(usize, usize, usize, f64)| {
                (row, (0..8).map(|k| size * entry(k, start, half)).collect())
            };
            list.iter().map(wavelet).collect()
        };
        let seven = |rows: [usize; 7]| {
            let shapes = [
                (0, 4, 4.0),
                (0, 2, 4.0),
                (0, 1, 4.0),
                (4, 2, 2.0),
                (2, 1, 2.0),
                (4, 1, SQRT_2),
                (6, 1, 1.0),
            ];
            haar(&std::array::from_fn::<_, 7, _>(|i| {
                (rows[i], shapes[i].0, shapes[i].1, shapes[i].2)
            }))
        };
        let on_four = |rest: &[(usize, usize, usize, f64)]| {
            haar(
                &[&[(0, 0, 4, 4.0), (2, 4, 2, 4.0), (3, 0, 1, 4.0), (1, 0, 2, 2.0)], rest].concat(),
            )
        };
        let mut wavelets = match self {
            Self::Haar3 => seven([0, 1, 2, 1, 2, 2, 2]),
            Self::Haar4 => on_four(&[(3, 4, 1, 2.0), (3, 6, 1, SQRT_2), (3, 2, 1, 1.0)]),
            Self::Haar5 => seven([0, 1, 3, 2, 3, 4, 4]),
            Self::Haar6 => seven([0, 1, 3, 2, 4, 5, 5]),
            Self::Haar7 => seven([0, 1, 3, 2, 4, 5, 6]),
            Self::Haar8 => seven([0, 3, 4, 2, 5, 6, 7]),
            Self::IntegerPrinted => on_four(&[(3, 4, 1, 2.0), (3, 2, 1, 1.0)]),
            Self::Integer => {
                let ripple = (3, vec![0.0, 0.0, 0.0, 0.0, 1.0, -1.0, 1.0, -1.0]);
                [on_four(&[(3, 2, 1, 2.0)]), vec![ripple]].concat()
            }
            Self::Slant => {
                let (root_24, root_12) = (24_f64.sqrt(), 12_f64.sqrt());
                vec![
                    (0, vec![4.0, -4.0, 4.0, -4.0, 4.0, -4.0]),
                    (1, vec![root_24, 0.0, 0.0, 0.0, -root_24, 0.0]),
                    (2, vec![0.0, root_12, 0.0, 0.0, 0.0, -root_12]),
                    (3, vec![SQRT_2, 0.0, -2.0 * SQRT_2, 0.0, SQRT_2, 0.0]),
                    (3, vec![0.0, 1.0, 0.0, -2.0, 0.0, 1.0]),
                ]
            }
        }
        .into_iter()
        .rev()
        .zip(0..)
        .map(|((row, entries), bit)| Wavelet { row, bit, entries })
        .collect::<Vec<_>>();
        wavelets.reverse();
        if self == Self::Haar8 {
            // The strongest wavelet is dealt out over two rows, two slots at a time.
            let Wavelet { bit, entries, .. } = wavelets.remove(0);
            for row in [1, 0] {
                let entries = entries
                    .iter()
                    .zip(0..)
                    .map(|(&entry, k)| if k / 2 % 2 == row { entry } else { 0.0 })
                    .collect();
                wavelets.insert(0, Wavelet { row, bit, entries });
            }
        }
        wavelets
    }
}

fn programme(request: &Request) -> Result<Programme, SceneError> {
    let (layout, lines) = layout(request)?;
    let mut wavelets = layout.wavelets();
    let unused = layout.shades().ilog2() - request.bits();
    wavelets.retain(|wavelet| wavelet.bit >= unused);
    let patterns = wavelets[0].entries.len();
    let carriers =
        Arc::new(Matrix::from_fn(wavelets.len(), patterns, |i, k| wavelets[i].entries[k]));

    let rotation = |turn: usize| {
        let line_of = |wavelet: &Wavelet| (wavelet.row % lines + lines - turn) % lines;
        let carried = |line: usize, k: usize| {
            wavelets
                .iter()
                .filter(|wavelet| line_of(wavelet) == line)
                .fold(0.0, |sum, wavelet| sum + wavelet.entries[k])
        };
        let riders = Riders(
            wavelets.iter().map(|wavelet| (line_of(wavelet), wavelet.bit - unused)).collect(),
        );
        let role = (lines > 1).then_some(PassRole::Rotation { number: turn + 1 });
        let select = Matrix::from_fn(lines, patterns, carried).into();
        Pass { carriers: carriers.clone(), full_scale: 1.0, ..Pass::new(role, &select, riders) }
    };
    let passes: Vec<Pass> = (0..lines).map(rotation).collect();

    // Every row, and every column in every turn, gets the energy of all wavelets.
    let energy = carriers.rows().map(|row| dot(row, row)).sum::<f64>() / patterns as f64;
    let row_peak =
        passes[0].select.rows().flatten().fold(0.0, |peak: f64, entry| peak.max(entry.abs()));
    let weights = Weights {
        factors: [energy; 3],
        peaks: [row_peak, carriers.peak_sum()],
        amplitudes: [None; 2],
        per_row: true,
    };
    Ok(Programme { weights, ..Programme::new(request.shades, passes) })
}

/// The layout, and L.
fn layout(request: &Request) -> Result<(Layout, usize), SceneError> {
    let (scene, shades) = (request.scene, request.shades);
    let addressing = &scene.addressing;
    let is_default = addressing
        .matrix
        .as_ref()
        .is_none_or(|matrix| *matrix == MatrixChoice::Named(Family::Hadamard));
    if !is_default || addressing.order.is_some() || !addressing.edits.is_empty() {
        let error = SceneError::new("addressing.matrix", Cause::WaveletsBringMatrix);
        return Err(error
            .or_try(scene, Offer::WithoutMatrixKeys, |nearest| nearest.addressing.reset_matrix()));
    }
    let lines = match (addressing.lines, scene.gray.layout) {
        (None, Some(layout)) if !addressing.method.is_line_by_line() => layout.lines(),
        _ => matrix::lines(scene, 0)?,
    };
    let with_lines = |cause: Cause, wanted: usize| {
        let lines = if wanted <= scene.panel.rows { wanted } else { 1 };
        let error = SceneError::new("addressing.lines", cause);
        error.or_try(scene, Offer::LinesKey { lines }, |nearest| {
            nearest.addressing.lines = Some(lines)
        })
    };
    let Some(layout) = scene.gray.layout.or(Layout::default_for(lines, shades)) else {
        return Err(with_lines(Cause::NoLayoutForLines { lines }, lines.clamp(3, 7)));
    };
    if lines > scene.panel.rows || ![1, layout.lines()].contains(&lines) {
        let needed = layout.lines();
        return Err(with_lines(
            Cause::LayoutNeedsLines { needed, lines, rows: scene.panel.rows },
            needed,
        ));
    }
    if shades > layout.shades() {
        let most = layout.shades();
        let error =
            SceneError::new("gray.shades", Cause::TooManyShadesForLayout { limit: most, shades });
        return Err(error.or_try(scene, Offer::Shades { shades: most }, |nearest| {
            nearest.gray.shades = Some(most)
        }));
    }
    Ok((layout, lines))
}

/// The line, and the bit of its shade, that rides each wavelet.
struct Riders(Vec<(usize, u32)>);

impl Feed for Riders {
    fn data(&self, under: &Under, data: &mut [f64]) {
        for (d, &(line, bit)) in data.iter_mut().zip(&self.0) {
            *d = sign(under.shades[line] >> bit & 1 == 1);
        }
    }

    fn source(&self, carrier: usize) -> Source {
        let (line, bit) = self.0[carrier];
        Source { line: Some(line), bit: Some(bit) }
    }
}
