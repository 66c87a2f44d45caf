//! Painting on the glass, in a shade or a colour.

use orthoscan_document::pictures::Ink;

use crate::prelude::*;
use crate::tft::edits::{self, Filter, proposal};

const IS_IN_HAND: Setting<bool> = Setting::new("tft-drawing", Role::Passing);
/// Red, green and blue from 0 to 255, so that it outlasts a change in the number of shades.
const COLOUR: Setting<[usize; 3]> = Setting::new("tft-brush", Role::Passing);

/// Whether a pointer paints, and does not probe.
pub fn is_in_hand(cx: &Context) -> bool {
    cx.setting(&IS_IN_HAND).unwrap_or(false)
}

fn colour(cx: &Context) -> [u8; 3] {
    cx.setting(&COLOUR).map_or([200, 0, 0], |channels| channels.map(|light| light as u8))
}

fn darkest(cx: &Context) -> f64 {
    (cx.active_matrix().shades() - 1) as f64
}

fn ink(cx: &Context) -> Ink {
    colour(cx).map(|light| ((1.0 - f64::from(light) / 255.0) * darkest(cx)).round() as u16)
}

pub fn tools(cx: &Context) -> Vec<Part> {
    parts![
        Button::sending(t!("Probe"), IS_IN_HAND.set(None)).pressed(!is_in_hand(cx)),
        Button::sending(t!("Draw"), IS_IN_HAND.set(true)).pressed(is_in_hand(cx)),
    ]
}

/// Nothing, unless the brush is in hand.
pub fn choice(cx: &Context) -> Vec<Part> {
    if !is_in_hand(cx) {
        return Vec::new();
    }
    if cx.scene(Filter::of) == Filter::Gray {
        return parts![NumberField::real(
            t!("Brush shade"),
            ink(cx)[1].into(),
            1.0,
            |cx, shade| {
                let light = (1.0 - shade / darkest(cx)).clamp(0.0, 1.0);
                COLOUR.set([(255.0 * light).round() as usize; 3])
            }
        )];
    }
    let [red, green, blue] = colour(cx);
    let pick =
        Action::new(|_, it: Colour| COLOUR.set([it.red, it.green, it.blue].map(usize::from)));
    parts![ColourWell { label: t!("Brush colour"), colour: Colour::rgb(red, green, blue), pick }]
}

/// Part of a stroke, which the probe follows. None if it misses the glass.
pub fn paint(cx: &Context, pixels: &[Pixel]) -> Option<Message> {
    let last = *pixels.last()?;
    let painted = proposal(cx, |scene, panel| edits::paint(scene, panel, pixels, ink(cx)));
    Some(Message::All(vec![Message::Drag(painted), Message::Probe(last)]))
}
