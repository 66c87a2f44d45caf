//! Play, step, scrub and speed.

use orthoscan_document::{Speed, Stride};

use crate::prelude::*;

/// Above three changes a second, the entry itself is the warning.
const SPEEDS: &[(Speed, &str)] = &[
    (Speed::ByStage, mark!("1 stage/s")),
    (Speed::SlotsPerSecond(1), mark!("1 slot/s")),
    (Speed::SlotsPerSecond(3), mark!("3 slots/s")),
    (Speed::SlotsPerSecond(10), mark!("10/s (flashes)")),
    (Speed::SlotsPerSecond(60), mark!("60/s (flashes)")),
    (Speed::SlotsPerSecond(600), mark!("600/s (flashes)")),
];

/// Nothing, unless the playhead is offered.
pub fn transport(cx: &Context) -> Vec<Part> {
    let parts = parts![
        play_button(),
        Group::new("steppers", Part::live(steppers)),
        Part::live(scrubber),
        Part::live(speed),
    ];
    cx.offer(Control::Playhead, Group::region("transport", t!("Playhead"), parts))
}

pub fn play_button() -> Part {
    Part::live(|cx| {
        let button = if cx.is_playing() {
            Button::sending(t!("Pause"), Message::Play(false)).icon(icons::PAUSE)
        } else {
            Button::sending(t!("Play"), Message::Play(true)).icon(icons::PLAY)
        };
        parts![button.class("play")]
    })
}

fn steppers(cx: &Context) -> Vec<Part> {
    let stepper = |(stride, name): (Stride, String)| {
        let back = Button::sending(t!("Previous {name}", name), Message::Step(stride, -1));
        let on = Button::sending(t!("Next {name}", name), Message::Step(stride, 1));
        let parts = parts![back.icon(icons::LEFT), Text::inline("", name), on.icon(icons::RIGHT)];
        Part::Group(Group::new("stepper", parts))
    };
    (cx.figure().steps)(cx).into_iter().map(stepper).collect()
}

fn scrubber(cx: &Context) -> Vec<Part> {
    let slot = cx.slot() + 1;
    let slots = cx.subject().slots();
    let reading = t!("slot {slot} of {slots}", slot, slots);
    let seek = |_: &Context, slot: f64| Message::Seek(slot as usize - 1);
    let slider =
        Slider::new(t!("Slot"), slot as f64, (1.0, slots as f64), Scale::Linear(1.0), seek);
    let position = Text::inline("position", reading.clone()).spoken();
    parts![Slider { reading, ..slider.class("scrubber") }, position]
}

fn speed(cx: &Context) -> Vec<Part> {
    let speed = cx.state(|state| state.speed);
    parts![Choice::from_table(t!("Speed"), SPEEDS, speed, |_, speed| Message::SetSpeed(speed))]
}
