//! The card that explains the scene's method, as a figure of its own.

use crate::any_scene;
use crate::common::settings::TAB;
use crate::common::span::SPAN;
use crate::explanation::{EXPLAIN, card};
use crate::prelude::*;
use crate::tft;

pub static FIGURE: Figure = Figure {
    name: "explanation",
    title: mark!("Measures or explanation"),
    settings: &[EXPLAIN.key, TAB.key, SPAN.key],
    parts: |cx| {
        if cx.is_passive() {
            any_scene::alone(cx, Part::live(card))
        } else {
            any_scene::alone(cx, [Part::live(tft::study_card), Part::live(tft::readings_card)])
        }
    },
    ..any_scene::FIGURE
};
