//! One pixel's light through a cycle.

use orthoscan_engine::Cycle;

use super::eye;
use super::orbit::Orbit;

/// A pixel's light once it repeats itself.
#[derive(Debug, Clone, PartialEq)]
pub struct PixelLight {
    /// The transmission in the middle of each of so many equal parts of the cycle.
    pub samples: Vec<f64>,
    pub period_s: f64,
}

impl PixelLight {
    pub(super) fn of(orbit: &Orbit, row: usize, column: usize, share: f64) -> Self {
        let states = orbit.pixel(row, column).into_iter();
        let samples = states.map(|state| orbit.material.light(share * state)).collect();
        Self { samples, period_s: orbit.cycle.duration_s() }
    }

    pub fn mean(&self) -> f64 {
        self.samples.iter().sum::<f64>() / self.samples.len() as f64
    }

    /// The brightest moment less the darkest, which a photodiode would show.
    pub fn ripple(&self) -> f64 {
        eye::swing(&self.samples)
    }

    /// What the eye sees of the ripple.
    pub fn flicker(&self) -> f64 {
        eye::flicker(&self.samples, self.period_s)
    }
}

/// `share` is the pixel's entry in [`Settled::shares`](super::Settled::shares), which is 1 with
/// ideal electrodes and no cutoff.
pub fn light(cycle: &Cycle, row: usize, column: usize, share: f64) -> PixelLight {
    PixelLight::of(&Orbit::new(cycle), row, column, share)
}
