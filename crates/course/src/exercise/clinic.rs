//! The fault clinic: a symptom, the bench's instruments, and a cause to find.

use orthoscan_engine::Cycle;
use orthoscan_words::units::{fixed, hertz, millivolts, volts};
use orthoscan_words::unslotted::{t, tf};
use serde_json::{Value, json};

use super::dice::Dice;
use super::question::{Question, Verdict};
use super::setting::{cycle, short};
use crate::Figure;

#[derive(Clone, Copy, PartialEq)]
enum Cause {
    Amplitude,
    RowCount,
    Bias,
    Electrodes,
    Matrix,
    Frames,
    Polarity,
}

const CAUSES: [(Cause, &str); 7] = [
    (Cause::Amplitude, t!("The contrast knob is set wrong")),
    (Cause::RowCount, t!("The drive is for another number of rows")),
    (Cause::Bias, t!("The bias is wrong")),
    (Cause::Electrodes, t!("The electrodes are too slow")),
    (Cause::Matrix, t!("The matrix is not orthogonal")),
    (Cause::Frames, t!("The gray cycle is too long")),
    (Cause::Polarity, t!("The polarity never reverses")),
];

/// Seeds in a row go through all causes, in an order that hides which is next.
pub fn case(dice: &mut Dice) -> Question {
    let (cause, key) = CAUSES[(dice.seed as usize % CAUSES.len()) * 3 % CAUSES.len()];
    let rows = dice.pick(&[16, 24, 32]);
    let (symptom, mut keys) = complaint(cause, rows, dice);
    if keys["picture"].is_null() {
        keys["picture"] = json!({ "text": dice.pick(&["FAULT", "READY", "HELLO"]) });
    }
    let patient = cycle(rows, 2 * rows + 8, keys);
    let bench = |controls: &str, at: &str| Figure {
        view: "bench".into(),
        controls: format!("playhead zoom tabs {controls}"),
        at: at.into(),
        scene: patient.scene().clone(),
    };
    let findings = CAUSES.map(|(suspect, name)| {
        let (words, at) = evidence(suspect, &patient, suspect == cause);
        let figure = bench(if suspect == cause { "" } else { "no-diagnosis" }, at);
        (name, Verdict { is_correct: suspect == cause, step: 0, words, figure })
    });
    let found = findings.iter().find(|(_, it)| it.is_correct).expect("one is the cause").1.clone();
    let judge = move |chosen: &str| {
        let finding = findings.iter().find(|(name, _)| *name == chosen);
        finding.map(|(_, verdict)| verdict.clone()).ok_or(t!("Choose a cause.").to_owned())
    };
    let prompt =
        tf!("A programmer reports: “{symptom}” What is the cause?\n{}", readings(&patient));
    let mut question = Question::judged(prompt, key.to_owned(), judge);
    question.choices = CAUSES.map(|(_, name)| name).into();
    question.showing(bench("no-diagnosis", "")).step(&found.figure, found.words)
}

fn complaint(cause: Cause, rows: usize, dice: &mut Dice) -> (&'static str, Value) {
    let six_levels = |drive: Value| json!({ "addressing": { "method": "iapt" }, "drive": drive });
    match cause {
        Cause::Amplitude => (
            t!("Even the pixels that are OFF look dark."),
            six_levels(json!({ "gain": dice.pick(&[1.11, 1.13, 1.15]) })),
        ),
        Cause::RowCount => (
            t!("I took the start-up code from another module, and the picture is faint."),
            six_levels(json!({ "design_rows": rows / 2 + 2 })),
        ),
        Cause::Bias => (
            t!("The picture is faint, and turning the knob up only darkens the background."),
            six_levels(json!({ "ratio": dice.pick(&[1.0, 1.2]) })),
        ),
        Cause::Electrodes => {
            let electrodes = json!({ "driver_ohms": 7e5 / rows as f64, "row_ohms": 10, "column_ohms": 10, "pixel_pf": 5 });
            // A loss of rms shows only where the background is a little above the glass's threshold.
            let cell = json!({ "threshold_v": 1.53, "steepness": 1.13 });
            (
                t!("There are streaks above and below my text."),
                json!({ "panel": { "electrodes": electrodes, "cell": cell } }),
            )
        }
        Cause::Matrix => {
            let addressing = json!({ "method": "mla", "lines": 4, "edits": [{ "flip": [1 + dice.below(2), 1 + dice.below(4)] }] });
            (
                t!("There are streaks through my text, and they stay when I slow the scan down."),
                json!({ "addressing": addressing }),
            )
        }
        Cause::Frames => {
            let gray = json!({ "method": "frc", "shades": 16 });
            let (panel, drive) =
                (json!({ "cell": { "response_ms": 40 } }), json!({ "select_us": 6400 / rows }));
            (
                t!("Black and white are steady, but the grays flicker."),
                json!({ "panel": panel, "gray": gray, "drive": drive, "picture": { "pattern": "ramp" } }),
            )
        }
        Cause::Polarity => (
            t!("After a week, the old text still shows when I clear the screen."),
            six_levels(json!({ "polarity": "never" })),
        ),
    }
}

