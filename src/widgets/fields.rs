//! Boxes to type in. What was refused does not stay on show.

use leptos::prelude::*;
use orthoscan_words::units::trimmed;
use web_sys::{HtmlInputElement, KeyboardEvent};

use crate::browser::closest;

#[component]
pub fn NumberField(
    label: String,
    #[prop(into)] value: Signal<f64>,
    /// Of its arrows.
    #[prop(default = 1.0)]
    step: f64,
    /// Gets NaN for text that is no number.
    #[prop(into)]
    on_commit: Callback<f64>,
) -> impl IntoView {
    // A number box empties itself if it is given a true minus sign.
    let text = Memo::new(move |_| trimmed(value.get(), 4).replace('−', "-"));
    let commit = move |event: leptos::ev::Event| {
        let input = event_target::<HtmlInputElement>(&event);
        on_commit.run(input.value_as_number());
        input.set_value(&text.try_get_untracked().unwrap_or_default());
    };
    view! {
        <label class="field">
            <span>{label}</span>
            <input
                type="number"
                step=step.to_string()
                value=text.get_untracked()
                prop:value=move || text.get()
                on:change=commit
                on:keydown=hand_back
            />
        </label>
    }
}

#[component]
pub fn TextField(
    #[prop(into)] label: Signal<String>,
    #[prop(into)] value: Signal<String>,
    #[prop(optional)] placeholder: String,
    #[prop(into, optional)] read_only: Signal<bool>,
    /// Gets the text after each letter.
    #[prop(into)]
    on_type: Callback<String>,
    #[prop(into, optional)] on_finish: Option<Callback<()>>,
    /// Without it, Enter leaves the box.
    #[prop(optional_no_strip)]
    on_enter: Option<Callback<()>>,
) -> impl IntoView {
    let value = Memo::new(move |_| value.get());
    let finish = move |event: leptos::ev::Event| {
        on_finish.inspect(|on_finish| on_finish.run(()));
        let text = value.try_get_untracked().unwrap_or_default();
        event_target::<HtmlInputElement>(&event).set_value(&text);
    };
    let on_key = move |event: KeyboardEvent| match on_enter {
        Some(on_enter) if event.key() == "Enter" => on_enter.run(()),
        _ => hand_back(event),
    };
    view! {
        <input
            type="text"
            aria-label=label
            placeholder=placeholder
            autocomplete="off"
            spellcheck="false"
            readonly=read_only
            prop:value=move || value.get()
            on:input=move |event| on_type.run(event_target_value(&event))
            on:change=finish
            on:keydown=on_key
        />
    }
}

/// Enter or Escape in a box hands the arrow keys back to the playhead. Tab goes on from the box.
fn hand_back(event: KeyboardEvent) {
    // Escape closes a sheet, whose button then takes the focus.
    let is_in_sheet = closest(&event, ".sheet").is_some();
    if event.key() == "Enter" || event.key() == "Escape" && !is_in_sheet {
        let _ = event_target::<HtmlInputElement>(&event).blur();
    }
}
