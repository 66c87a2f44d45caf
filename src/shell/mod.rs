//! What is around every page: the masthead, its sheets, and the door for a host's calls and files.

mod help;
mod masthead;

use leptos::prelude::*;

use self::masthead::Masthead;
use crate::appearance::Appearance;
use crate::browser::root_element;
use crate::pages::{self, CurrentPage};
use crate::router::Router;

#[component]
pub fn Shell() -> impl IntoView {
    let router = Router::provide(pages::settings());
    Appearance::provide(Memo::new(move |_| router.framing.read().theme));
    Effect::new(move || {
        let root = root_element();
        let _ = root.set_attribute("data-page", router.place.read().page().name());
        let _ = match router.framing.read().view {
            Some(view) => root.set_attribute("data-view", view),
            None => root.remove_attribute("data-view"),
        };
    });
    view! {
        <Masthead />
        <CurrentPage />
    }
}
