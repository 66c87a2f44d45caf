//! The glass and the map of rms error. Either one moves the probe.

use orthoscan_document::pictures;

use super::{model, paint, test_card, words};
use crate::common::glass::{self, Geometry, Viewport};
use crate::common::names;
use crate::prelude::*;

pub fn glass_card(cx: &Context) -> Group {
    let knobs = parts![
        cx.offer(Control::Picture, Part::live(pattern)),
        Group::tools(Button::new(t!("Show ghosts"), test_card::show)),
    ];
    // A table holds one picture.
    let knobs = if common::drive::is_table(cx) { Vec::new() } else { knobs };
    let parts = parts![
        Group::header(parts![Text::heading(t!("Glass")), cx.offer(Control::Knobs, knobs)]),
        Part::canvas(Map::Glass),
        Part::live(|cx| parts![Text::caption(words::glass_caption(cx).unwrap_or_default())]),
    ];
    Group::card("", t!("Glass"), parts)
}

fn pattern(cx: &Context) -> Vec<Part> {
    let pattern = cx.scene(|scene| pictures::pattern(&scene.picture));
    let choose = |_: &Context, pattern| Message::Edit(Change::Pattern(pattern));
    let menu = Choice::from_table(t!("Pattern"), names::PATTERNS, pattern, choose);
    parts![menu.or_else(t!("Pattern…")).unlabelled()]
}

pub fn error_card() -> Group {
    let header = [Text::heading(t!("Error in rms")), Text::hint(t!("click or drag to probe"))];
    let parts = parts![
        Part::live(|cx| parts![model::map_job(cx).status()]),
        Group::header(header),
        Part::canvas(Map::Errors),
        Part::live(|cx| { parts![Text::caption(words::reading(cx).unwrap_or_default()).spoken()] }),
    ];
    Group::card("", t!("Error in rms"), parts)
}

pub fn tables(cx: &Context) -> Vec<Table> {
    let Some(map) = model::map(cx) else { return Vec::new() };
    let probe = cx.probe();
    let table = |title: String, values: &[f32], factor: f64| {
        Table::grid(title, map.size, [probe.row, probe.column], |row, column| {
            factor * f64::from(values[row * map.size[1] + column])
        })
    };
    vec![
        table(t!("Each pixel’s rms, V"), &map.rms_v, 1.0),
        table(t!("Error in rms, %"), &map.errors, 100.0),
    ]
}

#[derive(Hash)]
enum Map {
    Glass,
    Errors,
}

fn geometry(cx: &Context, frame: Frame) -> Geometry {
    cx.scene(|scene| Geometry::new(scene, Viewport::default(), frame))
}

impl Canvas for Map {
    fn description(&self, _: &Context) -> String {
        match self {
            Self::Glass => t!("The panel. Arrow keys move the probe."),
            Self::Errors => t!("The map of errors. Arrow keys move the probe."),
        }
    }

    fn still(&self, cx: &Context, pen: &Pen) {
        let Some(map) = model::map(cx) else { return };
        let geometry = geometry(cx, pen.frame);
        match self {
            Self::Glass => paint::glass(pen, &geometry, &cx.cycle(), &map),
            Self::Errors => paint::errors(pen, &geometry, &map),
        }
    }

    fn moving(&self, cx: &Context, pen: &Pen) {
        if model::map(cx).is_some() {
            paint::probe(pen, &geometry(cx, pen.frame), cx.probe());
        }
    }

    fn input(&self) -> Input {
        Input::PointerAndKeys
    }

    fn gesture(&self, cx: &Context, frame: Frame, gesture: Gesture) -> Option<Message> {
        let (Gesture::Press(at) | Gesture::Drag { to: at, .. }) = gesture else { return None };
        geometry(cx, frame).pixel_at(at).map(Message::Probe)
    }

    fn key(&self, cx: &Context, _: Frame, key: KeyPress) -> Option<Message> {
        glass::moved_probe(cx, key).map(Message::Probe)
    }
}
