//! The Review's section 5.1: what the electrodes make of each way to show gray.

use std::sync::Arc;

use orthoscan_drawing::chart::{Axis, Chart};
use orthoscan_drawing::extremes;
use orthoscan_engine::Scene;
use orthoscan_engine::scene::{GrayMethod, Method, Spacing};
use orthoscan_physics::electrodes::studies::Shade;
use orthoscan_worker::electrodes::GrayScale;
use orthoscan_worker::{SceneText, Task};

use super::{Study, StudyTab};
use crate::prelude::*;

const SHADES: usize = 8;
const METHODS: [(&str, GrayMethod, Option<Spacing>); 4] = [
    (mark!("pulse width"), GrayMethod::Pwm, None),
    (mark!("split amplitude"), GrayMethod::AmSplit, None),
    (mark!("split a scan apart"), GrayMethod::AmSplit, Some(Spacing::Scan)),
    (mark!("frames"), GrayMethod::Frc, None),
];

#[derive(Hash)]
pub struct GrayShades;

impl Study for GrayShades {
    const TAB: StudyTab = StudyTab::Gray;
    type Result = Vec<Shade>;

    fn scenes() -> Vec<Scene> {
        let scene = |(_, method, spacing)| {
            let mut scene = Scene::new(240, 320, Method::Apt);
            scene.gray.method = method;
            scene.gray.shades = Some(SHADES);
            scene.gray.spacing = spacing;
            scene
        };
        METHODS.map(scene).into()
    }

    fn task(scene: SceneText) -> impl Task<Output = Vec<Shade>> {
        GrayScale(scene)
    }

    fn description() -> String {
        t!("How far each of eight shades is off, for four gray methods")
    }

    fn draw(pen: &Pen, results: &[Arc<Vec<Shade>>]) {
        let palette = pen.palette;
        let em = pen.frame.em;
        let all = results.iter().flat_map(|shades| errors(shades)).map(|point| point.1);
        let (low, high) = extremes(all.chain([-0.1, 0.1]));
        let is_wide = pen.frame.width > 40.0 * em;
        let pane = pen.frame.inset([0.0, 0.0, if is_wide { 19.0 } else { 8.0 }, 0.0]);
        let across = t!("the shade of a whole column");
        let across = Axis::whole(&across, 0.0, (SHADES - 1) as f64);
        let title = t!("Error, in shades");
        let up = (title.as_str(), 1.08 * low, high - 0.08 * low);
        let chart = Chart::new(pen, pane, across, up).unrecorded();

        // The curves meet at the last shade, so each name's leader starts at the one before.
        let anchor = |shades: &[Shade]| chart.at(error(shades, SHADES - 2));
        let colours = [palette.mismatch, palette.pixel, palette.row, palette.column];
        let mut order = [0, 1, 2, 3];
        order.sort_by(|&one, &other| anchor(&results[one]).1.total_cmp(&anchor(&results[other]).1));
        for (line, method) in order.into_iter().enumerate() {
            let shades = &results[method];
            let colour = colours[method];
            chart.line(errors(shades), colour, 0.8);
            errors(shades).for_each(|point| chart.dot(point, 0.22, colour));
            let x = chart.plot.right + 1.2 * em;
            let y = chart.plot.top + (line as f64 + 0.5) / 4.0 * chart.plot.height();
            pen.path([anchor(shades), (x - 0.3 * em, y)], colour.alpha(0.45), 1.0);
            let name = translate(METHODS[method].0);
            let edges = units::fixed(most_edges(shades), 1);
            let words =
                if is_wide { t!("{name}: {edges} column edges a row", name, edges) } else { name };
            pen.label(words, (x, y), Align::Left, colour);
        }
    }

    fn tables(results: &[Arc<Vec<Shade>>]) -> Vec<Table> {
        let headings = [t!("shade")].into_iter().chain(METHODS.map(|method| translate(method.0)));
        let row = |shade| Table::numbered(shade, results.iter().map(|it| error(it, shade).1));
        vec![Table::new(t!("Error, in shades"), headings, (0..SHADES).map(row))]
    }

    fn moral(results: &[Arc<Vec<Shade>>]) -> String {
        let [pulse, split, apart, frames] = [0, 1, 2, 3].map(|method| worst(&results[method]));
        let finding = t!(
            "Every edge costs rms, and a gray pulse-width column has {edges} for each row where an \
             OFF one has none. At 240 × 320 that is an error of {pulse} shades, against {split} \
             for split amplitude, {apart} with its halves a scan apart and {frames} for frames.",
            edges = units::fixed(most_edges(&results[0]), 0),
            pulse = units::fixed(pulse, 1),
            split = units::fixed(split, 1),
            apart = units::fixed(apart, 1),
            frames = units::fixed(frames, 1),
        );
        let verdict = if pulse.max(split) < 0.05 {
            t!("Electrodes this quick spare them all.")
        } else if pulse >= split.max(apart).max(frames) {
            t!("Pulse width suffers most, as the Review says.")
        } else {
            t!("Pulse width is not the worst here, though the Review blames it alone.")
        };
        format!("{finding} {verdict}")
    }
}

/// The shade that was meant, and how far from it the one shown is.
fn error(shades: &[Shade], meant: usize) -> Point {
    (meant as f64, shades[meant].shown - meant as f64)
}

fn errors(shades: &[Shade]) -> impl Iterator<Item = Point> {
    (0..shades.len()).map(|meant| error(shades, meant))
}

fn worst(shades: &[Shade]) -> f64 {
    errors(shades).map(|(_, error)| error.abs()).fold(0.0, f64::max)
}

fn most_edges(shades: &[Shade]) -> f64 {
    shades.iter().map(|shade| shade.transitions).fold(0.0, f64::max)
}
