//! The glass's card: its segments, each as dark as the played codes make it.

use std::collections::HashMap;
use std::sync::Arc;

use orthoscan_engine::{Cycle, scene};
use orthoscan_figures::prelude::*;
use orthoscan_words::units::fixed;

use super::segments::bars;
use super::{Crossing, dots, probe, probed, session};
use crate::session::Programme;

/// A tap may miss a bar's middle line by so many of its radii.
const REACH: f64 = 1.8;

pub fn card(cx: &Context) -> Vec<Part> {
    let session = session(cx);
    let badge = if session.is_real() { t!("as predicted for the board") } else { t!("virtual") };
    let has_dots = session.rig().map.is_dot_matrix();
    let header = parts![
        Text::heading(t!("Glass")),
        Text::inline("badge", badge),
        Text::caption(session.rig().map.name.clone()),
        Group::tools(Part::live_with(has_dots, tools)),
    ];
    let sliders = cx.is_passive().then(|| Group::new("sliders", Part::live(sliders)));
    let glass = if has_dots { dots::parts() } else { parts![Part::canvas(Segments)] };
    let parts = parts![Group::header(header), glass, sliders];
    parts![Group::card("board-glass", t!("Glass"), parts)]
}

fn tools(cx: &Context, has_dots: bool) -> Vec<Part> {
    let is_on_glass = pixel_at(cx, (0, 0)).is_some();
    let text = is_on_glass.then(|| {
        let spell = |cx: &Context, text| session(cx).spell(&cx.cycle(), text);
        let typed = session(cx).typed().unwrap_or_default();
        let field = TextField::new(t!("Text on the glass"), typed, spell);
        let placeholder =
            if has_dots { t!("Type, or click a dot") } else { t!("Type, or click a segment") };
        TextField { placeholder, ..field }
    });
    let flip = Button::new(t!("Flip the probed segment"), |cx| flip(cx, probed(cx)));
    parts![text, flip.icon(icons::THEME).enabled(is_on_glass && !common::drive::is_table(cx))]
}

fn sliders(cx: &Context) -> Vec<Part> {
    let cycle = cx.cycle();
    let design = cycle.design();
    let slider = |label: String, value: f64, ends, change: fn(f64) -> Change| {
        let slide = move |_: &Context, value| Message::Drag(change(value));
        Slider::new(label, value, ends, Scale::Logarithmic, slide).showing(fixed(value, 2))
    };
    let ratios = (design.best_ratio / 8.0, design.best_ratio * 8.0);
    let contrast = match cycle.scene().held_supply_v() {
        Some(supply_v) => slider(t!("Supply, V"), supply_v, (1.0, 5.0), Change::Supply),
        None => slider(t!("Contrast"), cycle.scene().drive.gain(), (0.4, 1.6), Change::Gain),
    };
    let has_ratio = cycle.table().is_none() && !common::drive::is_static(&cycle);
    parts![contrast, has_ratio.then(|| slider(t!("Vr/Vc"), design.ratio, ratios, Change::Ratio))]
}

/// The bench's pixel at a crossing, if its panel lies on the glass and reaches that far.
fn pixel_at(cx: &Context, (common, line): Crossing) -> Option<Pixel> {
    let cycle = cx.is_passive().then(|| cx.cycle())?;
    let rows = cycle.scene().panel.rows;
    let columns = cycle.picture().columns();
    let is_transposed = session(cx).rig().is_transposed(rows, columns)?;
    let (row, column) = if is_transposed { (line, common) } else { (common, line) };
    (row < rows && column < columns).then_some(Pixel { row, column })
}

/// On to the next of up to eight shades.
pub(super) fn flip(cx: &Context, crossing: Crossing) -> Message {
    // A table's volts do not follow its picture.
    let pixel = pixel_at(cx, crossing).filter(|_| !common::drive::is_table(cx));
    let Some(pixel) = pixel else { return Message::NONE };
    let cycle = cx.cycle();
    let on = cycle.shades() as u16 - 1;
    let shade = cycle.picture().shade(pixel.row, pixel.column);
    let next = if shade == on { 0 } else { (shade + on.div_ceil(7)).min(on) };
    Message::Edit(Change::Paint(vec![pixel], [next; 3]))
}

/// From 0 to 1, of each crossing that is being driven.
pub(super) fn darkness(cx: &Context) -> Arc<HashMap<Crossing, f64>> {
    cx.cached(|cx| session(cx).playing().and_then(|it| darkness_under(&it)).unwrap_or_default())
}

/// The glass on the desk has the map's threshold, whatever the scene was made for.
fn darkness_under(Programme { cycle, plan, rig }: &Programme) -> Option<HashMap<Crossing, f64>> {
    let mut cell = scene::Cell::default();
    cell.threshold_v = Some(rig.map.threshold_v);
    let mut scene = cycle.scene().clone();
    scene.panel.cell = Some(cell);
    let glass = Cycle::new(&scene).ok()?.glass();
    let rms_v = |(common, line)| rig.read(&plan.upload, rig.channels(common, line)).rms_v;
    Some(rig.map.pairs().map(|at| (at, 1.0 - glass.transmission(rms_v(at)))).collect())
}

/// The light that a segment's electrodes pass. So a clear one shows faintly, as on real glass.
pub(super) const CLEAR_SEGMENT: f64 = 0.92;

#[derive(Hash)]
struct Segments;

impl Canvas for Segments {
    fn description(&self, cx: &Context) -> String {
        let map = &session(cx).rig().map;
        let darkness = darkness(cx);
        let is_drawn = |(common, line)| map.segment(common, line).is_some();
        let dark = map.pairs().filter(|at| is_drawn(*at) && darkness.get(at) > Some(&0.5));
        let mut names: Vec<String> = dark.map(|(common, line)| map.name_of(common, line)).collect();
        names.sort();
        if names.is_empty() {
            t!("Dark segments: none")
        } else {
            t!("Dark segments: {names}", names = names.join(", "))
        }
    }

    fn height(&self, _: &Context) -> f64 {
        13.0
    }

    fn still(&self, cx: &Context, pen: &Pen) {
        let palette = &pen.palette;
        let darkness = darkness(cx);
        pen.rounded(pen.frame.rect(), 0.4 * pen.frame.em, palette.glass);
        for bar in bars(&session(cx).rig().map, pen.frame) {
            let transmission = 1.0 - darkness.get(&bar.crossing).map_or(0.0, |&it| it);
            pen.polygon(bar.outline(0.0), palette.glass.dimmed(CLEAR_SEGMENT * transmission));
        }
    }

    fn moving(&self, cx: &Context, pen: &Pen) {
        let probed = probed(cx);
        for bar in bars(&session(cx).rig().map, pen.frame) {
            if bar.crossing == probed {
                let mut outline = bar.outline(1.2 * pen.trace_width());
                outline.extend_from_within(..2);
                pen.path(outline, pen.palette.glass_pixel, pen.trace_width());
            }
        }
    }

    fn input(&self) -> Input {
        Input::Pointer
    }

    fn gesture(&self, cx: &Context, frame: Frame, gesture: Gesture) -> Option<Message> {
        let Gesture::Release { tap: Some(at), .. } = gesture else { return None };
        let bars = bars(&session(cx).rig().map, frame);
        let nearest = bars.iter().min_by(|a, b| a.distance(at).total_cmp(&b.distance(at)))?;
        let crossing = nearest.crossing;
        (nearest.distance(at) <= REACH)
            .then(|| Message::All(vec![probe(crossing), flip(cx, crossing)]))
    }
}
