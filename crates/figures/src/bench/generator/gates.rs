//! One lane for each term of the column's sum: its select bit, its data bit and their gate.

use std::ops::Range;
use std::sync::Arc;

use orthoscan_drawing::Font;
use orthoscan_drawing::Segment::{Close, Line, Move, Quadratic};
use orthoscan_engine::Term;

use super::plan::*;
use crate::common::passive::{self, Now, Stage};
use crate::prelude::*;

const MOST_GATES: usize = 8;
const GATE_TIP_X: f64 = GATE_X + 34.0;
const RESULT_X: f64 = COUNTER_X - 22.0;
/// How far a bit slides in after a step.
const SLIDE: f64 = 26.0;

/// The gates around the probed line, and a last lane that sums up the rest.
pub struct Lanes {
    now: Arc<Now>,
    terms: Vec<Term>,
    shown: Range<usize>,
    count: usize,
    pitch: f64,
    /// Whether all values are ±1, so that gates do for multipliers.
    is_logic: bool,
    has_wavelets: bool,
}

impl Lanes {
    pub fn new(cx: &Context) -> Self {
        let now = passive::now(cx);
        let mut terms = now.working.terms.clone();
        let has_wavelets = terms.windows(2).any(|pair| pair[0].bit != pair[1].bit);
        // Of the wavelets, only the ones that are under way take part.
        terms.retain(|term| !has_wavelets || term.select != 0.0);
        let gates = if terms.len() > MOST_GATES { MOST_GATES - 2 } else { terms.len() };
        let probed_line = now.probe.row % cx.cycle().matrix().lines();
        let first = probed_line.saturating_sub(gates / 2).min(terms.len() - gates);
        let count = gates + usize::from(gates < terms.len());
        Self {
            shown: first..first + gates,
            count,
            pitch: ((BOTTOM - TOP) / count as f64).min(62.0),
            is_logic: now.working.mismatches.is_some(),
            has_wavelets,
            terms,
            now,
        }
    }

    fn y(&self, lane: usize) -> f64 {
        MIDDLE + self.pitch * (lane as f64 + 0.5 - self.count as f64 / 2.0)
    }

    pub fn line_at(&self, y: f64) -> Option<usize> {
        let mut lanes = self.terms[self.shown.clone()].iter().enumerate();
        lanes.find(|(lane, _)| (self.y(*lane) - y).abs() <= self.pitch / 2.0)?.1.line
    }

    pub fn draw(&self, cx: &Context, plan: Plan) {
        let glide = cx.glide();
        let share = if glide.from.slot == self.now.index { 1.0 } else { glide.share };
        // The select bits slide in from the matrix, and then the mismatches run on to the counter.
        let slide = |start: f64| -SLIDE * (1.0 - ((share - start) / 0.45).clamp(0.0, 1.0)).powi(2);
        let pointed = cx.pointed().line;
        for (lane, term) in self.terms[self.shown.clone()].iter().enumerate() {
            let plan = plan.about((0.0, self.y(lane)));
            if pointed.is_some() && pointed == term.line {
                let wash = plan.palette.pointed.alpha(0.22);
                plan.block((COUNTER_X / 2.0, 0.0), (COUNTER_X, self.pitch), wash, None);
            }
            plan.pen.faded(if term.select == 0.0 { 0.4 } else { 1.0 }, |_| {
                self.name(cx, plan, term);
                self.inputs(plan, term, slide(0.0));
                plan.at_stage(Stage::Compare, |has_come| {
                    self.gate(plan, has_come && self.is_raised(term));
                    if has_come {
                        self.result(plan, term, slide(0.22));
                    }
                });
            });
        }
        if self.shown.len() < self.count {
            self.rest(plan.about((0.0, self.y(self.shown.len()))));
        }
    }

    fn name(&self, cx: &Context, plan: Plan, term: &Term) {
        let cycle = cx.cycle();
        let palette = plan.palette;
        let small = Font::normal(12.0);
        let shade = |row| cycle.picture_in(self.now.index).shade(row, self.now.probe.column);
        let detail = match term.bit {
            _ if cycle.shades() == 2 || self.pitch < 36.0 => None,
            Some(bit) if self.has_wavelets => Some(t!("bit {bit}", bit)),
            _ => term.row.map(|row| t!("shade {shade}", shade = shade(row))),
        };
        let (name, colour, font) = match (term.row, term.line) {
            (Some(row), _) if row == self.now.probe.row => {
                (t!("row {row}", row = row + 1), palette.pixel, Font::bold(NOTE.size))
            }
            (Some(row), _) => (t!("row {row}", row = row + 1), palette.muted, NOTE),
            (None, Some(_)) => (t!("dummy"), palette.muted, NOTE),
            (None, None) => (t!("imaginary"), palette.mismatch, small),
        };
        let y = if detail.is_some() { -7.0 } else { 0.0 };
        plan.text(&name, (2.0, y), Align::Left, colour, font);
        plan.text(&detail.unwrap_or_default(), (2.0, 8.0), Align::Left, palette.muted, small);
    }

