//! The page's one live region. It speaks once things have come to rest.

use std::cell::{Cell, RefCell};
use std::time::Duration;

use leptos::prelude::*;
use orthoscan_figures::speech::{self, Speech};
use orthoscan_words::t;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, KeyboardEvent, Node};

use super::is_framed;

/// Longer than the gaps in a drag, in typing and in a held key.
const QUIET: Duration = Duration::from_millis(400);
/// The words then go, or a reader would meet them again at the end of the page.
const LINGER: Duration = Duration::from_secs(3);

thread_local! {
    static SPEECH: RefCell<Speech> = RefCell::default();
    static TIMER: Cell<Option<TimeoutHandle>> = const { Cell::new(None) };
    static SPEAKERS: Cell<usize> = const { Cell::new(0) };
    /// How many times the reader has done something.
    static ACTS: Cell<usize> = const { Cell::new(0) };
}

#[wasm_bindgen]
extern "C" {
    type Focusable;

    #[wasm_bindgen(method)]
    fn focus(this: &Focusable, options: &JsValue);
}

/// Counts the reader's acts for as long as the site lives. It must hear of each before anything
/// that the act changes, so call it before any other listener is added.
pub fn watch_reader() {
    let count = Closure::<dyn Fn(Event)>::new(|event: Event| {
        if event.dyn_ref::<KeyboardEvent>().is_none_or(|event| event.key() != "Tab") {
            ACTS.set(ACTS.get() + 1);
        }
    });
    let count: js_sys::Function = count.into_js_value().unchecked_into();
    for name in ["click", "pointerdown", "input", "change", "keydown"] {
        let _ = window().add_event_listener_with_callback_and_bool(name, &count, true);
    }
}

#[component]
pub fn Voice() -> impl IntoView {
    view! { <p id="voice" class="unseen" aria-live="polite" aria-atomic="true"></p> }
}

/// One text that changes. It is silent until the reader does something, so that a figure which
/// starts, plays or finishes its work by itself does not interrupt the reading.
#[derive(Clone, Copy)]
pub struct Speaker {
    number: usize,
    acts_before: usize,
}

impl Speaker {
    /// For what a page says of itself.
    pub const PAGE: Self = Self { number: 0, acts_before: 0 };

    pub fn start() -> Self {
        SPEAKERS.set(SPEAKERS.get() + 1);
        Self { number: SPEAKERS.get(), acts_before: ACTS.get() }
    }

    pub fn say(self, words: String) {
        if ACTS.get() > self.acts_before {
            SPEECH.with_borrow_mut(|speech| speech.add(self.number, words));
            after(QUIET, speak);
        }
    }
}

fn after(wait: Duration, then: fn()) {
    if let Some(before) = TIMER.replace(set_timeout_with_handle(then, wait).ok()) {
        before.clear();
    }
}

fn speak() {
    let heard = document().active_element().and_then(|it| it.get_attribute("aria-valuetext"));
    write(&SPEECH.with_borrow_mut(|speech| speech.take(&heard.unwrap_or_default())));
    after(LINGER, || write(""));
}

fn write(words: &str) {
    if let Some(region) = document().get_element_by_id("voice") {
        region.set_text_content(Some(words));
    }
}

/// Names a page that has just opened, in its tab and aloud.
pub fn name_page(title: Option<&str>) {
    let site = t!("Orthoscan: how a matrix LCD is addressed");
    document().set_title(&title.map_or(site.clone(), |title| t!("{title} · Orthoscan", title)));
    Speaker::PAGE.say(title.map_or(site, str::to_owned));
    if ACTS.get() > 0 && !is_framed() {
        request_animation_frame(|| _ = recover_focus());
    }
}

/// The link that was followed may have gone with its page.
fn recover_focus() -> Option<()> {
    document().active_element().filter(|it| it.tag_name() == "BODY")?;
    let main = document().query_selector("main").ok()??;
    main.set_attribute("tabindex", "-1").ok()?;
    let options = js_sys::JSON::parse(r#"{"preventScroll":true}"#).ok()?;
    main.unchecked_ref::<Focusable>().focus(&options);
    Some(())
}

/// An element's text, with its formulas each on one line.
pub fn words_of(element: &Element) -> String {
    Vec::from_iter(spelt(element).split_whitespace()).join(" ")
}

fn spelt(node: &Node) -> String {
    let Some(element) = node.dyn_ref::<Element>() else {
        let is_text = node.node_type() == Node::TEXT_NODE;
        return node.text_content().filter(|_| is_text).unwrap_or_default();
    };
    let nodes = node.child_nodes();
    let children = (0..nodes.length()).filter_map(|index| nodes.get(index)).map(|it| spelt(&it));
    speech::formula(&element.local_name(), &Vec::from_iter(children))
}
