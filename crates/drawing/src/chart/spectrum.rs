//! The harmonics of a waveform, as a bar chart.

use orthoscan_words::t;
use orthoscan_words::units::{hertz, volts};

use super::{Axis, Chart, Scales};
use crate::Pen;

/// The strongest harmonic's number.
pub fn strongest(harmonics: &[f64]) -> usize {
    // The lowest of equals, so that rounding does not decide.
    let peak = harmonics.iter().copied().fold(0.0, f64::max);
    harmonics.iter().position(|&volts| volts >= peak * (1.0 - 1e-9)).unwrap_or(0)
}

/// `harmonics` are in volts, and start with the dc. The chart fills the frame and records nothing.
pub fn draw(pen: &Pen, harmonics: &[f64], fundamental_hz: f64) {
    let [dc_v, alternating @ ..] = harmonics else { return };
    let last = alternating.len().max(1) as f64;
    let peak_v = harmonics[strongest(harmonics)];
    let frequency = |hz: f64| if hz == 0.0 { t!("dc") } else { hertz(hz) };
    let x = Axis::linear("", 0.0, last * fundamental_hz).formatted(&frequency);
    let y = Axis::linear("", 0.0, peak_v).formatted(&volts);
    let chart = Chart::over(pen, Scales::new(pen.frame, pen.frame.rect(), x, y)).unrecorded();
    chart.axes();

    // Lines that share a screen pixel are drawn as the tallest of them.
    let merged = (last / chart.plot.width()).ceil() as usize;
    let lines = alternating.chunks(merged).enumerate();
    let lines = lines
        .map(|(index, run)| ((1 + index * merged) as f64 * fundamental_hz, run[strongest(run)]));
    let is_visible = |&(_, volts): &(f64, f64)| volts > 1e-6 * peak_v;
    let width = (0.6 * chart.plot.width() / last).min(0.4 * pen.frame.em).max(1.0);
    chart.bars(Some((0.0, *dc_v)).filter(is_visible), width, pen.palette.mismatch);
    chart.bars(lines.filter(is_visible), width, pen.palette.pixel);
}
