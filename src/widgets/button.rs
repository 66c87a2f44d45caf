//! A button with a label or an icon.

use leptos::prelude::*;

#[component]
pub fn Button(
    #[prop(into)] label: Signal<String>,
    /// Shown in place of the label, which tooltips and screen readers keep.
    #[prop(into, optional)]
    icon: MaybeProp<&'static str>,
    #[prop(optional)] class: &'static str,
    #[prop(into, default = true.into())] enabled: Signal<bool>,
    #[prop(into, optional)] pressed: MaybeProp<bool>,
    #[prop(into)] on_press: Callback<()>,
) -> impl IntoView {
    let hidden_label = move || icon.get().map(|_| label.get());
    let content = move || match icon.get() {
        Some(path) => view! { <Icon path /> }.into_any(),
        None => label.get().into_any(),
    };
    view! {
        <button
            type="button"
            class=class
            class:iconic=move || icon.get().is_some()
            title=hidden_label
            aria-label=hidden_label
            aria-pressed=move || pressed.get().map(|pressed| pressed.to_string())
            disabled=move || !enabled.get()
            on:click=move |_| on_press.run(())
        >
            {content}
        </button>
    }
}

/// One of [`orthoscan_figures::part::icons`].
#[component]
pub fn Icon(path: &'static str) -> impl IntoView {
    view! {
        <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
            <path d=path />
        </svg>
    }
}
