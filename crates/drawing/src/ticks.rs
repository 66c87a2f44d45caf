//! Round values for an axis.

/// Forgives the rounding of a value that should fall on a tick.
const SLACK: f64 = 1e-9;

/// The smallest of 1, 2 and 5 times a power of ten that is at least `least`.
pub fn round_step(least: f64) -> f64 {
    let decade = 10_f64.powf(least.log10().floor());
    let mut steps = [1.0, 2.0, 5.0].into_iter().map(|step| step * decade);
    steps.find(|&step| step >= least * (1.0 - SLACK)).unwrap_or(10.0 * decade)
}

/// At most `most` round values from `low` to `high`. Two are always allowed.
pub fn ticks(low: f64, high: f64, most: f64) -> Vec<f64> {
    if !(high - low).is_normal() || high < low {
        return Vec::new();
    }
    let most = most.floor().clamp(2.0, 1000.0);
    let mut step = round_step((high - low) / (most + 1.0));
    loop {
        let first = (low / step - SLACK).ceil();
        let count = (high / step + SLACK).floor() - first + 1.0;
        if count > most {
            step = round_step(1.5 * step);
        } else {
            return (0..count as u32).map(|index| (first + f64::from(index)) * step).collect();
        }
    }
}
