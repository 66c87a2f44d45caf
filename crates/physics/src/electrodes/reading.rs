//! Turns a slot's exponentials into a few numbers.
//!
//! Within a slot every mode goes as start + gap·(1 - exp(-t/τ)). A reading is a linear measure of
//! that: its value at an instant, or its product with one of a set of orthonormal functions.

/// The energy that the orthonormal functions may miss, of an edge of 1 V over a slot.
const MISSED: f64 = 5e-5;

pub struct Reading {
    /// What it makes of a constant 1.
    pub level: f32,
    /// What it makes of 1 - exp(-t/τ), for each time constant.
    pub rises: Vec<f32>,
}

impl Reading {
    /// The value when `phase` of the slot has passed.
    pub fn instant(taus: &[f64], phase: f64) -> Self {
        let rise = |&tau: &f64| if tau > 0.0 { -(-phase / tau).exp_m1() as f32 } else { 1.0 };
        Self { level: 1.0, rises: taus.iter().map(rise).collect() }
    }

    /// Readings whose squares add up to the slot's mean square, by Parseval's theorem: the mean,
    /// and then Cholesky's factors of the exponentials' covariance, largest pivot first. What they
    /// leave out is orthogonal to them, so it costs only its own square.
    pub fn orthonormal(taus: &[f64]) -> Vec<Self> {
        let mean = |rate: f64| -(-rate).exp_m1() / rate;
        let rates: Vec<f64> = taus.iter().map(|tau| 1.0 / tau.max(1e-30)).collect();
        let covariance = |a: f64, b: f64| mean(a + b) - mean(a) * mean(b);
        // A slow mode passes only 1/τ of its drive, so less of it may be missed.
        let weights: Vec<f64> = taus.iter().map(|tau| (tau * tau).clamp(1.0, 1e6)).collect();
        let mut left: Vec<f64> = rates.iter().map(|&rate| covariance(rate, rate)).collect();
        let mut factors: Vec<Vec<f64>> = Vec::new();
        loop {
            let missed = |index: usize| left[index] * weights[index];
            let worst = (0..taus.len()).max_by(|&a, &b| missed(a).total_cmp(&missed(b)));
            let Some(pivot) = worst.filter(|&index| missed(index) > MISSED) else { break };
            let entry = |index: usize| {
                let known: f64 = factors.iter().map(|factor| factor[index] * factor[pivot]).sum();
                (covariance(rates[index], rates[pivot]) - known) / left[pivot].sqrt()
            };
            let factor: Vec<f64> = (0..taus.len()).map(entry).collect();
            left.iter_mut().zip(&factor).for_each(|(left, entry)| *left -= entry * entry);
            factors.push(factor);
        }
        let means = rates.iter().map(|&rate| (1.0 - mean(rate)) as f32).collect();
        let others = factors.iter().map(|factor| Self {
            level: 0.0,
            rises: factor.iter().map(|&entry| entry as f32).collect(),
        });
        [Self { level: 1.0, rises: means }].into_iter().chain(others).collect()
    }
}
