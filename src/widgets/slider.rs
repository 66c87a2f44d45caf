//! The one slider.

use leptos::html::Input;
use leptos::prelude::*;
use orthoscan_words::t;
use web_sys::HtmlInputElement;

#[component]
pub fn Slider(
    label: String,
    /// The least position, the greatest, and the step between two.
    #[prop(into)]
    track: Signal<[f64; 3]>,
    #[prop(into)] position: Signal<f64>,
    /// What the position means, for a screen reader.
    #[prop(into)]
    reading: Signal<String>,
    /// Whether it moves by itself. A screen reader would read out every position under its focus.
    #[prop(into, optional)]
    is_running: Signal<bool>,
    #[prop(optional)] class: &'static str,
    /// Gets each position of a drag.
    #[prop(into)]
    on_slide: Callback<f64>,
    #[prop(into, optional)] on_release: Option<Callback<()>>,
) -> impl IntoView {
    let input = NodeRef::<Input>::new();
    // The value is set after the ends, which would otherwise clamp it.
    Effect::new(move |shown: Option<Option<[f64; 3]>>| {
        let input = input.get()?;
        let track = track.get();
        if shown.flatten() != Some(track) {
            let [least, greatest, step] = track.map(|number| number.to_string());
            input.set_min(&least);
            input.set_max(&greatest);
            input.set_step(&step);
        }
        input.set_value(&position.get().to_string());
        Some(track)
    });
    let slide =
        move |event| on_slide.run(event_target::<HtmlInputElement>(&event).value_as_number());
    let release = move |_| on_release.into_iter().for_each(|on_release| on_release.run(()));
    let is_focused = RwSignal::new(false);
    let is_held = Memo::new(move |_| is_focused.get() && is_running.get());
    let said = move || if is_held.get() { t!("playing") } else { reading.get() };
    view! {
        <input
            type="range"
            class=class
            node_ref=input
            aria-label=label
            aria-valuenow=move || is_held.get().then(|| position.get_untracked().to_string())
            aria-valuetext=said
            on:focus=move |_| _ = is_focused.try_set(true)
            on:blur=move |_| _ = is_focused.try_set(false)
            on:input=slide
            on:change=release
        />
    }
}
