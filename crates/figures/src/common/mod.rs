//! Parts and words that many figures share.

mod bar;
pub mod faults;
pub mod glass;
pub mod names;
mod narration;
mod notice;
pub mod passive;
pub mod picture_fields;
pub mod settings;
pub mod span;
mod tables;
mod transport;

pub use self::bar::bar;
pub use self::notice::notice;
pub use self::transport::{play_button, steps, transport};
use crate::prelude::*;
use crate::tft;

/// What is happening in the slot under the playhead.
pub fn sentence_of_scene(cx: &Context) -> String {
    if cx.is_passive() { narration::sentence(cx) } else { tft::sentence(cx) }
}

pub fn tables_of_scene(cx: &Context) -> Vec<Table> {
    if cx.is_passive() { tables::tables(cx) } else { tft::tables(cx) }
}

/// The figure's sentence. Where its author leaves it out, a screen reader still hears it.
pub fn sentence() -> Part {
    Part::live(|cx| {
        let class = if cx.offers(Control::Sentence) { "sentence" } else { "sentence unseen" };
        // A screen reader could not keep up with a figure that is playing.
        parts![Text::paragraph(class, (cx.figure().sentence)(cx)).announced(!cx.is_playing())]
    })
}

/// Cards as a figure of their own: with the sentence, and with whatever controls were asked for.
pub fn alone(cx: &Context, cards: impl IntoParts) -> Vec<Part> {
    parts![cards, sentence(), faults::strips(cx), bar(cx, Vec::new()), notice(), transport(cx)]
}
