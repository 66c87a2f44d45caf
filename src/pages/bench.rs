//! The bench, which is also the front page.

use leptos::prelude::*;
use orthoscan_figures::registry;
use orthoscan_route::Place;
use orthoscan_words::t;

use super::figure::FigurePage;
use crate::router::Router;

#[component]
pub fn BenchPage() -> impl IntoView {
    let router = Router::get();
    view! {
        <Show when=move || router.place.get() == Place::Front>
            <Welcome />
        </Show>
        {registry::find("bench").map(|figure| view! { <FigurePage figure /> })}
    }
}

#[component]
fn Welcome() -> impl IntoView {
    view! {
        <nav class="welcome" aria-label=t!("Where to start")>
            <strong>
                {t!("See how a matrix LCD is addressed.")} " " <span>{t!("Press → to step.")}</span>
            </strong>
            <a href="#/lessons/rms">{t!("Start the first lesson")}</a>
            <a href="#/bench">{t!("Use the bench")}</a>
            <a href="#/lessons/embed">{t!("Embed a figure")}</a>
            <a href="#/board">{t!("Drive real glass")}</a>
        </nav>
    }
}
