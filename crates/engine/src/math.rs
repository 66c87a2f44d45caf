//! Two operations on lists of voltages, for programs that must round as the engine does.

/// The product sum of two waveforms. Four running sums let the compiler use SIMD.
#[inline]
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (a, b) in a.iter().zip(b) {
        for lane in 0..4 {
            sums[lane] += a[lane] * b[lane];
        }
    }
    let rest: f64 = a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum();
    sums.iter().sum::<f64>() + rest
}

/// Sorts values, and merges those that differ only by rounding.
pub fn distinct(mut values: Vec<f64>) -> Vec<f64> {
    // The stable sort merges two sorted runs, the usual input, in linear time.
    values.sort_by(f64::total_cmp);
    let ends = values.first().into_iter().chain(values.last());
    let rounding = 1e-10 * ends.fold(0.0, |peak: f64, value| peak.max(value.abs()));
    values.dedup_by(|next, kept| *next - *kept <= rounding);
    values
}

/// A column with more levels than this needs an analog driver, and they are not listed.
const MOST_LISTED: usize = 4096;

/// The distinct values, unless they are too many to list.
pub(crate) fn listed(values: Vec<f64>) -> Option<Vec<f64>> {
    Some(distinct(values)).filter(|values| values.len() <= MOST_LISTED)
}
