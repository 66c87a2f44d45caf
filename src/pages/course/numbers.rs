//! Numbers and sliders in the prose, which follow their figure.

use leptos::prelude::*;
use orthoscan_course::live;

use super::figure::LiveFigure;
use crate::widgets::Slider;

/// A dash stands for a measure that the reader's scene does not have.
fn reading(figure: LiveFigure, name: String) -> Memo<String> {
    Memo::new(move |_| {
        live::measure(&figure.mount.cx().waveforms(), &name).unwrap_or_else(|| "—".to_owned())
    })
}

#[component]
pub fn Measure(figure: LiveFigure, name: String) -> impl IntoView {
    reading(figure, name)
}

/// A slider with a notch for each of `values`, and its reading.
#[component]
pub fn Scrubber(
    figure: LiveFigure,
    knob: String,
    label: String,
    values: Vec<f64>,
) -> impl IntoView {
    let reading = reading(figure, knob.clone());
    let track = [0.0, (values.len() - 1) as f64, 1.0];
    let knob = StoredValue::new(knob);
    let values = StoredValue::new(values);
    let position = Memo::new(move |before: Option<&f64>| {
        let cx = figure.mount.cx();
        let notch = cx.scene(|scene| live::notch(scene, &knob.read_value(), &values.read_value()));
        notch.map(|notch| notch as f64).or(before.copied()).unwrap_or_default()
    });
    let on_slide =
        move |notch: f64| figure.slide(&knob.read_value(), values.read_value()[notch as usize]);
    view! {
        <Slider label track position reading on_slide />
        <span class="live">{reading}</span>
    }
}
