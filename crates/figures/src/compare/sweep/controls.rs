//! What a sweep plots, and the sliders that its curves follow.

use std::ops::RangeInclusive;

use orthoscan_engine::limits::ELECTRODES;
use orthoscan_engine::scene::GrayMethod;
use orthoscan_studies::compare::{Axis, Depth, Measure, PRESETS, Sweep, SweepCurve};

use super::{plotted, unmarked};
use crate::compare::fields::{Form, changed, edit};
use crate::compare::{measures, names};
use crate::prelude::*;

/// The end of the slider for L, unless L is what is swept.
const MOST_LINES: usize = 32;

pub fn bar(cx: &Context) -> Vec<Part> {
    let sweep = plotted(cx);
    let depth = sweep.measure.depth();
    let follows_threshold = matches!(sweep.measure, Measure::Supply | Measure::Power);
    let follows_picture = depth == Depth::Edges || sweep.measure == Measure::Additions;
    let has_subgroups = sweep.curves.iter().any(|curve| curve.scan.takes_lines());
    let measures = Measure::ALL.map(|measure| (measure, measures::title(measure)));
    let axes =
        [(Axis::Rows, t!("rows N")), (Axis::Lines, t!("lines L")), (Axis::Bits, t!("bits g"))];

    let mut form = Form::of(cx);
    let picture = form.menu(t!("Picture"), names::pictures(), |it| &mut it.sweep.setting.picture);
    let columns = form.count(t!("Columns"), |it| &mut it.sweep.setting.columns);
    parts![
        presets(&sweep),
        form.menu(t!("Plot"), measures, |it| &mut it.sweep.measure),
        form.menu(t!("against"), axes, |it| &mut it.sweep.against),
        follows_threshold.then(|| form.volts(t!("Vth"), |it| &mut it.sweep.setting.threshold_v)),
        follows_picture.then(|| cx.offer(Control::Picture, picture)),
        follows_picture.then(|| cx.offer(Control::Columns, columns)),
        form.toggle(t!("Log scale"), |it| &mut it.sweep.logarithmic),
        (depth == Depth::ClosedForm && has_subgroups)
            .then(|| form.toggle(t!("Dummy rows"), |it| &mut it.sweep.dummy_rows)),
    ]
}

fn presets(plotted: &Sweep) -> Choice {
    let options = PRESETS.iter().map(|preset| translate(preset.name)).enumerate();
    let current = PRESETS.iter().position(|preset| unmarked((preset.sweep)()) == *plotted);
    let load = |cx: &Context, index: usize| edit(cx, |it| it.sweep = (PRESETS[index].sweep)());
    Choice::new(t!("Preset"), options, current, load).or_else(t!("Your own"))
}

/// Only those that some curve follows. The one for the axis moves the marker.
pub fn dials(cx: &Context) -> Vec<Part> {
    let sweep = &cx.compared().comparison.sweep;
    let Sweep { setting, against, most_rows, .. } = *sweep;
    let any = |holds: fn(&SweepCurve) -> bool| sweep.curves.iter().any(holds);
    let last_row = if against == Axis::Rows { most_rows } else { ELECTRODES };
    let last_line = if against == Axis::Lines { sweep.positions().len() } else { MOST_LINES };

    let rows = dial(t!("Rows N"), setting.rows, 2..=last_row, |it, rows| it.setting.rows = rows);
    let reach = dial(t!("N up to"), most_rows, 8..=ELECTRODES, |it, rows| it.most_rows = rows);
    let lines = dial(t!("Lines L"), setting.lines, 1..=last_line, |it, lines| {
        it.setting.lines = lines;
    });
    let bits =
        dial(t!("Bits g"), setting.shades.ilog2() as usize, 1..=Sweep::MOST_BITS, |it, bits| {
            it.setting.shades = 1 << bits.min(30);
        });
    let mixture = dial(t!("Mixture’s rows"), setting.mixture_rows, 2..=ELECTRODES, |it, rows| {
        it.setting.mixture_rows = rows;
    });
    let follows_bits = any(|curve| curve.gray != GrayMethod::None && curve.bits.is_none());
    let dials = parts![
        rows,
        (against == Axis::Rows).then_some(reach),
        (against == Axis::Lines || any(|curve| curve.scan.takes_lines())).then_some(lines),
        (against == Axis::Bits || follows_bits).then_some(bits),
        any(|curve| curve.scan.is_reduced()).then_some(mixture),
    ];
    cx.offer(Control::Knobs, Group::new("dials", dials))
}

/// A box and a slider for the same count.
fn dial(
    label: String,
    value: usize,
    range: RangeInclusive<usize>,
    write: fn(&mut Sweep, usize),
) -> Vec<Part> {
    let change = move |cx: &Context, count| changed(cx, |it| write(&mut it.sweep, count));
    let ends = (*range.start() as f64, *range.end() as f64);
    let slide = move |cx: &Context, value: f64| Message::Drag(change(cx, value as usize));
    parts![
        NumberField::whole(label.clone(), value, move |cx, count| Message::Edit(change(cx, count))),
        Slider::new(label, value as f64, ends, Scale::Linear(1.0), slide),
    ]
}
