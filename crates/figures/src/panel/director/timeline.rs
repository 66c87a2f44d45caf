//! The probed pixel's voltage through a recording, with both pixels' light under it.

use orthoscan_drawing::chart::{Chart, Label, Scales, steps};
use orthoscan_physics::director::Recording;

use super::light::{percentage, state_colour};
use super::{model, time, words};
use crate::common::names;
use crate::prelude::*;

/// The share of the height that the voltage takes.
const VOLTAGE_SHARE: f64 = 0.36;

#[derive(Hash)]
pub struct Timeline;

impl Canvas for Timeline {
    fn description(&self, cx: &Context) -> String {
        words::description(cx)
    }

    fn still(&self, cx: &Context, pen: &Pen) {
        let Some(recordings) = model::recordings(cx) else { return };
        with_scales(pen.frame, recordings[0].duration_s, |scales| {
            let chart = Chart::over(pen, scales);
            let end = scales.x.high;
            chart.axes();
            let mut labels = Vec::new();
            for (recording, recorded) in recordings.iter().zip(model::recorded_pixels(cx)) {
                let colour = state_colour(pen, recorded.is_on);
                let lights = recording.snapshots.iter().map(|snapshot| percentage(snapshot.light));
                chart.trace(steps(end, recording.volts.len() as u32).zip(lights), colour);
                if recorded.pixel == cx.probe() {
                    let title = t!(
                        "Pixel {pixel} ({shade}), {rms} rms",
                        pixel = names::pixel(recorded.pixel),
                        shade = recorded.name,
                        rms = units::volts(recording.rms_v),
                    );
                    plot_voltage(pen, chart.plot, recording, &title);
                }
                let point = (end, percentage(recording.mean_light(0.9, 1.0)));
                labels.push(Label { text: recorded.name, point, colour });
            }
            chart.end_labels(&labels);
        });
    }

    fn moving(&self, cx: &Context, pen: &Pen) {
        let Some((duration_s, moment)) = model::duration_s(cx).zip(model::moment(cx)) else {
            return;
        };
        with_scales(pen.frame, duration_s, |scales| {
            let chart = Chart::over(pen, scales).unrecorded();
            let time = model::played(cx) * scales.x.high;
            let x = chart.x(time);
            pen.rule((x, 1.5 * pen.frame.em), (x, chart.plot.bottom), pen.palette.ink);
            for state in moment.pixels.iter().filter(|state| state.pixel.is_some()) {
                let point = (time, percentage(state.snapshot.light));
                chart.dot(point, 0.32, state_colour(pen, state.is_on));
            }
        });
    }

    fn input(&self) -> Input {
        Input::Pointer
    }

    fn gesture(&self, cx: &Context, frame: Frame, gesture: Gesture) -> Option<Message> {
        let (Gesture::Press((x, _)) | Gesture::Drag { to: (x, _), .. }) = gesture else {
            return None;
        };
        let share = with_scales(frame, model::duration_s(cx)?, |it| it.x_at(x) / it.x.high);
        Some(time::seek(cx, share))
    }
}

/// The light's, with time in a unit that suits the recording's length.
fn with_scales<T>(frame: Frame, duration_s: f64, then: impl FnOnce(Scales) -> T) -> T {
    let (across, end) = match duration_s {
        ..1e-3 => (t!("time, µs"), duration_s * 1e6),
        ..2.0 => (t!("time, ms"), duration_s * 1e3),
        _ => (t!("time, s"), duration_s),
    };
    let title = t!("Light, %");
    let pane = Rect { top: VOLTAGE_SHARE * frame.height, ..frame.inset([0.0, 0.0, 2.6, 0.0]) };
    then(Scales::new(frame, pane, (across.as_str(), 0.0, end), (title.as_str(), 0.0, 100.0)))
}

/// A step of the recording that holds several levels is a bar from the lowest to the highest.
fn plot_voltage(pen: &Pen, below: Rect, recording: &Recording, title: &str) {
    let em = pen.frame.em;
    let palette = pen.palette;
    let spans_v = &recording.volts;
    let plot = Rect { top: 1.7 * em, bottom: VOLTAGE_SHARE * pen.frame.height - 0.2 * em, ..below };
    let peak_v = spans_v.iter().fold(1e-3_f64, |peak, &(low, high)| peak.max(high).max(-low));
    let chart = Chart::bare(pen, plot, (0.0, spans_v.len() as f64), (-peak_v, peak_v));
    pen.heading(title, (plot.left - 2.1 * em, 0.8 * em), Align::Left, palette.pixel);
    for level_v in [-peak_v, 0.0, peak_v] {
        let y = chart.y(level_v);
        let label = format!("{}\u{a0}V", units::trimmed(level_v, 1));
        pen.rule((plot.left, y), (plot.right, y), palette.rule);
        pen.label(label, (plot.right + 0.4 * em, y), Align::Left, palette.muted);
    }
    if spans_v.iter().all(|(low, high)| low == high) {
        return chart.steps(spans_v.iter().map(|span| span.0), palette.pixel, 0.6);
    }
    for (step, &(low, high)) in spans_v.iter().enumerate() {
        let from = chart.at((step as f64, low));
        let to = chart.at((step as f64 + 1.0, high));
        if low < high {
            pen.fill(Rect::between(from, to), palette.pixel.alpha(0.8));
        } else {
            pen.rule(from, to, palette.pixel);
        }
    }
}

/// The probed pixel's voltage.
pub fn table(cx: &Context) -> Option<Table> {
    let recordings = model::recordings(cx)?;
    let index = model::recorded_pixels(cx).iter().position(|it| it.pixel == cx.probe())?;
    let recording = &recordings[index];
    let step_ms = 1e3 * recording.duration_s / recording.volts.len() as f64;
    let row = |(step, &(low, high)): (usize, &(f64, f64))| {
        [step as f64 * step_ms, low, high].map(Table::number).into()
    };
    Some(Table::new(
        t!("The voltage of pixel {pixel}", pixel = names::pixel(cx.probe())),
        [t!("time, ms"), t!("lowest, V"), t!("highest, V")],
        recording.volts.iter().enumerate().map(row),
    ))
}
