//! The papers page. Its printed values are the expected ones.

use orthoscan_engine::scene::Method;
use orthoscan_engine::tft::ActiveMatrix;
use orthoscan_engine::{Cycle, Scene};
use orthoscan_physics::pace::finish;
use orthoscan_studies::compare;
use orthoscan_studies::papers::{self, Check, Destination, ERRATA, Verdict};

/// The items that we do not wholly reproduce, and the most misses in each. Their notes say why.
const MISSES: [(&str, usize); 7] = [
    ("review-table-3", 1),
    ("review-figure-8", 1),
    ("review-table-6", 6),
    ("energy-table-3", 6),
    ("hybrid-figure-6", 3),
    ("hybrid-gray", 1),
    ("tft-figure-8", 1),
];

fn assert_opens(opening: &Destination) {
    match opening {
        Destination::Compare { study } => drop(compare::Comparison::from_json(study).unwrap()),
        Destination::Bench { scene } | Destination::Panel { scene, .. } => {
            let scene = Scene::from_json(scene).unwrap();
            match scene.addressing.method {
                Method::Tft => drop(ActiveMatrix::new(&scene).unwrap()),
                _ => drop(Cycle::new(&scene).unwrap()),
            }
        }
    }
}

#[test]
fn every_item_agrees_with_its_paper_or_is_a_known_miss_or_erratum() {
    for id in papers::cheap_first() {
        let finding = finish(async |pace| papers::recompute(id, pace).await).unwrap();
        let [exact, calibrated, missed, errata] = finding.tally();
        let allowed = MISSES.iter().find(|miss| miss.0 == id).map_or(0, |miss| miss.1);
        assert!(exact + calibrated > 0 && missed <= allowed, "{id}: {:?}", finding.tally());
        assert_eq!(errata > 0, ERRATA.iter().any(|erratum| erratum.item == Some(id)), "{id}");

        let mut points = finding.chart.iter().flat_map(|c| &c.series).flat_map(|s| &s.points);
        assert!(points.all(|(x, y)| x.is_finite() && y.is_finite()), "{id}");
        let rows = finding.tables.iter().flat_map(|table| &table.rows);
        let openings: Vec<_> = (rows.flat_map(|row| &row.opens))
            .chain(finding.checks().flat_map(|check| &check.opens))
            .chain(finding.chart.iter().map(|chart| &chart.opens))
            .collect();
        assert!(!openings.is_empty(), "{id}");
        openings.into_iter().for_each(assert_opens);
    }
}

#[test]
fn a_verdict_follows_from_the_numbers() {
    use Verdict::*;
    let cases = [
        (Check::exact("2.62", 2.6248), Exact),
        (Check::exact("2.62", 2.6251), Missed),
        (Check::exact("2.62", f64::NAN), Missed),
        (Check::exact("10/9", 10.0 / 9.0), Exact),
        (Check::truncated("1.413", 1.4139), Exact),
        (Check::truncated("1.414", 1.4139), Missed),
        (Check::calibrated("50", 37.0, 14.0), Calibrated),
        (Check::calibrated("50", 35.0, 14.0), Missed),
        (Check::entries("+ - +", "+ -"), Missed),
        (Check::count(38, 37).witness("eq. 1", true), Erratum),
        (Check::count(38, 37).witness("eq. 1", false), Missed),
    ];
    for (check, verdict) in cases {
        assert_eq!(check.verdict, verdict, "{check:?}");
    }
}
