//! The Review's sections 4.2 and 4.3: sequences that give every picture the same transitions.

use std::sync::Arc;

use orthoscan_drawing::chart::{Chart, panes};
use orthoscan_engine::Scene;
use orthoscan_engine::scene::{Method, Polarity, Scan};
use orthoscan_physics::electrodes::studies::Uniformity;
use orthoscan_worker::electrodes::Patterns;
use orthoscan_worker::{SceneText, Task};

use super::{Study, StudyTab};
use crate::panel::electrodes::words::percent;
use crate::prelude::*;

const CHOICES: usize = 5;
const POLARITIES: [(&str, Polarity); CHOICES] = [
    (mark!("every frame"), Polarity::Frame),
    (mark!("every 13 lines"), Polarity::EveryLines(13)),
    (mark!("every 3 lines"), Polarity::EveryLines(3)),
    (mark!("every 2 lines"), Polarity::EveryLines(2)),
    (mark!("every line"), Polarity::EveryLines(1)),
];
/// The Review's Table 4, and its adjacent pulses.
const SCANS: [(&str, Scan, Option<usize>); CHOICES] = [
    (mark!("distributed"), Scan::Distributed, None),
    (mark!("rotating by 4"), Scan::Rotating, Some(4)),
    (mark!("rotating by 2"), Scan::Rotating, Some(2)),
    (mark!("rotating"), Scan::Rotating, None),
    (mark!("adjacent"), Scan::Adjacent, None),
];

#[derive(Hash)]
pub struct Sequences;

/// The polarities or the scans.
struct Family<'a> {
    title: String,
    /// Each with its name.
    choices: Vec<(String, &'a Uniformity)>,
}

impl Study for Sequences {
    const TAB: StudyTab = StudyTab::Sequence;
    type Result = Uniformity;

    fn scenes() -> Vec<Scene> {
        let by_polarity = POLARITIES.map(|(_, polarity)| {
            let mut scene = Scene::new(240, 320, Method::Apt);
            scene.drive.polarity = polarity;
            scene
        });
        let by_scan = SCANS.map(|(_, scan, every)| {
            let mut scene = Scene::new(240, 320, Method::Mla);
            scene.addressing.lines = Some(7);
            scene.addressing.scan = Some(scan);
            scene.addressing.rotate_every = every;
            scene
        });
        [by_polarity, by_scan].concat()
    }

    fn task(scene: SceneText) -> impl Task<Output = Uniformity> {
        Patterns(scene)
    }

    fn description() -> String {
        t!("Column edges and unevenness over seven patterns, for five polarity sequences and five \
            scan orders")
    }

    fn draw(pen: &Pen, results: &[Arc<Uniformity>]) {
        let widest = results.iter().map(|result| result.spread()).fold(0.01, f64::max);
        for (pane, family) in panes::<2>(pen).into_iter().zip(families(results)) {
            pen.inside(pane, |pen| family.plot(pen, widest));
        }
    }

    fn tables(results: &[Arc<Uniformity>]) -> Vec<Table> {
        families(results).map(Family::table).into()
    }

    fn moral(results: &[Arc<Uniformity>]) -> String {
        if results.iter().all(|result| result.spread() < 0.005) {
            return t!(
                "Electrodes this quick lose almost nothing at an edge, so the sequence does \
                       not matter."
            );
        }
        let [[best_polarity, worst_polarity], [best_scan, worst_scan]] =
            families(results).map(Family::best_and_worst);
        t!(
            "Edges that every picture has alike dim all pixels alike. At 240 × 320 over seven \
             patterns, one line is most even when reversed {best_polarity} and least \
             {worst_polarity}; seven lines are most even with the scan {best_scan} and least \
             {worst_scan}.",
            best_polarity,
            worst_polarity,
            best_scan,
            worst_scan,
        )
    }
}

fn families(results: &[Arc<Uniformity>]) -> [Family<'_>; 2] {
    let family = |title: String, names: [&str; CHOICES], first: usize| {
        let results = results[first..].iter().map(Arc::as_ref);
        Family { title, choices: names.into_iter().map(translate).zip(results).collect() }
    };
    [
        family(t!("One line, reversed"), POLARITIES.map(|choice| choice.0), 0),
        family(t!("7 lines, scanned"), SCANS.map(|choice| choice.0), CHOICES),
    ]
}

impl Family<'_> {
    /// For each choice: a dot for every pattern's edges, and a bar for the spread that they cause.
    fn plot(&self, pen: &Pen, widest: f64) {
        let palette = pen.palette;
        let em = pen.frame.em;
        let plot = pen.frame.inset([7.0, 1.6, 3.6, 2.2]);
        let lines = (0.0, CHOICES as f64);
        let dots = Rect { right: plot.left + 0.52 * plot.width(), ..plot };
        let dots = Chart::bare(pen, dots, (0.0, 1.0), lines);
        let bars = Rect { left: plot.left + 0.64 * plot.width(), ..plot };
        let bars = Chart::bare(pen, bars, (0.0, widest), lines);

        pen.heading(&self.title, (0.3 * em, 0.8 * em), Align::Left, palette.ink);
        for tick in [0.0, 0.5, 1.0] {
            dots.cursor(tick, palette.rule);
            dots.mark_x(tick, units::fixed(tick, 1), palette.muted);
        }
        let foot = plot.bottom + 1.7 * em;
        let edges = t!("column edges a slot, by pattern");
        pen.label(edges, (dots.plot.right + 0.6 * em, foot), Align::Right, palette.column);
        pen.label(t!("unevenness"), (bars.plot.left, foot), Align::Left, palette.mismatch);

        for (index, (name, result)) in self.choices.iter().enumerate() {
            let line = (CHOICES - index) as f64 - 0.5;
            dots.note(name, (0.0, line), (-0.7, 0.0), palette.ink);
            let range = result.range(|sample| sample.transitions);
            dots.trace(range.map(|edges| (edges, line)), palette.column.alpha(0.5));
            for sample in &result.samples {
                dots.dot((sample.transitions, line), 0.26, palette.column);
            }
            let (end, y) = bars.at((result.spread(), line));
            let bar = Rect::between((bars.plot.left, y - 0.35 * em), (end, y + 0.35 * em));
            pen.fill(bar, palette.mismatch);
            pen.label(percent(result.spread()), (end + 0.3 * em, y), Align::Left, palette.ink);
        }
    }

    fn table(self) -> Table {
        let row = |(name, result): (String, &Uniformity)| {
            let [fewest, most] = result.range(|sample| sample.transitions).map(Table::number);
            vec![name, fewest, most, percent(result.spread())]
        };
        let headings =
            [t!("sequence"), t!("fewest edges a slot"), t!("most edges a slot"), t!("unevenness")];
        Table::new(self.title, headings, self.choices.into_iter().map(row))
    }

    fn best_and_worst(mut self) -> [String; 2] {
        self.choices.sort_by(|one, other| one.1.spread().total_cmp(&other.1.spread()));
        [&self.choices[0], &self.choices[CHOICES - 1]]
            .map(|(name, result)| format!("{name} ({})", percent(result.spread())))
    }
}
