//! The symbols, the keys, and the terms on the page.

use leptos::prelude::*;
use orthoscan_words::{mark, t, translate};

use crate::pages::Terms;
use crate::widgets::Marked;

const KEYS: [(&str, &str); 9] = [
    (mark!("Space"), mark!("Play or pause")),
    (mark!("← →"), mark!("Step by slot")),
    (mark!("Shift ← →"), mark!("Step by subgroup")),
    (mark!(", . or PgUp PgDn"), mark!("Step by stage")),
    (mark!("Home End"), mark!("Step to either end of the cycle")),
    (mark!("Ctrl Z, Ctrl Y"), mark!("Undo, redo")),
    (mark!("Tab to the glass"), mark!("Arrows move the probe, Enter flips its pixel, + − 0 zoom")),
    (mark!("Tab to the matrix"), mark!("Arrows move, Enter flips an entry or picks a row")),
    (mark!("Wheel or pinch"), mark!("Zoom the glass or the scope; Shift-drag or two fingers pan")),
];

#[component]
pub fn Help() -> impl IntoView {
    let passive = t!(
        "A pixel sees its {row:row} minus its {column:column}, and darkens with the rms of that. \
         The panel has N rows, selected L at a time with one of K patterns of amplitude Vr, for a \
         time t. Each column answers with up to Vc, according to how many select bits \
         {mismatch:mismatch} its data. Vth is the glass's threshold."
    );
    let active = t!(
        "On an active matrix (TFT), a row opens its pixels' transistors instead, and each pixel \
         holds its column's voltage."
    );
    let key = |(keys, action)| {
        view! {
            <dt>{translate(keys)}</dt>
            <dd>{translate(action)}</dd>
        }
    };
    view! {
        <p>
            <Marked text=passive />
        </p>
        <p>{active}</p>
        <dl class="keys">{KEYS.map(key)}</dl>
        <Terms />
        <p>
            <a href="#/lessons/glossary">{t!("The whole glossary")}</a>
        </p>
    }
}
