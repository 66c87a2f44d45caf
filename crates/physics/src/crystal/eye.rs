//! The eye, as two equal lags in a row. It passes half of a swing at 11 Hz, and 3 % at 60 Hz.

const LAG_S: f64 = 0.015;

/// How far each lag moves towards its input in a time.
pub(super) fn pull(time_s: f64) -> f64 {
    -(-time_s / LAG_S).exp_m1()
}

/// The brightest moment less the darkest that the eye sees of a light that repeats.
pub(super) fn flicker(light: &[f64], period_s: f64) -> f64 {
    let (each, whole) = (pull(period_s / light.len() as f64), pull(period_s));
    let mut seen = light.to_vec();
    for _ in 0..2 {
        let mut lag = seen.iter().fold(0.0, |lag, light| lag + each * (light - lag)) / whole;
        for light in &mut seen {
            lag += each * (*light - lag);
            *light = lag;
        }
    }
    swing(&seen)
}

/// The brightest moment less the darkest.
pub(super) fn swing(light: &[f64]) -> f64 {
    let light = light.iter().copied();
    light.clone().fold(f64::MIN, f64::max) - light.fold(f64::MAX, f64::min)
}
