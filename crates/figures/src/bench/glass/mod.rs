//! The glass's card: typing, drawing and probing on the panel.

mod brush;

use std::sync::Arc;

use orthoscan_document::Filter;
use orthoscan_drawing::{Palette, Theme};

use super::physical::physical;
use crate::any_scene;
use crate::common::glass::{self, Entry, Geometry, Marks, Shaded};
use crate::common::moment::{self, Moment};
use crate::common::passive::{self, Stage};
use crate::common::settings::{DRAWING, ZOOM};
use crate::common::{names, picture_fields};
use crate::prelude::*;
use crate::{Shared, tft};

pub static FIGURE: Figure = Figure {
    name: "panel",
    title: mark!("Panel"),
    settings: &[ZOOM.key],
    parts: |cx| any_scene::alone(cx, super::either(cx, card, tft::glass_card)),
    ..any_scene::FIGURE
};

pub fn card(cx: &Context) -> Vec<Part> {
    let header = Group::header(parts![
        Text::heading(t!("Glass")),
        picture_fields::of_scene(cx),
        cx.offer(
            Control::Picture,
            (!common::drive::is_table(cx)).then(|| Group::tools(Part::live(tools)))
        ),
    ]);
    let footer = Group::footer(parts![
        Part::live(|cx| parts![Text::caption(reading(cx)).spoken()]),
        Part::live(brush::control),
        glass::zoom_buttons(cx),
    ]);
    parts![Group::card("glass", t!("Glass"), parts![header, Part::canvas(Glass), footer])]
}

fn is_drawing(cx: &Context) -> bool {
    cx.setting(&DRAWING).is_some() && !common::drive::is_table(cx)
}

fn tools(cx: &Context) -> Vec<Part> {
    let is_colour = cx.scene(|scene| scene.picture.is_colour());
    let other = Change::Filter(if is_colour { Filter::Gray } else { Filter::Stripes });
    parts![
        Button::sending("RGB".into(), Message::Edit(other)).pressed(is_colour),
        Button::sending(t!("Probe"), DRAWING.set(None)).pressed(!is_drawing(cx)),
        Button::sending(t!("Draw"), DRAWING.set(true)).pressed(is_drawing(cx)),
    ]
}

/// The rms and dc of the pixel under the pointer, or else of the probed one.
fn reading(cx: &Context) -> String {
    let Some(summed) = passive::summed(cx) else {
        return t!(
            "Summing the slots: {share}",
            share = units::percent(passive::share_summed(cx), 0)
        );
    };
    let cycle = cx.cycle();
    let at @ Pixel { row, column } = cx.pointed().pixel.unwrap_or(cx.probe());
    let pixel = names::pixel(at);
    let mut shade = names::shade(at.shade(cycle.picture()), cycle.shades());
    if cycle.scene().picture.is_colour() {
        shade = match column % 3 {
            0 => t!("red, {shade}", shade),
            1 => t!("green, {shade}", shade),
            _ => t!("blue, {shade}", shade),
        };
    }
    match physical(cx).map(|physical| physical.at(row, column)) {
        Some((rms_v, light)) => t!(
            "Pixel {pixel} is {shade}: {rms} V rms, {light} light",
            pixel,
            shade,
            rms = units::fixed(rms_v, 3),
            light = units::percent(light, 0)
        ),
        None => t!(
            "Pixel {pixel} is {shade}: {rms} V rms, {dc} dc",
            pixel,
            shade,
            rms = units::fixed(summed.measures.rms_v(row, column), 3),
            dc = units::millivolts(summed.measures.dc_v(row, column))
        ),
    }
}

/// Shaded once for each scene, and only scaled when the view moves.
fn shaded(cx: &Context, palette: Palette) -> Shared<Shaded> {
    let theme = Theme::ALL.iter().position(|&theme| Palette::of(theme).glass == palette.glass);
    cx.select_with(theme.unwrap_or_default(), |cx, theme| {
        let cycle = cx.cycle();
        let palette = Palette::of(Theme::ALL[theme]);
        let summed = passive::summed(cx);
        let measures = summed.as_ref().map(|summed| &summed.measures);
        Shared(Arc::new(match physical(cx).zip(measures) {
            Some((physical, measures)) => Shaded::new(cycle.scene(), &palette, |row, column| {
                (physical.at(row, column).1, measures.dc_v(row, column))
            }),
            None => Shaded::of(&cycle, measures, &palette),
        }))
    })
}

fn geometry(cx: &Context, frame: Frame) -> Geometry {
    cx.scene(|scene| Geometry::new(scene, glass::viewport(cx), frame))
}

fn entry(cx: &Context) -> Entry {
    let moment = Moment::of(cx);
    let driven = moment.driven();
    let left = if moment.is_by_slot { 1.0 - driven } else { moment.lingering(Stage::Level) };
    Entry { rows: moment.entered(), columns: [left, driven] }
}

#[derive(Hash)]
struct Glass;

impl Canvas for Glass {
    fn description(&self, _: &Context) -> String {
        t!("The panel. Arrow keys move the probe, Enter flips its pixel, plus and minus zoom.")
    }

    fn still(&self, cx: &Context, pen: &Pen) {
        glass::still(pen, &geometry(cx, pen.frame), &shaded(cx, pen.palette));
    }

    fn moving(&self, cx: &Context, pen: &Pen) {
        let marks = Marks { probes: cx.probes(), pointed: cx.pointed(), entry: cx.select(entry) };
        glass::moving(pen, &geometry(cx, pen.frame), &cx.cycle(), &moment::slots(cx)[1], &marks);
    }

    fn input(&self) -> Input {
        Input::PointerAndKeys
    }

    fn class(&self, cx: &Context) -> &'static str {
        match (is_drawing(cx), glass::is_zoomed(cx)) {
            (true, _) => "drawing",
            (_, true) => "zoomed",
            _ => "",
        }
    }

    fn gesture(&self, cx: &Context, frame: Frame, gesture: Gesture) -> Option<Message> {
        let geometry = geometry(cx, frame);
        match gesture {
            Gesture::Hover(at) => {
                let pixel = geometry.pixel_at(at);
                let line = pixel.map(|pixel| pixel.row % cx.cycle().matrix().lines());
                Some(Message::Point(Pointed { pixel, line, ..Pointed::default() }))
            }
            Gesture::Leave => Some(Message::Point(Pointed::default())),
            Gesture::Release { tap: Some(at), shifted: true } => {
                geometry.pixel_at(at).map(Message::TogglePin)
            }
            Gesture::Press(at) if is_drawing(cx) => {
                let dot = brush::stroke(cx, geometry.pixels_along(at, at))?;
                Some(Message::All(vec![Message::Release, dot]))
            }
            Gesture::Drag { from, to } if is_drawing(cx) => {
                brush::stroke(cx, geometry.pixels_along(from, to))
            }
            Gesture::Release { .. } if is_drawing(cx) => Some(brush::lift()),
            _ => glass::on_gesture(cx, &geometry, gesture),
        }
    }

    fn key(&self, cx: &Context, frame: Frame, key: KeyPress) -> Option<Message> {
        if key.name == "Enter" && cx.offers(Control::Picture) {
            return Some(brush::flip(cx, cx.probe()));
        }
        glass::on_key(cx, &geometry(cx, frame), key)
    }
}
