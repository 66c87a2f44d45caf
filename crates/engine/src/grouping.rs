//! Hybrid addressing's column function: the L + 1 mismatch counts share 2, 3 or 4 levels.
//!
//! Hybrid only names the methods with 3 and 4 levels. Ours take the symmetric grouping, and the
//! levels, with the best selection ratio.

use crate::error::absent;
use crate::limits::within;
use crate::matrix::Matrix;
use crate::scene::{Method, Scene};
use crate::{Cause, Offer, SceneError};

const LEVELS: &str = "addressing.column_levels";

pub(crate) struct Grouping {
    /// The level for each count of mismatches, from +1 down to -1.
    pub levels: Vec<f64>,
    /// The share of all 2^L patterns that give each count, whatever the data.
    pub chances: Vec<f64>,
}

impl Grouping {
    pub fn for_scene(scene: &Scene, select: &Matrix) -> Result<Option<Self>, SceneError> {
        let addressing = &scene.addressing;
        if !addressing.method.has_column_vote() {
            return absent(LEVELS, &addressing.column_levels, Cause::OnlyForVote)
                .map(|()| None)
                .map_err(|error| {
                    error.or_try(scene, Offer::WithoutKey, |nearest| {
                        nearest.addressing.column_levels = None
                    })
                });
        }
        let lines = select.lines();
        let count = within(LEVELS, addressing.column_levels.unwrap_or(2), 2..=4)?;
        if !select.is_two_level() {
            let error = SceneError::new("addressing.matrix", Cause::VoteNeedsSigns);
            return Err(error.or_try(scene, Offer::Choice { name: "rademacher" }, |nearest| {
                nearest.addressing.lines = Some(lines);
                nearest.addressing.reset_matrix();
            }));
        }
        if count != 3 && lines.is_multiple_of(2) {
            let cause = Cause::VoteCanTie { levels: count, lines };
            return Err(refuse_lines(scene, cause, (lines - 1).max(3)));
        }
        if lines + 1 < count {
            let cause = Cause::TooFewLinesToVote { least: count - 1, levels: count };
            return Err(refuse_lines(scene, cause, count - 1));
        }
        Ok(Some(Self::best(lines, count)))
    }

    fn best(lines: usize, count: usize) -> Self {
        // Pascal's triangle, halved at each line.
        let chances = (0..lines).fold(vec![1.0], |row: Vec<f64>, _| {
            let shifted = [0.0].iter().chain(&row);
            row.iter().chain(&[0.0]).zip(shifted).map(|(a, b)| (a + b) / 2.0).collect()
        });
        let half = lines.div_ceil(2);
        // The first `outer` counts take the top level, and the rest up to the middle the next.
        let with_outer = |outer: usize| {
            // The level that loses least is the mean product sum of its group.
            let mean = |counts: std::ops::Range<usize>| {
                let total: f64 = counts.clone().map(|i| chances[i] * (lines - 2 * i) as f64).sum();
                total / chances[counts].iter().sum::<f64>()
            };
            let inner = if count == 4 { mean(outer..half) / mean(0..outer) } else { 0.0 };
            let size = |i: usize| if i < outer { 1.0 } else { inner };
            let levels =
                (0..=lines).map(|i| if 2 * i <= lines { size(i) } else { 0.0 - size(lines - i) });
            Self { levels: levels.collect(), chances: chances.clone() }
        };
        let outers = match count {
            2 => half..=half,
            3 => 1..=lines / 2,
            _ => 1..=half - 1,
        };
        (outers.map(with_outer).max_by(|a, b| a.efficiency().total_cmp(&b.efficiency())))
            .expect("the lines were checked to be enough")
    }

    fn lines(&self) -> f64 {
        (self.levels.len() - 1) as f64
    }

    pub fn level(&self, sum: f64) -> f64 {
        self.levels[((self.lines() - sum) / 2.0) as usize]
    }

    /// The mean of level × one line's product, over all patterns.
    pub fn correlation(&self) -> f64 {
        let product = |i: usize| 1.0 - 2.0 * i as f64 / self.lines();
        (0..self.levels.len()).map(|i| self.chances[i] * self.levels[i] * product(i)).sum()
    }

    /// The mean of level², over all patterns.
    pub fn energy(&self) -> f64 {
        self.chances.iter().zip(&self.levels).map(|(chance, level)| chance * level * level).sum()
    }

    /// N/Neq.
    fn efficiency(&self) -> f64 {
        self.lines() * self.correlation().powi(2) / self.energy()
    }
}

/// Offers `wanted` lines where the panel has them, and otherwise no vote.
fn refuse_lines(scene: &Scene, cause: Cause, wanted: usize) -> SceneError {
    let error = SceneError::new("addressing.lines", cause);
    if wanted > scene.panel.rows {
        return or_without_vote(error, scene);
    }
    error.or_try(scene, Offer::Lines { lines: wanted }, |nearest| {
        nearest.addressing.lines = Some(wanted);
        nearest.addressing.reset_matrix();
    })
}

/// Offers the same scene with the whole product sum on its columns.
pub(crate) fn or_without_vote(error: SceneError, scene: &Scene) -> SceneError {
    error.or_try(scene, Offer::Choice { name: "mla" }, |nearest| {
        nearest.addressing.method = Method::Mla;
        nearest.addressing.column_levels = None;
    })
}
