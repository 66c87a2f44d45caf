//! The instruments of an active matrix: its drivers, one pixel's circuit, the glass, and studies.
//!
//! Each function here may be called only while the scene is a TFT's.

mod circuit;
mod drivers;
mod edits;
mod examples;
mod fields;
mod glass;
mod knobs;
mod now;
mod sentence;
mod study;
mod tables;
mod tabs;
mod words;

use orthoscan_document::Key;

pub use self::circuit::card as circuit_card;
pub use self::drivers::card as drivers_card;
pub use self::examples::examples;
pub use self::fields::{fields, more};
pub use self::glass::card as glass_card;
pub use self::sentence::sentence;
pub use self::study::{card as study_card, readings_card};
pub use self::tables::tables;
use crate::common::settings::{TAB, ZOOM};
use crate::common::span::SPAN;
use crate::prelude::*;

pub const SETTINGS: &[Key] = &[TAB.key, SPAN.key, ZOOM.key];

/// All of the bench between its bar and its transport.
pub fn bench(_: &Context) -> Vec<Part> {
    let signal_path = [Part::live(drivers_card), Part::live(circuit_card), Part::live(glass_card)];
    parts![
        Group::new("signal-path tft", signal_path),
        common::sentence(),
        Group::new("instruments tft", [Part::live(study_card), Part::live(readings_card)]),
    ]
}
