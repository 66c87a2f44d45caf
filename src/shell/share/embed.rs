//! The Embed dialog: the choices, the real element as their preview, and the text to paste.

use leptos::html::Div;
use leptos::prelude::*;
use orthoscan_document::Page;
use orthoscan_drawing::Theme;
use orthoscan_exchange::snippets::{Embedding, KINDS};
use orthoscan_figures::{Controls, Figure, registry};
use orthoscan_words::{mark, t, translate};
use web_sys::HtmlTextAreaElement;

use crate::browser::site;
use crate::router::Router;
use crate::shell::shown_scene;
use crate::widgets::{Button, Menu, Tabs};

const THEMES: [(Option<Theme>, &str); 4] = [
    (None, mark!("The reader’s")),
    (Some(Theme::Light), mark!("Light")),
    (Some(Theme::Dark), mark!("Dark")),
    (Some(Theme::Contrast), mark!("High contrast")),
];

#[component]
pub fn EmbedDialog() -> impl IntoView {
    let router = Router::get();
    let route = router.current().whole_page();
    let page = Some(route.place.page()).filter(|&page| page != Page::Board).unwrap_or(Page::Bench);
    let figures = Vec::from_iter(registry::FIGURES.iter().copied().filter(|it| it.page == page));
    let shown = router.shown.get().map(|cx| cx.figure()).filter(|it| figures.contains(it));
    let embedding = RwSignal::new(Embedding {
        site: site::address(),
        route,
        title: shown_scene(router).and_then(|scene| scene.title),
        view: shown.map_or("bench", |figure| figure.name),
        controls: vec!["playhead"],
        theme: None,
    });
    view! {
        <div class="embedding">
            <div class="embedding-choices">
                <Looks embedding figures />
                <p>{t!("Controls for the reader, where the scene has them:")}</p>
                <div class="tools" role="group" aria-label=t!("Controls")>
                    {Controls::names().map(|name| view! { <Switch embedding name /> }).collect_view()}
                </div>
                <Snippet embedding />
            </div>
            <Preview embedding />
        </div>
    }
}

#[component]
fn Looks(embedding: RwSignal<Embedding>, figures: Vec<&'static Figure>) -> impl IntoView {
    let titles = Vec::from_iter(figures.iter().map(|figure| translate(figure.title)));
    let figures = StoredValue::new(figures);
    let view = move || figures.read_value().iter().position(|it| it.name == embedding.read().view);
    let theme = move || THEMES.iter().position(|it| it.0 == embedding.read().theme);
    view! {
        <div class="form">
            <Menu
                label=t!("View")
                options=titles
                chosen=Signal::derive(view)
                on_choose=move |at: usize| embedding.write().view = figures.read_value()[at].name
            />
            <Menu
                label=t!("Theme")
                options=THEMES.map(|it| translate(it.1)).to_vec()
                chosen=Signal::derive(theme)
                on_choose=move |at: usize| embedding.write().theme = THEMES[at].0
            />
        </div>
    }
}

/// It shows the control's name as an author writes it.
#[component]
fn Switch(embedding: RwSignal<Embedding>, name: &'static str) -> impl IntoView {
    let is_named = Memo::new(move |_| embedding.read().controls.contains(&name));
    let toggle = move || {
        if is_named.get_untracked() {
            embedding.write().controls.retain(|&other| other != name);
        } else {
            embedding.write().controls.push(name);
        }
    };
    view! { <Button label=name pressed=is_named on_press=toggle attr:translate="no" /> }
}

#[component]
fn Snippet(embedding: RwSignal<Embedding>) -> impl IntoView {
    let kind = RwSignal::new(0);
    let text = Memo::new(move |_| KINDS[kind.get()].1(&embedding.read()));
    let is_copied = RwSignal::new(false);
    Effect::new(move || text.with(|_| is_copied.set(false)));
    let select = |event: web_sys::FocusEvent| event_target::<HtmlTextAreaElement>(&event).select();
    view! {
        <Tabs
            label=t!("Snippet")
            options=KINDS.map(|it| translate(it.0)).to_vec()
            chosen=Signal::derive(move || Some(kind.get()))
            on_choose=move |at: usize| kind.set(at)
        />
        <textarea readonly rows="6" aria-label=t!("Text to paste") prop:value=text on:focus=select />
        <div class="actions">
            <p role="status">{move || is_copied.get().then(|| t!("Copied."))}</p>
            <Button label=t!("Copy") on_press=move || super::copy(&text.get_untracked(), is_copied) />
        </div>
    }
}

#[component]
fn Preview(embedding: RwSignal<Embedding>) -> impl IntoView {
    site::define_element();
    let holder = NodeRef::<Div>::new();
    Effect::new(move |_| {
        let element = document().create_element("orthoscan-figure").ok()?;
        for (name, value) in embedding.read().attributes() {
            element.set_attribute(name, &value).ok()?;
        }
        holder.get()?.replace_children_with_node_1(&element);
        Some(())
    });
    view! { <div class="embedding-preview" role="group" aria-label=t!("Preview") node_ref=holder /> }
}
