//! A lecturer's deck: ordering its slides and presenting them. The address holds the deck on show.

use leptos::prelude::*;
use orthoscan_course::{Deck, Embedding, Illustration};
use orthoscan_figures::part::icons;
use orthoscan_route::Place;
use orthoscan_words::{t, translate};

use super::clicker::{self, Clicker};
use super::figure::{FigureOrFault, LiveFigure};
use super::{name_tab, refusal, stored};
use crate::browser::save_file;
use crate::router::Router;
use crate::widgets::{Button, Menu, TextField};

#[derive(Clone, Copy)]
struct Editor {
    router: Router,
    deck: Memo<Deck>,
    /// The reader's own. One from a link or a file is shown and edited without touching it.
    own: RwSignal<Deck>,
    complaint: RwSignal<Option<String>>,
}

impl Editor {
    fn is_own(self) -> bool {
        *self.deck.read() == *self.own.read()
    }

    fn edit(self, change: impl FnOnce(&mut Vec<Embedding>)) {
        let mut deck = self.deck.get_untracked();
        change(&mut deck.slides);
        self.show(Deck::read(&deck.to_json()), untrack(|| self.is_own()));
    }

    /// The reader's own deck, with the one on show at its end.
    fn adopt(self) {
        self.show(stored::deck().extended(&self.deck.read_untracked().slides), true);
    }

    fn show(self, deck: Result<Deck, String>, is_own: bool) {
        let outcome = deck.and_then(|deck| {
            if is_own {
                stored::keep_deck(&deck)?;
                self.own.set(deck.clone());
            }
            Ok(Place::Deck { json: Some(deck.to_json()), slide: None })
        });
        self.complaint.set(outcome.map(|place| self.router.show(place.into())).err());
    }
}

#[component]
pub fn DeckPage() -> impl IntoView {
    name_tab(&t!("Deck"));
    let router = Router::get();
    let own = RwSignal::new(stored::deck());
    let given = Memo::new(move |_| match &*router.place.read() {
        Place::Deck { json, .. } => json.clone(),
        _ => None,
    });
    // Share then passes the slides on, and not just the page.
    Effect::new(move || {
        if let Place::Deck { json: None, slide } = router.place.get() {
            router.show(Place::Deck { json: Some(own.read_untracked().to_json()), slide }.into());
        }
    });
    let read = Memo::new(move |_| given.get().map_or_else(|| Ok(own.get()), |it| Deck::read(&it)));
    let fault = Memo::new(move |_| read.read().as_ref().err().cloned());
    let deck = Memo::new(move |_| read.get().unwrap_or_default());
    let editor = Editor { router, deck, own, complaint: RwSignal::new(None) };
    let slide = clicker::slide(router);
    let presented = Memo::new(move |_| slide.get().map(|_| deck.get()));
    view! {
        {move || fault.get().map_or_else(|| view! { <List editor /> }.into_any(), refusal)}
        {move || presented.get().map(|deck| view! { <Slides deck /> })}
    }
}

#[component]
fn List(editor: Editor) -> impl IntoView {
    let count = Memo::new(move |_| editor.deck.read().slides.len());
    let has_slides = Signal::derive(move || count.get() > 0);
    let is_borrowed = Signal::derive(move || !editor.is_own());
    let present = move || clicker::go_to(editor.router, Some(0));
    let save = move || {
        save_file("deck.json", (editor.deck.read_untracked().to_json() + "\n").as_bytes());
    };
    let guide = t!(
        "On the bench or the panel page, set a scene up and choose Present, then Add. Share gives \
         a link to this deck, and File opens a saved one."
    );
    view! {
        <div class="prose deck">
            <h1>{move || if is_borrowed.get() { t!("A deck") } else { t!("Your deck") }}</h1>
            <p>{guide}</p>
            <div class="tools">
                <Button label=t!("Slides") enabled=has_slides on_press=present />
                <Button label=t!("Save as a file") enabled=has_slides on_press=save />
                <Button
                    label=t!("Add to your own deck")
                    enabled=is_borrowed
                    on_press=move || editor.adopt()
                />
            </div>
            {move || editor.complaint.get().map(|words| view! { <p role="alert">{words}</p> })}
            <ol>
                <For each=move || 0..count.get() key=|index| *index let:index>
                    <Row editor index />
                </For>
            </ol>
        </div>
    }
}

#[component]
fn Row(editor: Editor, index: usize) -> impl IntoView {
    let slide = Memo::new(move |_| editor.deck.read().slides.get(index).cloned());
    let title =
        Signal::derive(move || slide.get().and_then(|it| it.scene.title).unwrap_or_default());
    let typed = StoredValue::new(String::new());
    let retitle = move || {
        let title = Some(typed.get_value()).filter(|title| !title.is_empty());
        editor.edit(|slides| slides[index].scene.title = title);
    };
    let options: Vec<String> = Deck::views().map(|figure| translate(figure.title)).collect();
    let chosen = Signal::derive(move || {
        let view = slide.get()?.view;
        Deck::views().position(|figure| figure.name == view)
    });
    let on_choose = move |chosen: usize| {
        let view = Deck::views().nth(chosen).map_or("", |figure| figure.name);
        editor.edit(|slides| slides[index].view = view.to_owned());
    };
    let swap = move |other: usize| move || editor.edit(|slides| slides.swap(index, other));
    let has_previous = index > 0;
    let has_next = Signal::derive(move || index + 1 < editor.deck.read().slides.len());
    let remove = move || editor.edit(|slides| drop(slides.remove(index)));
    view! {
        <li>
            <div class="tools" role="group" aria-label=t!("Slide {number}", number = index + 1)>
                <TextField
                    label=t!("Title")
                    placeholder=t!("Title")
                    value=title
                    on_type=move |text: String| typed.set_value(text)
                    on_finish=retitle
                />
                <Menu label=t!("View") options chosen on_choose />
                <a href=move || slide.get().and_then(|slide| slide.whole_page())>{t!("Open")}</a>
                <Button
                    label=t!("Move up")
                    icon=icons::UP
                    enabled=has_previous
                    on_press=swap(index.saturating_sub(1))
                />
                <Button label=t!("Move down") icon=icons::DOWN enabled=has_next on_press=swap(index + 1) />
                <Button label=t!("Remove") icon=icons::CLOSE on_press=remove />
            </div>
        </li>
    }
}

#[component]
fn Slides(deck: Deck) -> impl IntoView {
    let current = clicker::slide(Router::get());
    let mut slides = Vec::new();
    let section = |(index, (heading, illustration)): (usize, (Option<String>, Illustration))| {
        let is_wide = illustration.embedding.is_wide();
        let figure = LiveFigure::new(illustration);
        slides.push(figure.clone().ok());
        view! {
            <section class="full" class:current=move || current.get() == Some(index)>
                {heading.map(|heading| view! { <h2>{heading}</h2> })}
                <figure class="illustration" class:wide=is_wide>
                    <div class="place">
                        <FigureOrFault figure />
                    </div>
                </figure>
            </section>
        }
    };
    let sections = deck.presented().into_iter().enumerate().map(section).collect_view();
    view! {
        <article class="prose slides">{sections}</article>
        <Clicker slides />
    }
}
