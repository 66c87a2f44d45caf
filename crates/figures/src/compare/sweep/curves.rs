//! The list of a sweep's curves: each one's method, and its value at the cursor.

use orthoscan_engine::scene::GrayMethod;
use orthoscan_studies::compare::{Axis, Scheme, Sweep, SweepCurve};

use super::{chart, cursor, plotted, symbol, values};
use crate::compare::fields::{edit, to_bench};
use crate::compare::{measures, names};
use crate::prelude::*;

pub fn header(cx: &Context) -> Vec<Part> {
    let sweep = plotted(cx);
    let add = Button::new(t!("Add a curve"), |cx| {
        edit(cx, |it| it.sweep.curves.push(another(&it.sweep.curves)))
    });
    let position = sweep.positions()[cursor(cx)];
    let place = t!("at {symbol} = {position}", symbol = symbol(sweep.against), position);
    parts![
        Text::heading(t!("Curves")),
        Group::new("tools", add.enabled(sweep.curves.len() < Sweep::MOST_CURVES)),
        Text::paragraph("caption trailing", place),
    ]
}

/// The last curve's gray method, on a scan that it is not drawn for yet.
fn another(curves: &[SweepCurve]) -> SweepCurve {
    let last = curves[curves.len() - 1];
    let mut others = Scheme::PASSIVE.into_iter().map(|scan| SweepCurve { scan, ..last });
    others.find(|curve| !curves.contains(curve)).unwrap_or(last)
}

pub fn list(cx: &Context) -> Vec<Part> {
    let count = cx.select(|cx| plotted(cx).curves.len());
    let entry = |index| Part::Group(Group::new("curve", Part::live_with(index, entry)));
    (0..count).map(entry).collect()
}

fn entry(cx: &Context, index: usize) -> Vec<Part> {
    let sweep = plotted(cx);
    let Some(&curve) = sweep.curves.get(index) else { return Vec::new() };
    let replace = move |cx: &Context, curve| edit(cx, |it| it.sweep.curves[index] = curve);

    let scan = Choice::new(t!("Scan"), names::abbreviated_scans(), curve.scan, move |cx, scan| {
        replace(cx, SweepCurve { scan, ..curve })
    });
    let grays =
        [(GrayMethod::None, names::gray(GrayMethod::None))].into_iter().chain(names::grays());
    let gray = Choice::new(t!("Gray"), grays, curve.gray, move |cx, gray| {
        let bits = curve.bits.filter(|_| gray != GrayMethod::None);
        replace(cx, SweepCurve { gray, bits, ..curve })
    });
    let own_bits = (1..=Sweep::MOST_BITS).map(|bits| (Some(bits), bits.to_string()));
    let all_bits = [(None, symbol(Axis::Bits).to_owned())].into_iter().chain(own_bits);
    let bits =
        Choice::new(t!("Bits"), all_bits, Some(curve.bits), move |cx, bits: Option<usize>| {
            replace(cx, SweepCurve { bits, ..curve })
        });
    let has_bits = curve.gray != GrayMethod::None && sweep.against != Axis::Bits;
    let remove = Button::new(t!("Remove this curve"), move |cx| {
        edit(cx, |it| _ = it.sweep.curves.remove(index))
    });
    parts![
        Text::inline(chart::swatch(&sweep, index), String::new()),
        scan.unlabelled(),
        Group::new("stretched", gray.or_else(t!("Other")).unlabelled()),
        has_bits.then(|| bits.unlabelled()),
        Part::live_with(index, reading),
        remove.icon(icons::CLOSE).enabled(sweep.curves.len() > 1),
        Part::live_with(index, reason),
    ]
}

fn reading(cx: &Context, index: usize) -> Vec<Part> {
    let cursor = cursor(cx);
    values(cx).with(|known| {
        let sweep = &known.sweep;
        let placeholder = |sign: &str| parts![Text::inline("reading", sign.to_owned())];
        match known.values.get(index).and_then(|values| values[cursor]) {
            None => placeholder("…"),
            Some(None) => placeholder("—"),
            Some(Some(value)) => {
                let (recipe, setting) = sweep.point(&sweep.curves[index], known.positions[cursor]);
                let link = to_bench(measures::value(sweep.measure, value), &recipe.scene(&setting));
                parts![link.class("reading")]
            }
        }
    })
}

/// Only a curve with no point at all is explained, so that the list does not jump under a pointer.
fn reason(cx: &Context, index: usize) -> Vec<Part> {
    let reason = values(cx).with(|known| {
        let is_empty = known.values.get(index)?.iter().all(|value| *value == Some(None));
        is_empty.then(|| known.sweep.why_not(&known.sweep.curves[index]))
    });
    parts![reason.map(|reason| Text::paragraph("reason", reason))]
}
