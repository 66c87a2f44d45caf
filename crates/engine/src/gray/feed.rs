//! What a pass feeds to the column generator.

use crate::math::listed;
use crate::matrix::sign;

/// The pixels of one column in the selected subgroup.
pub(crate) struct Under<'a> {
    /// One for each line. Dummy rows are OFF.
    pub shades: &'a [u16],
    pub first_row: usize,
    pub column: usize,
}

/// Where the data of one carrier come from.
#[derive(Clone, Copy)]
pub(crate) struct Source {
    /// None for an imaginary row.
    pub line: Option<usize>,
    /// The bit of the shade, if the data are one.
    pub bit: Option<u32>,
}

/// Turns the shades under a subgroup into the data of one pass. The defaults suit one value of
/// ±1 for each line. A feed treats all lines alike, and in a plain pass a line's data depend on its
/// own pixel alone.
pub(crate) trait Feed: Send + Sync {
    /// Writes one value for each carrier.
    fn data(&self, under: &Under, data: &mut [f64]);

    fn source(&self, carrier: usize) -> Source {
        Source { line: Some(carrier), bit: None }
    }

    /// Whether data take values other than ±1.
    fn is_analog(&self) -> bool {
        false
    }

    /// The lowest and the highest product sum that any picture gives with this vector.
    fn reach(&self, vector: &[f64]) -> (f64, f64) {
        let peak: f64 = vector.iter().map(|entry| entry.abs()).sum();
        (-peak, peak)
    }

    /// All of those sums, ascending. None if there are too many to list.
    fn sums(&self, vector: &[f64]) -> Option<Vec<f64>> {
        bit_sums(vector)
    }
}

/// Data of -1 where the function finds a pixel ON in this pass, given its shade, row and column.
pub(super) struct Lit<F>(pub F);

impl<F: Fn(u16, usize, usize) -> bool + Send + Sync> Feed for Lit<F> {
    fn data(&self, under: &Under, data: &mut [f64]) {
        for (row, (d, &shade)) in (under.first_row..).zip(data.iter_mut().zip(under.shades)) {
            *d = sign(self.0(shade, row, under.column));
        }
    }
}

/// The sums that a vector gives with data of ±1.
pub(super) fn bit_sums(vector: &[f64]) -> Option<Vec<f64>> {
    let mut magnitudes: Vec<f64> = vector.iter().map(|entry| entry.abs()).collect();
    magnitudes.sort_by(f64::total_cmp);
    let mut sums = vec![0.0];
    for run in magnitudes.chunk_by(|a, b| a == b).filter(|run| run[0] > 0.0) {
        // Bundles of 1, 2, 4 … equal entries reach the same sums as the entries one by one.
        let mut taken = 0;
        while taken < run.len() {
            let bundle = (taken + 1).min(run.len() - taken);
            let step = bundle as f64 * run[0];
            let (below, above) = (sums.iter().map(|s| s - step), sums.iter().map(|s| s + step));
            sums = listed(below.chain(above).collect())?;
            taken += bundle;
        }
    }
    Some(sums)
}

/// Calls `visit` with every way to give each line one of `values`. Returns None, at once, where
/// there are so many that the column is analog in all but name.
pub(super) fn each_picture(
    lines: usize,
    values: &[f64],
    mut visit: impl FnMut(&[f64]),
) -> Option<()> {
    let pictures = values.len().checked_pow(lines as u32).filter(|&count| count <= 4096)?;
    let mut data = vec![0.0; lines];
    for mut picture in 0..pictures {
        for d in &mut data {
            (*d, picture) = (values[picture % values.len()], picture / values.len());
        }
        visit(&data);
    }
    Some(())
}
