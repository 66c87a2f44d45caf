//! Text with coloured words.

use leptos::prelude::*;
use orthoscan_words::{Span, spans};

/// `text` has `{row:words}` for each. Nothing in it can become markup.
#[component]
pub fn Marked(#[prop(into)] text: Signal<String>) -> impl IntoView {
    let span = |Span { role, words }: Span| match role {
        "" => words.to_owned().into_any(),
        _ => view! { <span class=role>{words.to_owned()}</span> }.into_any(),
    };
    move || text.with(|text| spans(text).into_iter().map(span).collect_view())
}
