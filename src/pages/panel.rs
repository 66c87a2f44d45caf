//! The physical panel. Each of its tabs is a figure.

use leptos::prelude::*;
use orthoscan_document::Page;
use orthoscan_figures::registry;

use super::figure::FigurePage;
use crate::router::Router;

#[component]
pub fn PanelPage() -> impl IntoView {
    let store = Router::get().store(Page::Panel);
    let tab = Memo::new(move |_| {
        store
            .with(|state| registry::find(state.document.settings.text("view").unwrap_or("crystal")))
    });
    move || tab.get().map(|figure| untrack(|| view! { <FigurePage figure /> }))
}
