//! One cycle of a pixel's rows and column, and of what lies across it.

use std::fmt::Write as _;
use std::io;

use orthoscan_engine::Interval;
use orthoscan_engine::Waveforms;
use orthoscan_words::t;
use orthoscan_words::units::fixed;

use super::{COLUMN, INK, MUTED, PIXEL, ROW, RULE, Sheet, signed};

const LEFT: f64 = 150.0;
const PLOT: f64 = 545.0;
const LANE: f64 = 72.0;
const GAP: f64 = 10.0;
/// The rows of a subgroup that are drawn.
const MOST_ROWS: usize = 8;
/// Slots closer than this are drawn as their lowest and highest voltage.
const FINEST: f64 = 0.25;
/// The samples of a held pixel's droop in a slot.
const DROOP_STEPS: u32 = 4;

struct Lane<'a> {
    name: String,
    note: String,
    colour: &'static str,
    /// The voltage at a share of an interval.
    volts: Box<dyn Fn(Interval, f64) -> f64 + 'a>,
}

pub(super) fn draw(
    sheet: &mut Sheet,
    waveforms: &Waveforms,
    pixel: [usize; 2],
    slot: Option<usize>,
) -> io::Result<()> {
    let (lanes, slots) = (lanes(waveforms, pixel), waveforms.slots() as f64);
    let bottom = LANE * lanes.len() as f64;
    sheet.open(bottom + 44.0, &t!("Row, column and pixel waveforms"))?;
    if let Some(slot) = slot {
        sheet.rect(
            [LEFT + PLOT * slot as f64 / slots, 0.0, (PLOT / slots).max(1.0), bottom],
            "#eceef0",
        )?;
    }
    for (index, lane) in (0..).zip(&lanes) {
        lane.draw(sheet, waveforms, LANE * f64::from(index))?;
    }
    let (scale, unit) = match waveforms.duration_s() {
        ..2e-3 => (1e6, "µs"),
        ..2.0 => (1e3, "ms"),
        _ => (1.0, "s"),
    };
    let end = scale * waveforms.duration_s();
    let decade = 10_f64.powf((end / 8.0).log10().floor());
    let step = [1.0, 2.0, 5.0].map(|n| n * decade).into_iter().find(|step| end / step <= 8.0);
    let step = step.unwrap_or(10.0 * decade);
    sheet.path(format_args!("M{LEFT} {bottom}h{PLOT}"), MUTED, 1.0)?;
    for time in (0..=(end / step + 1e-9) as u32).map(|tick| f64::from(tick) * step) {
        let x = LEFT + PLOT * time / end;
        sheet.path(format_args!("M{x:.1} {bottom}v4"), MUTED, 1.0)?;
        sheet.text([x, bottom + 13.0], "middle", MUTED, signed(time, 6).trim_start_matches('+'))?;
    }
    let caption = t!("time, {unit}: one cycle of {slots} slots", unit, slots);
    sheet.text([LEFT + PLOT / 2.0, bottom + 30.0], "middle", INK, caption)
}

