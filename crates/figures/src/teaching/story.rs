//! The time of a figure that tells a story in a few steps, instead of following the cycle.

use orthoscan_document::Stride;

use super::between;
use crate::prelude::*;
use crate::{OwnTime, any_scene};

/// How many steps have been told. Without it, all have.
pub const TOLD: Setting<f64> = Setting::new("told", Role::View);
/// Where the glide to that set off.
const TOLD_BEFORE: Setting<f64> = Setting::new("told-before", Role::Passing);

/// Of the scrubber, in steps.
const NOTCH: f64 = 0.02;

/// Such a figure gives its `story_steps`, and lists [`TOLD`] among any other settings.
pub const FIGURE: Figure =
    Figure { settings: &[TOLD.key], own_time: Some(OwnTime { advance, step }), ..Figure::USUAL };

fn steps(cx: &Context) -> usize {
    cx.select(|cx| (cx.figure().story_steps)(cx))
}

fn end(cx: &Context) -> f64 {
    steps(cx) as f64
}

fn told(cx: &Context) -> f64 {
    cx.setting(&TOLD).map_or(end(cx), |told| told.clamp(0.0, end(cx)))
}

/// What a drawing shows, from 0 to the number of steps.
pub fn time(cx: &Context) -> f64 {
    let told = told(cx);
    between(cx.setting(&TOLD_BEFORE).unwrap_or(told), told, cx.glide().share)
}

/// The step that is under way or has just ended. It is 0 before the first.
pub fn step_in_hand(cx: &Context) -> usize {
    cx.select(|cx| told(cx).ceil() as usize)
}

pub fn has_more(cx: &Context) -> bool {
    told(cx) < end(cx)
}

fn go_to(cx: &Context, told: f64) -> Message {
    TOLD.set((told < end(cx)).then_some(told.max(0.0)))
}

/// Skips to the step that a control acts on, if the story has not got there yet.
pub fn on_to(cx: &Context, step: usize) -> Message {
    if told(cx) < step as f64 { go_to(cx, step as f64) } else { Message::NONE }
}

/// Play starts again from the end, and stops there.
fn advance(cx: &Context, elapsed_s: f64) -> Message {
    let told = told(cx) % end(cx) + elapsed_s / OwnTime::STORY_STEP_S;
    Message::All(vec![go_to(cx, told), Message::Play(told < end(cx))])
}

/// Stepping on from the end goes back to the start.
fn step(cx: &Context, stride: Stride, count: isize) -> Message {
    let told = told(cx);
    let goal = match (stride, count > 0) {
        (Stride::Cycle, true) => end(cx),
        (Stride::Cycle, false) => 0.0,
        (_, true) => (told.floor() + count as f64) % (end(cx) + 1.0),
        (_, false) => told.ceil() + count as f64,
    };
    glide_to(cx, goal)
}

pub fn glide_to(cx: &Context, goal: f64) -> Message {
    Message::All(vec![TOLD_BEFORE.set(time(cx)), go_to(cx, goal), Message::StartGlide])
}

/// A card with its sentence, the controls that were asked for, and the story's own playhead.
pub fn around(cx: &Context, card: Part) -> Vec<Part> {
    let button = |label, count| Button::new(label, move |cx| step(cx, Stride::Stage, count));
    let stepper = parts![
        button(t!("Previous step"), -1).icon(icons::LEFT),
        Text::inline("", t!("step")),
        button(t!("Next step"), 1).icon(icons::RIGHT),
    ];
    let playhead = parts![
        common::play_button(),
        Group::new("steppers", Group::new("stepper", stepper)),
        Part::live(scrubber),
    ];
    parts![
        card,
        common::sentence(),
        any_scene::bar(cx, Vec::new()),
        common::notice(),
        cx.offer(Control::Playhead, Group::region("transport", t!("Playhead"), playhead)),
    ]
}

fn scrubber(cx: &Context) -> Vec<Part> {
    let reading = t!("step {step} of {steps}", step = step_in_hand(cx), steps = steps(cx));
    let seek = |cx: &Context, told| Message::All(vec![Message::Play(false), go_to(cx, told)]);
    let slider = Slider::new(t!("Step"), told(cx), (0.0, end(cx)), Scale::Linear(NOTCH), seek);
    let position = Text::inline("position", reading.clone()).spoken();
    parts![Slider { reading, ..slider.class("scrubber") }, position]
}
