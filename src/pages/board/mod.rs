//! The board page: the bench's scene on real glass, or on a virtual board.

mod connection;
mod usb;
mod workshop;

use std::sync::Arc;

use leptos::prelude::*;
use orthoscan_board::{FIGURE, Platform, Session};
use orthoscan_document::Page;
use orthoscan_figures::Controls;
use orthoscan_figures::common::settings::BUILD;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use self::workshop::Workshop;
use super::figure::FigurePage;
use crate::browser::{is_framed, root_element, storage};
use crate::mount::Mount;
use crate::router::Router;

#[component]
pub fn BoardPage() -> impl IntoView {
    let router = Router::get();
    let session = router.lasting(|| use_context().unwrap_or_else(|| start_session(router)));
    untrack(|| session.follow_link());
    session.replace_demonstration();
    let following = session.clone();
    Effect::new(move || following.follow_link());
    let workshop = move || {
        let mount = Mount::get();
        mount.cx().supply(Some(Arc::new(session.clone())));
        let step = Memo::new(move |_| mount.cx().setting(&BUILD));
        Effect::watch(move || step.get(), |_, _, _| request_animation_frame(start_at_top), false);
        let is_guided = Memo::new(move |_| step.get().is_some());
        move || (!is_guided.get()).then(|| view! { <Workshop session=session.clone() /> })
    };
    view! { <FigurePage figure=&FIGURE>{workshop()}</FigurePage> }
}

/// A step of the guide is read from its beginning, like a new page.
fn start_at_top() {
    if let Some(step) = document().get_element_by_id("guide-step") {
        let _ = step.unchecked_into::<HtmlElement>().focus();
    }
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// It lasts from the first visit on, so that the glass follows the bench.
fn start_session(router: Router) -> Session {
    let bench = Mount::new(router.store(Page::Board), &FIGURE, Controls::of_site());
    let platform = Platform {
        is_framed: is_framed(),
        choose_board: connection::choose,
        save_file: workshop::download,
        read_stored: storage::read,
        store: storage::write,
    };
    let session = Session::new(bench.cx(), platform);
    provide_context(session.clone());
    connection::start(&session);
    let watched = session.clone();
    // The masthead marks the page while real glass is lit.
    Effect::new(move || {
        let is_lit = watched.is_real() && watched.is_playing();
        let _ = root_element().toggle_attribute_with_force("data-board", is_lit);
    });
    session
}