    /// Half the height of a box that holds a value.
    fn half(&self) -> f64 {
        (0.3 * self.pitch).clamp(7.0, 13.0)
    }

    fn inputs(&self, plan: Plan, term: &Term, slide: f64) {
        let palette = plan.palette;
        let y = (0.23 * self.pitch).clamp(5.0, 11.0);
        let half = self.half();
        let size = (if self.is_logic { 2.0 * half.max(9.0) } else { 44.0 }, 2.0 * half);
        let font = Font::bold(if self.is_logic && half >= 9.0 { 17.0 } else { 13.0 });
        // `colours` are the box's and the lettering's. A negative value has them the other way round.
        let value_box = |at: Point, value: f64, mut colours: [Colour; 2], edge: Colour| {
            if value < 0.0 {
                colours.reverse();
            }
            plan.block(at, size, colours[0], Some(edge));
            plan.text(&self.written(value), at, Align::Centre, colours[1], font);
        };
        plan.wire(&[(SELECT_X, -y), (GATE_X - 2.0, -y)], palette.row, WIRE);
        value_box((SELECT_X + slide, -y), term.select, [palette.card, palette.row], palette.row);
        plan.at_stage(Stage::Data, |has_come| {
            let at = (DATA_X, y + 1.0);
            plan.wire(&[(DATA_X + size.0 / 2.0, y), (GATE_X - 2.0, y)], palette.control, WIRE);
            if has_come {
                // A data bit looks like its pixel.
                value_box(at, term.data, [palette.glass, palette.glass_dark], palette.control);
            } else {
                plan.block(at, size, palette.card, Some(palette.control));
            }
        });
    }

    fn written(&self, value: f64) -> String {
        match value {
            _ if !self.is_logic => units::factor(value),
            0.0 => "–".into(),
            _ => u8::from(value < 0.0).to_string(),
        }
    }

    fn is_raised(&self, term: &Term) -> bool {
        if self.is_logic { term.is_mismatch() } else { term.product() < 0.0 }
    }

    fn gate(&self, plan: Plan, is_raised: bool) {
        let palette = plan.palette;
        let width = if is_raised { 2.4 } else { WIRE };
        let colour = |usual: Colour| if is_raised { palette.mismatch } else { usual };
        plan.wire(&[(GATE_TIP_X, 0.0), (COUNTER_X, 0.0)], colour(palette.control), width);
        let y = (0.44 * self.pitch).min(19.0);
        #[rustfmt::skip]
        let exclusive_or = [
            Move((0.0, -y)), Quadratic((10.0, 0.0), (0.0, y)), Quadratic((24.0, y), (34.0, 0.0)),
            Quadratic((24.0, -y), (0.0, -y)), Close,
            Move((-6.0, -y)), Quadratic((4.0, 0.0), (-6.0, y)),
        ];
        #[rustfmt::skip]
        let multiplier = [
            Move((0.0, -y)), Line((34.0, -y)), Line((34.0, y)), Line((0.0, y)), Close,
            Move((12.0, -5.0)), Line((22.0, 5.0)), Move((22.0, -5.0)), Line((12.0, 5.0)),
        ];
        let outline: &[_] = if self.is_logic { &exclusive_or } else { &multiplier };
        plan.about((GATE_X, 0.0)).curve(outline, colour(palette.ink), width);
    }

    fn result(&self, plan: Plan, term: &Term, slide: f64) {
        let palette = plan.palette;
        let font = Font::normal(15.0);
        if !self.is_logic {
            let product = units::factor(term.product());
            plan.text(&product, (RESULT_X, -9.0), Align::Centre, palette.ink, font);
        } else if term.is_mismatch() {
            let at = (RESULT_X + slide, 0.0);
            plan.dot(at, self.half().min(11.0) + 1.0, palette.mismatch);
            plan.text("1", at, Align::Centre, palette.card, Font::bold(font.size));
        } else if term.select != 0.0 {
            plan.dot((RESULT_X, 0.0), self.half().min(11.0) + 1.0, palette.card);
            plan.text("0", (RESULT_X, 0.0), Align::Centre, palette.ink, font);
        }
    }

    fn rest(&self, plan: Plan) {
        let others = self.terms[..self.shown.start].iter().chain(&self.terms[self.shown.end..]);
        let count = self.terms.len() - self.shown.len();
        let (note, result) = if self.is_logic {
            let mismatches = others.filter(|term| term.is_mismatch()).count();
            (tn!(count, "and {count} more gate", "and {count} more gates"), mismatches.to_string())
        } else {
            let sum = units::signed(units::trimmed(others.map(Term::product).sum(), 2));
            (tn!(count, "and {count} more product", "and {count} more products"), sum)
        };
        plan.text(&note, (2.0, 0.0), Align::Left, plan.palette.muted, NOTE);
        plan.at_stage(Stage::Compare, |has_come| {
            if has_come {
                let colour = plan.palette.mismatch;
                plan.text(&result, (RESULT_X, 0.0), Align::Centre, colour, Font::bold(15.0));
            }
        });
    }
}
