//! Plays and scrubs a recording, or sweeps the steady voltage.

use orthoscan_document::Stride;

use super::model;
use super::settings::{SLOWDOWN, STEADY_V, Share, Slowdown, TIME, is_steady};
use crate::prelude::*;

/// Of the scrubber.
const NOTCHES: f64 = 400.0;

/// The share of the recording that has played, or the steady voltage's share of the curve.
fn position(cx: &Context) -> f64 {
    if !is_steady(cx) {
        return model::played(cx);
    }
    model::steady_v(cx).zip(model::curve(cx)).map_or(0.0, |(volts, curve)| volts / curve.top_v)
}

fn move_to(cx: &Context, share: f64) -> Message {
    if is_steady(cx) {
        model::curve(cx).map_or(Message::NONE, |curve| STEADY_V.set(share * curve.top_v))
    } else {
        TIME.set(Share(share))
    }
}

/// A move by hand, which pauses.
pub fn seek(cx: &Context, share: f64) -> Message {
    Message::All(vec![Message::Play(false), move_to(cx, share.clamp(0.0, 1.0))])
}

pub fn advance(cx: &Context, elapsed_s: f64) -> Message {
    move_to(cx, (position(cx) + elapsed_s / model::playing_time_s(cx)).fract())
}

pub fn step(cx: &Context, stride: Stride, count: isize) -> Message {
    let step = step_share(cx);
    let steps = match stride {
        Stride::Cycle => return seek(cx, count as f64),
        Stride::Subgroup => 10 * count,
        Stride::Slot | Stride::Stage => count,
    };
    seek(cx, ((position(cx) / step).round() + steps as f64) * step)
}

/// A slot as a share of the recording, or a snapshot where that holds several slots.
fn step_share(cx: &Context) -> f64 {
    let Some(recordings) = model::recordings(cx) else { return NOTCHES.recip() };
    let slot = cx.cycle().slot(0).duration_s / recordings[0].duration_s;
    slot.max((recordings[0].volts.len() as f64).recip())
}

pub fn transport() -> Group {
    let parts = parts![common::play_button(), Part::live(scrubber), Part::live(speed)];
    Group::region("transport", t!("Playhead"), parts)
}

fn scrubber(cx: &Context) -> Vec<Part> {
    let share = position(cx);
    let label = if is_steady(cx) { t!("Steady voltage") } else { t!("Time") };
    let reading = if is_steady(cx) {
        model::steady_v(cx).map(units::volts)
    } else {
        model::duration_s(cx).map(|whole_s| units::in_unit_of(share * whole_s, whole_s, 2))
    };
    let reading = reading.unwrap_or_default();
    let slide = |cx: &Context, notch: f64| seek(cx, notch / NOTCHES);
    let notch = (share * NOTCHES).round();
    let slider = Slider::new(label, notch, (0.0, NOTCHES), Scale::Linear(1.0), slide);
    let position = Text::inline("position", reading.clone()).spoken();
    parts![Slider { reading, ..slider.class("scrubber") }, position]
}

fn speed(cx: &Context) -> Vec<Part> {
    let chosen = Some(cx.setting(&SLOWDOWN));
    let choose = |_: &Context, slowdown: Option<Slowdown>| SLOWDOWN.set(slowdown);
    let menu = Choice::from_table(t!("Slow motion"), Slowdown::CHOICES, chosen, choose);
    parts![(!is_steady(cx)).then_some(menu)]
}
