//! A lesson or a guide, and what is around its text. `crates/lessons/src/page.rs` writes the same
//! layout for the time before the site has started.

use leptos::prelude::*;
use orthoscan_course::{Article, Contents};
use orthoscan_route::{LAST_SEED, Place, Route};
use orthoscan_words::t;

use super::article::LiveArticle;
use super::file::SiteFile;
use super::{clicker, name_tab};
use crate::router::Router;
use crate::widgets::{Button, NumberField};

#[component]
pub fn LessonPage(contents: Contents, article: Article, seed: u32) -> impl IntoView {
    name_tab(&article.title);
    let name = article.file();
    let show = move |html: String| {
        view! {
            <Kicker number=article.number />
            <LiveArticle html article=article.clone() seed />
            <Ending contents=contents.clone() article=article.clone() seed />
        }
        .into_any()
    };
    view! { <SiteFile name show /> }
}

#[component]
fn Kicker(number: Option<u32>) -> impl IntoView {
    let router = Router::get();
    view! {
        <div class="prose kicker">
            <a href="#/lessons">{t!("All lessons")}</a>
            <span>{number.map(|number| t!("Lesson {number}", number))}</span>
            <div class="tools trailing">
                <Button label=t!("Slides") on_press=move || clicker::go_to(router, Some(0)) />
                <Button label=t!("Print") on_press=|| drop(window().print()) />
            </div>
        </div>
    }
}

#[component]
fn Ending(contents: Contents, article: Article, seed: u32) -> impl IntoView {
    let link = |other: &Article, words: String, class: &'static str| {
        view! { <a href=format!("#/lessons/{}", other.name) class=class>{words}</a> }
    };
    let previous =
        contents.neighbour(&article, -1).map(|it| link(it, format!("← {}", it.title), ""));
    let next =
        contents.neighbour(&article, 1).map(|it| link(it, format!("{} →", it.title), "next"));
    let has_exercises = !article.exercises.is_empty();
    view! {
        <div class="prose ending">
            {has_exercises.then(|| view! { <ForClass lesson=article.name seed /> })}
            <p class="neighbours">{previous} {next}</p>
        </div>
    }
}

/// Links that give a whole class the same questions.
#[component]
fn ForClass(lesson: String, seed: u32) -> impl IntoView {
    let name = StoredValue::new(lesson);
    let seed = RwSignal::new(seed);
    let choose = move |typed: f64| {
        if (0.0..=f64::from(LAST_SEED)).contains(&typed) {
            seed.set(typed as u32);
        }
    };
    let address = |place: Place| Route::from(place).readable();
    let lesson =
        move || address(Place::Lesson { name: name.get_value(), seed: seed.get(), slide: None });
    let sheet =
        move |has_key| address(Place::Sheet { name: name.get_value(), seed: seed.get(), has_key });
    let value = Signal::derive(move || f64::from(seed.get()));
    view! {
        <aside class="for-class" aria-label=t!("For a class")>
            <p>
                <b>{t!("For a class.")}</b> " " {t!("One seed gives everyone the same questions.")}
            </p>
            <NumberField label=t!("Seed") value on_commit=choose />
            <a href=lesson>{t!("This lesson")}</a>
            <a href=move || sheet(false)>{t!("Sheet")}</a>
            <a href=move || sheet(true)>{t!("Answer key")}</a>
        </aside>
    }
}
