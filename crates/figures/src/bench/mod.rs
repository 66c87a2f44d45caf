//! The bench, with the instruments that the reader has chosen, or else its whole signal path; and
//! those instruments.

pub mod below;
pub mod drivers;
pub mod exercise;
pub mod explainer;
pub mod generator;
pub mod glass;
mod light;
pub mod matrix;
pub mod physical;
mod rack;
pub mod registers;
pub mod scope;
pub mod table;

use orthoscan_document::Stride;

use crate::any_scene;
use crate::common::instruments::{INSTRUMENTS, Instrument, bring_out};
use crate::common::passive::is_physical;
use crate::common::settings::{BOARD, BUILD, SEGMENT, SPELLED, TAB, ZOOM};
use crate::common::span::SPAN;
use crate::prelude::*;
use crate::teaching::wires;
use crate::{explanation, tft};

pub static FIGURE: Figure = Figure {
    name: "bench",
    title: mark!("Whole bench"),
    settings: &[
        INSTRUMENTS.key,
        TAB.key,
        SPAN.key,
        ZOOM.key,
        SEGMENT.key,
        BOARD.key,
        BUILD.key,
        SPELLED.key,
        explanation::EXPLAIN.key,
        matrix::PICKED_ROWS.key,
        matrix::PICKED_COLUMNS.key,
        matrix::ENTRIES.key,
        matrix::TURNED_TO.key,
        table::LINE.key,
    ],
    parts: |cx| {
        let model = cx.is_passive().then(|| Group::new("tools realism", Part::live(models)));
        let model = cx.offer(Control::Physical, model.map(|it| it.labelled(t!("Panel model"))));
        let is_named = cx.select(|cx| rack::on_show(cx).is_some());
        let control = if is_named { Control::Tabs } else { Control::Navigation };
        let bar = any_scene::bar_with(cx, cx.offer(control, Part::live(rack::switches)), model);
        let cards = if is_named {
            parts![common::faults::strips(cx), Part::live(rack::rack), common::sentence()]
        } else {
            parts![either(cx, cards, tft::bench)]
        };
        parts![bar, common::notice(), cards, common::transport(cx)]
    },
    steps: |cx| {
        let mut steps = (any_scene::FIGURE.steps)(cx);
        if follows_wires(cx) {
            steps.retain(|(stride, _)| *stride != Stride::Stage);
        }
        steps
    },
    sentence: |cx| {
        if follows_wires(cx) { wires::sentence(cx) } else { (any_scene::FIGURE.sentence)(cx) }
    },
    ..any_scene::FIGURE
};

/// Whether the wires are on show, and no instrument that goes through a slot's stages.
fn follows_wires(cx: &Context) -> bool {
    let stages = [Instrument::Generator, Instrument::Drivers];
    rack::on_show(cx)
        .is_some_and(|it| it.has(Instrument::Wires) && !stages.iter().any(|&s| it.has(s)))
}

fn cards(cx: &Context) -> Vec<Part> {
    let sources = match table::is_own(cx) {
        true => vec![Part::live(table::card)],
        false => vec![Part::live(matrix::card), Part::live(generator::card)],
    };
    let path = parts![sources, Part::live(glass::card)];
    parts![
        Group::new("signal-path", path),
        common::sentence(),
        common::faults::strips(cx),
        Group::new("instruments", [Part::live(below::card), Part::live(explanation::card)]),
    ]
}

fn models(cx: &Context) -> Vec<Part> {
    let button = |label: String, wanted: bool| {
        let is_chosen = cx.scene(is_physical) == wanted;
        let choose = move |cx: &Context| {
            let needed: &[Instrument] = if wanted { &[Instrument::Light] } else { &[] };
            let change = vec![Message::Edit(Change::Physical(wanted)), bring_out(cx, needed)];
            if is_chosen { Message::NONE } else { Message::All(change) }
        };
        Button::new(label, choose).pressed(is_chosen)
    };
    parts![button(t!("Ideal"), false), button(t!("Physical"), true)]
}

/// The parts for the kind of panel that the scene has.
fn either(
    cx: &Context,
    passive: impl Fn(&Context) -> Vec<Part> + Send + Sync + 'static,
    active: impl Fn(&Context) -> Vec<Part> + Send + Sync + 'static,
) -> Part {
    if cx.is_passive() { Part::live(passive) } else { Part::live(active) }
}
