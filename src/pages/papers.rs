//! The papers: what their figure needs a browser for.

use std::cell::RefCell;
use std::sync::Arc;

use leptos::prelude::*;
use orthoscan_document::{Page, Value};
use orthoscan_drawing::Theme;
use orthoscan_figures::papers::{self, AT, Findings, Place};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, MouseEvent};

use super::figure::FigurePage;
use crate::appearance::Appearance;
use crate::browser::{closest, is_framed};
use crate::mount::Mount;
use crate::router::Router;

/// In pixels, above the place that is scrolled to.
const MARGIN: f64 = 8.0;

thread_local! {
    /// So that a return from a scene does not start the sums over.
    static FOUND: RefCell<Findings> = RefCell::default();
}

#[component]
pub fn PapersPage() -> impl IntoView {
    let store = Router::get().store(Page::Papers);
    // Back then returns to the item whose link was followed.
    let bookmark = move |event: MouseEvent| {
        let item = closest(&event, "article a").and_then(|_| closest(&event, "article"));
        if let Some(place) = item.and_then(|item| Place::read(&item.id())) {
            store.send(AT.set(place));
        }
    };
    print_in_light();
    view! {
        <div on:click:capture=bookmark>
            <FigurePage figure=&papers::FIGURE>
                <Recomputation />
                <PlaceInView />
            </FigurePage>
        </div>
    }
}

/// Hands each finding to the figure, which then starts on the next.
#[component]
fn Recomputation() -> impl IntoView {
    let mount = Mount::get();
    mount.cx().supply(Some(Arc::new(FOUND.with_borrow(Findings::successes))));
    Effect::new(move || {
        if let Some(findings) = papers::collect(&mount.cx()) {
            FOUND.set(findings.clone());
            mount.cx().supply(Some(Arc::new(findings)));
        }
    });
}

/// Goes to the place that the address names, and keeps it in view while findings lengthen the page
/// above it, until the reader moves.
#[component]
fn PlaceInView() -> impl IntoView {
    let mount = Mount::get();
    let asked = move || untrack(|| mount.cx().setting(&AT));
    let followed = RwSignal::new(asked());
    // Every link counts, even one to the place that the address already names.
    listen("orthoscan:open", move || followed.set(asked()));
    for event in ["wheel", "pointerdown", "keydown"] {
        listen(event, move || followed.set(None));
    }
    let element = move || {
        let Place(id) = followed.try_get()??;
        document().get_element_by_id(id)?.dyn_into::<HtmlElement>().ok()
    };
    Effect::new(move || {
        // A frame must not take its host's keys.
        let _ = element().filter(|_| !is_framed()).map(|element| element.focus());
    });
    Effect::new(move || {
        followed.track();
        mount.cx().supplied::<Findings>();
        request_animation_frame(move || untrack(element).iter().for_each(scroll_to));
    });
}

/// Unlike `scrollIntoView`, this leaves a host page where it is.
fn scroll_to(element: &HtmlElement) {
    window().scroll_by_with_x_and_y(0.0, element.get_bounding_client_rect().top() - MARGIN);
}

/// A print style sheet cannot recolour a canvas.
fn print_in_light() {
    let forced = Appearance::get().forced;
    let before = StoredValue::new(None);
    listen("beforeprint", move || {
        before.set_value(forced.get_untracked());
        forced.set(Some(Theme::Light));
    });
    listen("afterprint", move || forced.set(before.get_value()));
}

/// For as long as the page is on show.
fn listen(event: &str, respond: impl Fn() + 'static) {
    let listener = window_event_listener_untyped(event, move |_| respond());
    on_cleanup(move || listener.remove());
}