/// What a meter would say, for a student with only the sheet.
fn readings(cycle: &Cycle) -> String {
    let (design, panel) = (cycle.design(), &cycle.scene().panel);
    tf!(
        "{} rows, {} at a time. Threshold {}, Vr {}, Vc {}, dc up to {}, a cycle at {}.",
        panel.rows,
        cycle.matrix().lines(),
        volts(panel.threshold_v()),
        volts(design.row_v),
        volts(design.column_v),
        millivolts(cycle.measure().worst_dc_v()),
        hertz((1.0 / cycle.duration_s()).round()),
    )
}

/// What the instruments say for or against a cause, and where on the bench to see it.
fn evidence(suspect: Cause, cycle: &Cycle, is_guilty: bool) -> (String, &'static str) {
    let (design, scene) = (cycle.design(), cycle.scene());
    let (off, threshold) = (volts(design.v_off), volts(scene.panel.threshold_v()));
    let (ratio, best) = (short(design.ratio), short(design.best_ratio));
    let is_at_threshold = (design.v_off / scene.panel.threshold_v() - 1.0).abs() < 1e-6;
    let is_best = (design.ratio / design.best_ratio - 1.0).abs() < 1e-6;
    let (dc, rate) =
        (millivolts(cycle.measure().worst_dc_v()), hertz((1.0 / cycle.duration_s()).round()));
    let words = match suspect {
        Cause::Amplitude if is_guilty => tf!("OFF pixels get {off}, above the threshold of {threshold}, although Vr/Vc is the best. Turn the knob down."),
        Cause::RowCount if is_guilty => tf!("Vr/Vc is {ratio} instead of {best}, and OFF pixels get {off} instead of {threshold}. Both suit {} rows.", fixed(design.ratio.powi(2), 0)),
        Cause::Bias if is_guilty => tf!("OFF pixels are at the threshold, but Vr/Vc is {ratio} instead of {best}, so ON reaches only {}.", volts(design.v_on)),
        Cause::Amplitude | Cause::RowCount if is_at_threshold => tf!("Under Measures, the drive gives OFF pixels {off}, which is just the threshold. That cause would move it."),
        Cause::RowCount | Cause::Bias if is_best => tf!("Vr/Vc is {ratio}, which is the best for this panel. That cause would change it."),
        Cause::Amplitude => tf!("The knob scales both amplitudes alike, but Vr/Vc is {ratio} instead of {best}. Something else has changed too."),
        Cause::RowCount | Cause::Bias => tf!("Vr/Vc is wrong, but that is not all: OFF pixels get {off} instead of {threshold}. For which panel would both be right?"),
        Cause::Electrodes if is_guilty => t!("Under Light, the edges arrive rounded. Each edge costs some rms, so a column with many edges looks different from its neighbours.").to_owned(),
        Cause::Electrodes => t!("On the scope every edge is sharp, and the glass shows what the drivers give.").to_owned(),
        Cause::Matrix if is_guilty => t!("One entry is wrong, so the products of two rows no longer sum to 0. A pixel’s rms then depends on the others in its subgroup.").to_owned(),
        Cause::Matrix => t!("This panel selects one row at a time, and pulses that never overlap are always orthogonal.").to_owned(),
        Cause::Frames if is_guilty => tf!("The cycle repeats at only {rate}, so the light follows each frame. Use fewer shades, or shift the phase between neighbours."),
        Cause::Frames => tf!("There are no grays here, and the cycle repeats at {rate}."),
        Cause::Polarity if is_guilty => tf!("Pixels get up to {dc} of dc, which drives ions to the electrodes. Reverse the polarity every frame."),
        Cause::Polarity => tf!("Probe any pixel: its dc is {dc}."),
    };
    let has_light = matches!(suspect, Cause::Electrodes | Cause::Frames) && is_guilty;
    (words, if has_light { "explain=measures" } else { "explain=measures&tab=scope" })
}
