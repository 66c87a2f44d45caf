//! What a stroke on the glass paints with.

use orthoscan_document::pictures::Ink;

use crate::common::glass::stripes;
use crate::prelude::*;

/// How much of the red, green and blue light the paint lets through. Gray takes the first.
const BRUSH: Setting<[f64; 3]> = Setting::new("brush", Role::Passing);

/// The ink of the stroke under way.
const STROKE: Setting<[usize; 3]> = Setting::new("stroke", Role::Passing);

fn brush(cx: &Context) -> [f64; 3] {
    cx.setting(&BRUSH).unwrap_or_default()
}

/// While the reader draws: a colour well on a colour panel, and a slider of shades on a gray one.
pub fn control(cx: &Context) -> Vec<Part> {
    let on = (cx.cycle().shades() - 1) as f64;
    if !super::is_drawing(cx) {
        return Vec::new();
    }
    if cx.scene(|scene| scene.picture.is_colour()) {
        let [red, green, blue] = brush(cx).map(|light| (255.0 * light).round() as u8);
        let pick = Action::new(|_, Colour { red, green, blue, .. }| {
            BRUSH.set([red, green, blue].map(|channel| f64::from(channel) / 255.0))
        });
        let colour = Colour::rgb(red, green, blue);
        return parts![ColourWell { label: t!("Colour to draw with"), colour, pick }];
    }
    let shade = ((1.0 - brush(cx)[0]) * on).round();
    let slide = move |_: &Context, shade: f64| BRUSH.set([1.0 - shade / on; 3]);
    let slider = Slider::new(t!("Shade to draw with"), shade, (0.0, on), Scale::Linear(1.0), slide);
    let reading = Text::inline("strong", shade.to_string());
    parts![(on > 1.0).then(|| Group::new("field ink", parts![slider, reading]))]
}

/// Carries a stroke on over these pixels. Its first pixel chooses its ink.
pub fn stroke(cx: &Context, pixels: Vec<Pixel>) -> Option<Message> {
    let first = *pixels.first()?;
    let under_way = cx.setting(&STROKE).map(|ink| ink.map(|shade| shade as u16));
    let ink = under_way.unwrap_or_else(|| ink_for(cx, first));
    let mut messages = vec![STROKE.set(ink.map(usize::from))];
    if !pixels.iter().all(|&pixel| has_ink(cx, pixel, ink)) {
        messages.push(Message::Drag(Change::Paint(pixels, ink)));
    }
    Some(Message::All(messages))
}

pub fn lift() -> Message {
    Message::All(vec![STROKE.set(None), Message::Release])
}

pub fn flip(cx: &Context, pixel: Pixel) -> Message {
    Message::Edit(Change::Paint(vec![pixel], ink_for(cx, pixel)))
}

/// The brush's, unless the pixel has that already. Then it erases.
fn ink_for(cx: &Context, pixel: Pixel) -> Ink {
    let on = (cx.cycle().shades() - 1) as f64;
    let is_plain = on == 1.0 && !cx.scene(|scene| scene.picture.is_colour());
    let shade = |light: f64| ((1.0 - light) * on).round() as u16;
    let ink = if is_plain { [1; 3] } else { brush(cx).map(shade) };
    if has_ink(cx, pixel, ink) { [0; 3] } else { ink }
}

fn has_ink(cx: &Context, pixel: Pixel, ink: Ink) -> bool {
    let cycle = cx.cycle();
    let stripes = stripes(cycle.scene());
    let first = pixel.column / stripes * stripes;
    (0..stripes).all(|stripe| cycle.picture().shade(pixel.row, first + stripe) == ink[stripe])
}
