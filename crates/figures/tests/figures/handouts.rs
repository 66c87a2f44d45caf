//! Figures as SVG files.

use orthoscan_document::Link;
use orthoscan_drawing::svg;
use orthoscan_figures::{Controls, still};
use serde_json::json;

use crate::reader::{open_with, scene};

const TITLE: &str = "$end <script>&\"'</title>\n.control";
const FIGURES: [&str; 4] = ["scope", "panel", "matrix", "generator"];

fn handout(figure: &str, scene_json: &serde_json::Value) -> String {
    let link = Link::to(scene(&scene_json.to_string()));
    svg::write(&still::handout(&open_with(figure, Controls::named("none"), link).cx, TITLE), TITLE)
}

fn words(svg: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    assert!(!document.descendants().any(|node| node.has_tag_name("script")));
    let texts = document.descendants().filter(|node| node.has_tag_name("text"));
    texts.filter_map(|node| node.text()).map(|text| text.replace('\u{a0}', " ")).collect()
}

#[test]
fn a_handout_has_the_scenes_values_and_its_title_as_text() {
    let scene = json!({
        "panel": { "rows": 9, "columns": 2, "threshold_v": 1 },
        "addressing": { "method": "mla", "lines": 3 },
    });
    let [scope, panel, matrix, generator] = FIGURES.map(|figure| words(&handout(figure, &scene)));
    assert!(scope[0].starts_with("$end <script>&\"'</title>"), "{scope:?}");
    // Vr is √(N/L / (2 − 2/√N)) = 1.5 thresholds, and the selection ratio is √2.
    for expected in ["row 1", "column 1", "+1.50 V", "−1.50 V", "target 2.00 V²"] {
        assert!(scope.iter().any(|text| text.ends_with(expected)), "{expected} in {scope:?}");
    }
    assert!(panel.iter().any(|text| text.contains("1.414 V rms")), "{panel:?}");
    let signs: String =
        matrix.iter().filter(|text| ["+", "−"].contains(&text.as_str())).cloned().collect();
    assert!(signs.starts_with("+−+−++−−+−−+"), "{matrix:?}");
    // The first pattern is + + +, and the checkerboard's first column has ON, OFF, ON.
    for expected in ["2", "of 3", "−0.50 V", "slot 1 of 12"] {
        assert!(generator.contains(&expected.to_owned()), "{expected} in {generator:?}");
    }
}

#[test]
fn a_handout_of_a_long_cycle_or_of_no_voltage_stays_small_and_sound() {
    let long = json!({
        "panel": { "rows": 240, "columns": 3 },
        "addressing": { "method": "mla", "lines": 7 },
        "gray": { "method": "frc", "shades": 200 },
    });
    let dead = json!({
        "panel": { "rows": 2, "columns": 1 },
        "addressing": { "method": "mla", "lines": 2 },
        "drive": { "gain": 0 },
    });
    for scene in [long, dead] {
        for svg in FIGURES.map(|figure| handout(figure, &scene)) {
            assert!(words(&svg).len() > 2 && svg.len() < 1 << 20 && !svg.contains("NaN"));
        }
    }
    let active = json!({ "panel": { "rows": 4, "columns": 2 }, "addressing": { "method": "tft" } });
    assert!(words(&handout("scope", &active)).iter().any(|text| text.starts_with("+15")));
}
