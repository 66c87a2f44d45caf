//! Harmonics against Fourier series worked out another way.

use std::f64::consts::{PI, SQRT_2};

use orthoscan_engine::harmonics;
use orthoscan_testing::*;

fn uneven(slots: usize) -> Vec<f64> {
    (0..slots).map(|k| ((k * k * 7 + k) % 11) as f64 - 4.0).collect()
}

#[test]
fn a_square_wave_has_odd_harmonics_of_4_over_pi_k() {
    let series: Vec<f64> =
        (0..40).map(|k| f64::from(k % 2) * 4.0 / (PI * f64::from(k.max(1)) * SQRT_2)).collect();
    for half in [1, 3, 8, 35, 1000] {
        assert_all_close(&harmonics(&[vec![1.0; half], vec![-1.0; half]].concat(), 40), &series);
    }
}

#[test]
fn any_length_agrees_with_the_fourier_integral_slot_by_slot() {
    for slots in (1..=20).chain([64, 127, 280]) {
        let waveform = uneven(slots);
        let found = harmonics(&waveform, 2 * slots + 3);
        assert_close(found[0], mean(&waveform).abs());
        for (k, &found) in found.iter().enumerate().skip(1) {
            let angle = |slot: usize| 2.0 * PI * (k * slot) as f64 / slots as f64;
            let integral = |part: fn(f64) -> f64| -> f64 {
                (0..slots).map(|n| waveform[n] * (part(angle(n + 1)) - part(angle(n)))).sum()
            };
            let peak = integral(f64::sin).hypot(integral(f64::cos)) / (PI * k as f64);
            assert_close(found, peak / SQRT_2);
        }
    }
}

#[test]
fn the_squares_of_a_pixels_harmonics_sum_to_its_mean_square() {
    let pixel = SampledWaveforms::of(&cycle(9, mla(3))).pixel(0, 0);
    let found = harmonics(&pixel, 200_000);
    // The harmonics left out fall off as 1/k.
    assert_near(product_sum(&found, &found), best_selection_ratio(9).powi(2), 1e-4);
}

#[test]
fn an_empty_waveform_is_silent() {
    assert_eq!(harmonics(&[], 2), [0.0, 0.0]);
}
