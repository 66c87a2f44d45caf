//! What is around every page: the masthead, its sheets, and the door for a host's calls and files.

mod files;
mod help;
mod host;
mod masthead;
mod share;

use leptos::prelude::*;
use orthoscan_engine::Scene;

use self::files::{Intake, Received};
use self::masthead::Masthead;
use crate::appearance::Appearance;
use crate::browser::root_element;
use crate::browser::voice::{self, Voice};
use crate::pages::{self, CurrentPage};
use crate::router::Router;
use crate::store::Store;

#[component]
pub fn Shell() -> impl IntoView {
    voice::watch_reader();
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
    Received::provide(router);
    host::register(router);
    view! {
        <Masthead />
        <Intake />
        <CurrentPage />
        <Voice />
    }
}

/// The store of the page on show, if that has a scene.
fn scene_store(router: Router) -> Option<Store> {
    router.shown_store().filter(|_| router.place.read().page().has_scene())
}

/// A comparison has several side by side, and none on its other tabs.
fn shown_scenes(router: Router) -> Vec<Scene> {
    let scenes = |store: Store| store.with(|state| state.document.subject.scenes());
    scene_store(router).map(scenes).unwrap_or_default()
}

/// The first of them.
fn shown_scene(router: Router) -> Option<Scene> {
    shown_scenes(router).into_iter().next()
}
