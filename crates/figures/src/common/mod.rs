//! Parts and words that many figures share.

pub mod drive;
pub mod faults;
pub mod glass;
pub mod handles;
pub mod held;
pub mod instruments;
pub mod moment;
pub mod names;
mod notice;
pub mod passive;
pub mod picture_fields;
pub mod rod;
pub mod rounding;
pub mod settings;
pub mod span;
pub mod traces;
mod transport;

pub use self::notice::notice;
pub use self::transport::{play_button, transport};
use crate::prelude::*;

/// The figure's sentence. Where its author leaves it out, a screen reader still hears it.
pub fn sentence() -> Part {
    Part::live(|cx| {
        let class = if cx.offers(Control::Sentence) { "sentence" } else { "sentence unseen" };
        let text = Text::paragraph(class, (cx.figure().sentence)(cx)).spoken();
        parts![text.printed(cx.offers(Control::Sentence))]
    })
}
