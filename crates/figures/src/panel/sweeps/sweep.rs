//! The three sweeps, and the scene behind each of their points.

use std::sync::Arc;

use orthoscan_engine::Scene;
use orthoscan_physics::sweeps::{SELECT_US, at_select_time, line_counts, strip};
use orthoscan_worker::sweeps::{ContrastPoint, TuneContrast};

use crate::Job;
use crate::prelude::*;

/// Vr/Vc, as shares of the best.
const RATIO_SHARES: [f64; 9] = [1.0, 0.85, 0.7, 0.55, 0.45, 0.35, 0.27, 0.2, 0.12];
/// So short a slot that any cell responds to rms alone.
const BRIEF_US: f64 = 0.01;
/// For a scene that has one line itself: the Review's choice.
const USUAL_LINES: usize = 7;

#[derive(Clone, Copy, PartialEq, Hash)]
pub enum Sweep {
    Lines,
    SelectVoltage,
    SelectTime,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Curve {
    OneLine,
    ManyLines,
    /// What would be, without the loss that the sweep is about.
    Ideal,
}

impl Sweep {
    pub const ALL: [Self; 3] = [Self::Lines, Self::SelectVoltage, Self::SelectTime];

    pub fn title(self) -> String {
        match self {
            Self::Lines => t!("Select more lines"),
            Self::SelectVoltage => t!("Lower the select voltage?"),
            Self::SelectTime => t!("Scan faster?"),
        }
    }

    /// A place on the horizontal axis, in words.
    pub fn position(self, value: f64) -> String {
        match self {
            Self::Lines => t!("L = {lines}", lines = value),
            Self::SelectVoltage => units::percent(value / 100.0, 0),
            Self::SelectTime => units::in_unit_of(1e-6 * value, 1e-6, 2),
        }
    }

    pub fn job(self, cx: &Context) -> Arc<Job<ContrastPoint>> {
        match self {
            Self::Lines => cx.job(|cx| cx.scene(by_lines)),
            Self::SelectVoltage => {
                cx.job(|cx| cx.scene(|it| by_select_voltage(it, many_lines(cx))))
            }
            Self::SelectTime => cx.job(|cx| cx.scene(|it| by_select_time(it, many_lines(cx)))),
        }
    }
}

/// The scene's own L, unless that is 1.
pub fn many_lines(cx: &Context) -> usize {
    match cx.cycle().matrix().lines() {
        1 => USUAL_LINES.min(cx.scene(|scene| scene.panel.rows)),
        lines => lines,
    }
}

fn by_lines(scene: &Scene) -> Vec<TuneContrast> {
    let rows = scene.panel.rows;
    let real = |lines: usize| point(Curve::ManyLines, lines as f64, strip(scene, lines));
    let ideal = |end: usize| point(Curve::Ideal, end as f64, timed(strip(scene, 1), BRIEF_US));
    line_counts(rows).into_iter().map(real).chain([1, rows].map(ideal)).collect()
}

fn by_select_voltage(scene: &Scene, lines: usize) -> Vec<TuneContrast> {
    let lowered = RATIO_SHARES.into_iter().flat_map(|share| {
        let mut one_line = strip(scene, 1);
        one_line.drive.ratio = Some(share * (scene.panel.rows as f64).sqrt());
        [
            point(Curve::OneLine, 100.0 * share, one_line.clone()),
            point(Curve::Ideal, 100.0 * share, timed(one_line, BRIEF_US)),
        ]
    });
    lowered
        .chain([0.0, 100.0].map(|end| point(Curve::ManyLines, end, strip(scene, lines))))
        .collect()
}

/// The quick points come first: short slots are the electrodes' hardest.
fn by_select_time(scene: &Scene, lines: usize) -> Vec<TuneContrast> {
    let points = |select_us: f64| {
        [
            point(Curve::Ideal, select_us, timed(strip(scene, 1), select_us)),
            point(Curve::OneLine, select_us, at_select_time(scene, 1, select_us)),
            point(Curve::ManyLines, select_us, at_select_time(scene, lines, select_us)),
        ]
    };
    SELECT_US.into_iter().rev().flat_map(points).collect()
}

fn point(curve: Curve, position: f64, scene: Scene) -> TuneContrast {
    TuneContrast { curve: curve as usize, position, scene: (&scene).into() }
}

fn timed(mut scene: Scene, select_us: f64) -> Scene {
    scene.drive.select_us = Some(select_us);
    scene
}
