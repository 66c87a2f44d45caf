//! The glossary's terms that the page uses, for the Help sheet.

use leptos::prelude::*;
use orthoscan_course::{Glossary, Term};
use orthoscan_words::t;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::file::SiteFile;

#[component]
pub fn Terms() -> impl IntoView {
    let entry = |Term { word, meaning }: Term| view! { <dt>{word}</dt> <dd>{meaning}</dd> };
    let show = move |json: String| {
        let glossary: Glossary = serde_json::from_str(&json).unwrap_or_default();
        let entries = glossary.used_in(&text_on_page()).into_iter().map(entry).collect_view();
        view! { <dl class="keys terms">{entries}</dl> }.into_any()
    };
    view! {
        <h2>{t!("Terms on this page")}</h2>
        <SiteFile name=Glossary::FILE show />
    }
}

/// With that of its menus. `textContent` would run neighbouring elements' words together.
fn text_on_page() -> String {
    let found = document().query_selector_all("main, main option").expect("the selector is valid");
    let elements = found.values().into_iter().flatten().map(JsCast::unchecked_into::<HtmlElement>);
    elements.map(|element| element.inner_text() + " ").collect()
}
