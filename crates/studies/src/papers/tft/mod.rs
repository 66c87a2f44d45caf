//! TFT: gray from several fields on an active matrix.

mod fields;

use orthoscan_engine::SceneError;
use orthoscan_words::mark;

use super::{Finding, Item, Paper, unknown};

pub(super) const PAPER: Paper = Paper {
    id: "tft",
    name: "TFT",
    subject: mark!("Gray from two-level drivers"),
    citation: "A paper on multi-field “digital gray scale” for TFT/LC displays. Our copy has no \
               title or authors",
    summary: mark!(
        "An active matrix holds its charge, but early source drivers had only two levels. The \
              paper scans one bit plane in each field, changes the two levels between fields, and \
              lets the liquid crystal add up the squares."
    ),
    left_out: mark!(
        "Fig. 9 is a panel that was adjusted by eye, with no values in the text. Fig. 6 also \
               fits even steps in rms, which the engine does not offer. Figs. 1, 3 to 5, 10 and 11 \
               are diagrams and photographs."
    ),
    items: &[
        Item {
            id: "tft-counts",
            place: mark!("Throughout"),
            title: mark!("Shades, drivers and rates"),
            note: mark!(
                "We count shades as the different rms values along a ramp. Fields with equal \
                   voltages can only count how many are ON; it is changing the voltages that makes \
                   each field worth a bit."
            ),
        },
        Item {
            id: "tft-figure-6",
            place: mark!("Figs. 2 and 6"),
            title: mark!("Even steps in mean square"),
            note: mark!(
                "Three fields can space eight mean squares evenly, but the light is then far from \
                   even. The paper’s curve exists only as a figure. Ours takes its threshold and \
                   saturation from the text, and its shape from the voltages of Fig. 7."
            ),
        },
        Item {
            id: "tft-figure-7",
            place: mark!("Fig. 7"),
            title: mark!("Six voltages for γ = 2"),
            note: mark!(
                "We fit the voltages by least squares, as the paper does. Our curve was shaped so \
                   that the printed ones give about γ = 2, so this checks the fit and not the \
                   curve. Only the sum of the low voltages’ squares matters, and we make all three \
                   equal."
            ),
        },
        Item {
            id: "tft-figure-8",
            place: mark!("Fig. 8"),
            title: mark!("How wide a gate pulse must be"),
            note: mark!(
                "An ON pixel above an OFF one is written at 5 V, 180 times a second, on 482 \
                   lines. The paper gives no parts, so our transistor and gate line are chosen to \
                   suit it. Its far pixel turned on first, which it puts down to unequal \
                   transistors and kickback; ours are all alike."
            ),
        },
    ],
};

pub(super) fn recompute(place: &str) -> Result<Finding, SceneError> {
    match place {
        "counts" => fields::counts(),
        "figure-6" => fields::figure_6(),
        "figure-7" => fields::figure_7(),
        "figure-8" => fields::figure_8(),
        _ => Err(unknown()),
    }
}
