//! Select matrices: each row is one line's waveform, and each column is a select vector.

mod choose;
mod field;
mod hadamard;

pub(crate) use choose::{choose, edit, lines};

use crate::math::dot;

/// A product sum this small, against the rows' own energy, is rounding in published entries.
const ORTHOGONAL: f64 = 1e-6;

/// A select matrix with L rows and one column for each pattern. Indices count from 0.
#[derive(Debug, Clone, PartialEq)]
pub struct Matrix {
    patterns: usize,
    entries: Vec<f64>,
}

impl Matrix {
    pub(crate) fn from_fn(
        lines: usize,
        patterns: usize,
        entry: impl Fn(usize, usize) -> f64,
    ) -> Self {
        let mut entries = Vec::with_capacity(lines * patterns);
        for line in 0..lines {
            entries.extend((0..patterns).map(|pattern| entry(line, pattern)));
        }
        Self { patterns, entries }
    }

    /// L, the number of rows.
    pub fn lines(&self) -> usize {
        self.entries.len() / self.patterns
    }

    /// The number of columns.
    pub fn patterns(&self) -> usize {
        self.patterns
    }

    /// One line's waveform.
    ///
    /// # Panics
    /// If there is no such line.
    pub fn row(&self, line: usize) -> &[f64] {
        &self.entries[line * self.patterns..][..self.patterns]
    }

    /// Every line's waveform.
    pub fn rows(&self) -> impl Iterator<Item = &[f64]> {
        self.entries.chunks_exact(self.patterns)
    }

    /// The pairs of lines whose products do not sum to zero. Each pair causes crosstalk.
    pub fn clashes(&self) -> Vec<(usize, usize)> {
        let pairs = (0..self.lines()).flat_map(|a| (a + 1..self.lines()).map(move |b| (a, b)));
        if self.is_two_level() {
            // Rows of ±1 are orthogonal when half of their entries differ: 64 pairs to an EX-OR.
            let packed: Vec<Vec<u64>> = self.rows().map(pack_signs).collect();
            let differing = |a: &[u64], b: &[u64]| -> usize {
                a.iter().zip(b).map(|(a, b)| (a ^ b).count_ones() as usize).sum()
            };
            return pairs
                .filter(|&(a, b)| 2 * differing(&packed[a], &packed[b]) != self.patterns)
                .collect();
        }
        let lengths: Vec<f64> = self.rows().map(|row| dot(row, row).sqrt()).collect();
        // Block pulses are mostly zeros, so only the part where both rows are driven is summed.
        let spans: Vec<(usize, usize)> = self.rows().map(driven_span).collect();
        pairs
            .filter(|&(a, b)| {
                let start = spans[a].0.max(spans[b].0);
                let end = spans[a].1.min(spans[b].1).max(start);
                let sum = dot(&self.row(a)[start..end], &self.row(b)[start..end]);
                sum.abs() > ORTHOGONAL * lengths[a] * lengths[b]
            })
            .collect()
    }

    pub(crate) fn vector(&self, pattern: usize) -> impl Iterator<Item = f64> + '_ {
        self.rows().map(move |row| row[pattern])
    }

    pub(crate) fn is_two_level(&self) -> bool {
        self.entries.iter().all(|entry| entry.abs() == 1.0)
    }

    /// Whether each of the 2^L vectors of ±1 is there equally often, as a vote needs.
    pub fn has_every_pattern(&self) -> bool {
        if self.lines() > self.patterns.ilog2() as usize || !self.is_two_level() {
            return false;
        }
        let mut counts = vec![0; 1 << self.lines()];
        for pattern in 0..self.patterns {
            counts[self
                .vector(pattern)
                .fold(0, |bits, entry| bits << 1 | usize::from(entry < 0.0))] += 1;
        }
        counts.iter().all(|&count| count == counts[0])
    }

    pub(crate) fn carries_dc(&self) -> bool {
        self.rows().any(|row| row.iter().sum::<f64>().abs() > 1e-12 * dot(row, row).sqrt())
    }

    /// The largest product sum that data of ±1 can give: L for a matrix of ±1.
    pub(crate) fn peak_sum(&self) -> f64 {
        let mut sums = vec![0.0; self.patterns];
        for row in self.rows() {
            for (sum, entry) in sums.iter_mut().zip(row) {
                *sum += entry.abs();
            }
        }
        sums.into_iter().fold(0.0, f64::max)
    }
}

/// Where a row's entries other than zero start and end.
fn driven_span(row: &[f64]) -> (usize, usize) {
    let zeros = |entry: &&f64| **entry == 0.0;
    (row.iter().take_while(zeros).count(), row.len() - row.iter().rev().take_while(zeros).count())
}

fn pack_signs(row: &[f64]) -> Vec<u64> {
    let pack = |entries: &[f64]| entries.iter().fold(0, |bits, &e| bits << 1 | u64::from(e < 0.0));
    row.chunks(64).map(pack).collect()
}

/// +1 for logic 0 and -1 for logic 1.
pub(crate) fn sign(logic: bool) -> f64 {
    if logic { -1.0 } else { 1.0 }
}