fn lanes(waveforms: &Waveforms, [row, column]: [usize; 2]) -> Vec<Lane<'_>> {
    let lines = match waveforms {
        Waveforms::Passive(cycle) => cycle.matrix().lines(),
        Waveforms::Active(_) => 1,
    };
    let first = (row / lines * lines).max((row + 1).saturating_sub(MOST_ROWS));
    let rows = (first..waveforms.rows().min((row / lines + 1) * lines)).take(MOST_ROWS);
    let mut lanes: Vec<Lane> = rows
        .map(|row| Lane {
            name: t!("row {number}", number = row + 1),
            note: String::new(),
            colour: ROW,
            volts: Box::new(move |at, _| waveforms.row_v(at, row)),
        })
        .collect();
    lanes.push(Lane {
        name: t!("column {number}", number = column + 1),
        note: String::new(),
        colour: COLUMN,
        volts: Box::new(move |at, _| waveforms.column_v(at.slot, column)),
    });
    let (rms_v, volts): (f64, Box<dyn Fn(Interval, f64) -> f64>) = match waveforms {
        Waveforms::Passive(cycle) => {
            let across = move |slot| cycle.row_v(slot, row) - cycle.column_v(slot, column);
            let squares: f64 = (0..cycle.slots()).map(|slot| across(slot).powi(2)).sum();
            ((squares / cycle.slots() as f64).sqrt(), Box::new(move |at, _| across(at.slot)))
        }
        Waveforms::Active(panel) => {
            let (writes, slot_s) = (panel.writes(row, column), panel.circuit().slot_s);
            // Kept inside the interval, since a write lies on its edge.
            let held = move |at: Interval, share: f64| {
                panel.pixel_v(
                    &writes,
                    (at.start_s + share.clamp(1e-4, 0.9999) * at.duration_s) / slot_s,
                )
            };
            (panel.average(row, column).rms_v, Box::new(held))
        }
    };
    let name = t!("pixel {row}, {column}", row = row + 1, column = column + 1);
    lanes.push(Lane {
        name,
        note: t!("{volts} V rms", volts = fixed(rms_v, 3)),
        colour: PIXEL,
        volts,
    });
    lanes
}

impl Lane<'_> {
    fn draw(&self, sheet: &mut Sheet, waveforms: &Waveforms, top: f64) -> io::Result<()> {
        let steps = if matches!(waveforms, Waveforms::Active(_)) { DROOP_STEPS } else { 1 };
        let samples = || {
            waveforms.intervals().flat_map(move |at| {
                (0..=steps).map(move |step| {
                    let share = f64::from(step) / f64::from(steps);
                    let time = (at.start_s + share * at.duration_s) / waveforms.duration_s();
                    (LEFT + PLOT * time, (self.volts)(at, share))
                })
            })
        };
        let (low, high) =
            samples().fold((0.0, 0.0), |(low, high), (_, volts)| (volts.min(low), volts.max(high)));
        let y = |volts: f64| {
            top + LANE - GAP - (LANE - 2.0 * GAP) * (volts - low) / (high - low).max(1e-9)
        };
        let mut marked: Vec<f64> = Vec::new();
        for level in [high, low, 0.0] {
            if marked.iter().all(|other| (other - y(level)).abs() > 11.0) {
                marked.push(y(level));
                sheet.path(format_args!("M{LEFT} {:.1}h{PLOT}", y(level)), RULE, 0.6)?;
                sheet.text(
                    [LEFT - 5.0, y(level)],
                    "end",
                    MUTED,
                    format!("{} V", signed(level, 2)),
                )?;
            }
        }
        sheet.text([12.0, top + LANE / 2.0], "start", self.colour, &self.name)?;
        if !self.note.is_empty() {
            sheet.text([12.0, top + LANE / 2.0 + 15.0], "start", INK, &self.note)?;
        }
        let width = if waveforms.slots() as f64 > PLOT / 2.0 { 0.6 } else { 1.5 };
        sheet.path(trace(samples().map(|(x, volts)| (x, y(volts)))), self.colour, width)
    }
}

/// Path data whose length has a bound, however many the points.
fn trace(points: impl Iterator<Item = (f64, f64)>) -> String {
    let (mut data, mut points) = (String::new(), points.peekable());
    while let Some((x, first)) = points.next() {
        let (mut low, mut high, mut last) = (first, first, first);
        while let Some((_, y)) = points.next_if(|point| point.0 - x < FINEST) {
            (low, high, last) = (low.min(y), high.max(y), y);
        }
        let _ = write!(data, "{}{x:.2} {first:.2}", if data.is_empty() { 'M' } else { 'L' });
        let mut heights = vec![first, low, high, last];
        heights.dedup();
        data.extend(heights[1..].iter().map(|y| format!("V{y:.2}")));
    }
    data
}
