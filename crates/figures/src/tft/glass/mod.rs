//! The panel's card: typing, painting and probing on the glass.

mod brush;
mod light;
mod sums;

use orthoscan_words::units::{fixed, millivolts};

use super::edits::Filter;
use super::now::{Now, Stage, now};
use crate::common::glass::{self, Geometry};
use crate::common::{names, picture_fields};
use crate::prelude::*;

pub fn card(cx: &Context) -> Vec<Part> {
    let header = parts![
        Text::heading(t!("Glass")),
        picture_fields::of_scene(cx),
        cx.offer(Control::Picture, Group::tools(Part::live(brush::tools))),
    ];
    let footer = parts![
        Part::live(brush::choice),
        Part::live(|cx| parts![Text::caption(reading(cx)).spoken()]),
        glass::zoom_buttons(cx),
    ];
    let parts = parts![
        Part::live(sums::progress),
        Group::header(header),
        Part::canvas(Panel),
        Group::footer(footer)
    ];
    parts![Group::card("glass tft-glass", t!("Glass"), parts)]
}

fn reading(cx: &Context) -> String {
    let panel = cx.active_matrix();
    let probe = cx.probe();
    let average = panel.average(probe.row, probe.column);
    let shade = panel.picture().shade(probe.row, probe.column);
    let shade = match Filter::of(panel.scene()).colour_at(probe) {
        None => t!("shade {shade}", shade),
        Some(0) => t!("red shade {shade}", shade),
        Some(1) => t!("green shade {shade}", shade),
        Some(2) => t!("blue shade {shade}", shade),
        Some(_) => t!("white shade {shade}", shade),
    };
    t!(
        "Pixel {pixel} is {shade}: {rms} V rms, {dc} dc",
        pixel = names::pixel(probe),
        shade,
        rms = fixed(average.rms_v, 3),
        dc = millivolts(average.dc_v)
    )
}

fn geometry(cx: &Context, frame: Frame) -> Geometry {
    let panel = cx.active_matrix();
    if Filter::of(panel.scene()) != Filter::Quad {
        return Geometry::new(panel.scene(), glass::viewport(cx), frame);
    }
    // Each of a quad pixel's squares is laid out as a pixel.
    let mut squares = panel.scene().panel.clone();
    squares.rows *= 2;
    squares.columns *= 2;
    Geometry::of_panel(&squares, 1, glass::viewport(cx), frame)
}

#[derive(Hash)]
struct Panel;

impl Canvas for Panel {
    fn description(&self, _: &Context) -> String {
        t!("The panel. Arrow keys move the probe, Enter paints its pixel, plus and minus zoom.")
    }

    fn still(&self, cx: &Context, pen: &Pen) {
        light::draw(cx, pen, &geometry(cx, pen.frame));
    }

    fn moving(&self, cx: &Context, pen: &Pen) {
        let geometry = geometry(cx, pen.frame);
        let now = now(cx);
        selected_gate_line(pen, &geometry, &now);
        source_voltages(pen, &geometry, &now);
        if geometry.visible.contains(geometry.middle_of(now.probe)) {
            glass::mark_pixel(pen, geometry.cell(now.probe), pen.palette.glass_pixel, 1.4);
        }
    }

    fn input(&self) -> Input {
        Input::PointerAndKeys
    }

    fn class(&self, cx: &Context) -> &'static str {
        if brush::is_in_hand(cx) {
            "drawing"
        } else if glass::is_zoomed(cx) {
            "zoomed"
        } else {
            ""
        }
    }

    fn gesture(&self, cx: &Context, frame: Frame, gesture: Gesture) -> Option<Message> {
        let geometry = geometry(cx, frame);
        let is_drawing = brush::is_in_hand(cx);
        match gesture {
            Gesture::Press(at) if is_drawing => brush::paint(cx, &geometry.pixels_along(at, at)),
            Gesture::Drag { from, to } if is_drawing => {
                brush::paint(cx, &geometry.pixels_along(from, to))
            }
            Gesture::Release { .. } if is_drawing => Some(Message::Release),
            _ => glass::on_gesture(cx, &geometry, gesture),
        }
    }

    fn key(&self, cx: &Context, frame: Frame, key: KeyPress) -> Option<Message> {
        if key.name == "Enter" && cx.offers(Control::Picture) {
            return Some(Message::All(vec![brush::paint(cx, &[cx.probe()])?, Message::Release]));
        }
        glass::on_key(cx, &geometry(cx, frame), key)
    }
}

/// It is pale until its gate opens, and again after.
fn selected_gate_line(pen: &Pen, geometry: &Geometry, now: &Now) {
    let palette = &pen.palette;
    let em = pen.frame.em;
    let rows = now.slot.row..now.slot.row + 1;
    let band = geometry.block(rows.clone(), 0..geometry.columns).at_least(2.0);
    let Some(band) = band.within(geometry.visible.grown(1.0)) else { return };
    let strength = if now.stage == Stage::Charge { 1.0 } else { 0.35 };
    let width = (0.15 * band.height()).clamp(1.0, pen.trace_width());
    pen.outline(
        Rect { left: band.left - 0.4 * em, ..band },
        palette.glass_row.alpha(strength),
        width,
    );
    let lead = geometry.row_lead(rows, em).at_least(2.0);
    pen.fill(lead, palette.row.alpha(strength));
    let at = (lead.left - 0.25 * em, lead.middle().1);
    pen.label((now.slot.row + 1).to_string(), at, Align::Right, palette.row);
}

/// Above the glass: a bar for each source line, or one trace where bars would be too thin.
fn source_voltages(pen: &Pen, geometry: &Geometry, now: &Now) {
    let colour = pen.palette.column;
    let visible = geometry.visible;
    let sources_v = now.panel.columns_v(now.slot_past(Stage::Choose));
    let zero = visible.top - 1.2 * pen.frame.em;
    let scale = 0.7 * pen.frame.em / now.panel.peak_v().max(0.1);
    let y = |column: usize| zero - scale * sources_v[column];
    let cell = |column: usize| geometry.block(0..1, column..column + 1);
    pen.rule((visible.left, zero), (visible.right, zero), pen.palette.muted);
    if geometry.stripe < 4.0 {
        let step = |column: usize| [cell(column).left, cell(column).right].map(|x| (x, y(column)));
        return pen.path(geometry.columns_in_view().flat_map(step), colour, 1.0);
    }
    for column in geometry.columns_in_view() {
        let sides = cell(column).grown(-0.2 * geometry.stripe);
        let bar = Rect { top: y(column).min(zero), bottom: y(column).max(zero + 1.0), ..sides };
        pen.fill(bar, colour.alpha(if column == now.probe.column { 1.0 } else { 0.5 }));
    }
}
