//! The course: its lessons and guides, their exercises and sheets, single questions, and decks.

mod article;
mod bank;
mod class_set;
mod clicker;
mod contents;
mod deck;
mod derivation;
mod export;
mod figure;
mod file;
mod for_class;
mod lesson;
mod numbers;
mod places;
mod present;
mod progress;
mod question;
mod scroll;
mod sheet;
mod slides;
mod stored;
mod terms;

use leptos::ev;
use leptos::prelude::*;
use orthoscan_course::{Attempt, Contents};
use orthoscan_drawing::Theme;
use orthoscan_route::Place;
use orthoscan_words::t;

use self::class_set::ClassSetPage;
use self::contents::ContentsPage;
use self::deck::DeckPage;
use self::file::SiteFile;
use self::lesson::LessonPage;
pub use self::present::PresentSheet;
use self::question::QuestionPage;
use self::sheet::SheetPage;
use self::slides::SpeakerPage;
pub use self::terms::Terms;
use crate::appearance::Appearance;
use crate::browser::{root_element, voice};
use crate::router::Router;

#[component]
pub fn CoursePage() -> impl IntoView {
    let router = Router::get();
    print_in_light_colours();
    // A page stays while its slide or its deck changes.
    let asked = Memo::new(move |_| match (router.failure.get(), router.place.get()) {
        (Some(reason), _) => Err(reason),
        (_, Place::Lesson { name, seed, .. }) => Ok(Place::Lesson { name, seed, slide: None }),
        (_, Place::Deck { .. }) => Ok(Place::Deck { json: None, slide: None }),
        (_, place) => Ok(place),
    });
    let shown = move || {
        let asked = asked.get();
        // In a lesson's own page, the reader may have read on while the site was starting.
        if file::carried(Contents::FILE).is_none() {
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
        untrack(|| asked.and_then(page).unwrap_or_else(refusal))
    };
    view! { <main class="course">{shown}</main> }
}

fn page(place: Place) -> Result<AnyView, String> {
    Ok(match place {
        Place::Deck { .. } => view! { <DeckPage /> }.into_any(),
        Place::Notes => view! { <SpeakerPage /> }.into_any(),
        Place::Question { kind, seed } => {
            let attempt = Attempt::new(&kind, seed)?;
            view! { <QuestionPage attempt /> }.into_any()
        }
        place => {
            let show = move |json: String| {
                let contents = serde_json::from_str(&json).unwrap_or_default();
                listed_page(contents, &place).unwrap_or_else(refusal)
            };
            view! { <SiteFile name=Contents::FILE show /> }.into_any()
        }
    })
}

fn listed_page(contents: Contents, place: &Place) -> Result<AnyView, String> {
    Ok(match *place {
        Place::Lesson { ref name, seed, .. } => {
            let article = contents.find(name)?.clone();
            view! { <LessonPage contents article seed /> }.into_any()
        }
        Place::Sheet { ref name, seed, has_key, students } => {
            let article = contents.find(name)?.clone();
            match students {
                Some(students) => {
                    view! { <ClassSetPage article seed has_key students /> }.into_any()
                }
                None => view! { <SheetPage article seed has_key /> }.into_any(),
            }
        }
        _ => view! { <ContentsPage contents /> }.into_any(),
    })
}

fn refusal(reason: String) -> AnyView {
    name_tab(&t!("Lessons"));
    view! {
        <div class="prose">
            <h1>{t!("This link cannot be opened")}</h1>
            <p role="alert">{reason}</p>
            <p>
                <a href="#/lessons">{t!("All lessons")}</a>
            </p>
        </div>
    }
    .into_any()
}

fn name_tab(title: &str) {
    voice::name_page(Some(title));
}

/// For as long as the view that calls this is shown.
fn listen(event: &str, listener: impl Fn(ev::Event) + 'static) {
    let handle = window_event_listener_untyped(event, listener);
    on_cleanup(move || handle.remove());
}

/// No effect runs before the pages are laid out, so this sets the attribute itself.
fn print_in_light_colours() {
    let theme = Appearance::get().theme;
    let wear = |theme: Theme| drop(root_element().set_attribute("data-theme", theme.name()));
    listen("beforeprint", move |_| wear(Theme::Light));
    listen("afterprint", move |_| wear(theme.get_untracked()));
}
