//! A lesson or a guide, and what is around its text. `crates/lessons/src/page.rs` writes the same
//! layout for the time before the site has started.

use leptos::prelude::*;
use orthoscan_course::{Article, Contents, Slide};
use orthoscan_words::t;

use super::article::LiveArticle;
use super::bank::ForGrades;
use super::deck::CopyToDeck;
use super::file::SiteFile;
use super::for_class::ForClass;
use super::slides::Stage;
use super::{clicker, name_tab, scroll};
use crate::router::Router;
use crate::widgets::Button;

#[component]
pub fn LessonPage(contents: Contents, article: Article, seed: u32) -> impl IntoView {
    name_tab(&article.title);
    let name = article.file();
    let show = move |html: String| {
        scroll::keep_place(&article.name);
        view! {
            <LessonSlides article=article.clone() seed />
            <Kicker number=article.number file=article.slides_file() seed />
            <LiveArticle html article=article.clone() seed />
            <Ending contents=contents.clone() article=article.clone() seed />
        }
        .into_any()
    };
    view! { <SiteFile name show /> }
}

/// They are a file of their own, which a reader need not fetch.
#[component]
fn LessonSlides(article: Article, seed: u32) -> impl IntoView {
    let slide = clicker::slide(Router::get());
    let is_presenting = Memo::new(move |_| slide.get().is_some());
    let title = article.title.clone();
    // The lesson comes back as a page does.
    let on_change = move |is_presenting: &bool, _: Option<&bool>, _: Option<()>| {
        if !is_presenting {
            name_tab(&title);
        }
    };
    Effect::watch(move || is_presenting.get(), on_change, false);
    move || {
        let title = article.title.clone();
        let show = move |json: String| {
            let mut slides: Vec<Slide> = serde_json::from_str(&json).unwrap_or_default();
            slides.iter_mut().flat_map(|slide| &mut slide.exercise).for_each(|it| it.1 += seed);
            view! { <Stage title=title.clone() slides /> }.into_any()
        };
        is_presenting.get().then(|| view! { <SiteFile name=article.slides_file() show /> })
    }
}

#[component]
fn Kicker(number: Option<u32>, file: String, seed: u32) -> impl IntoView {
    let router = Router::get();
    view! {
        <div class="prose kicker">
            <a href="#/lessons">{t!("All lessons")}</a>
            <span>{number.map(|number| t!("Lesson {number}", number))}</span>
            <CopyToDeck file seed>
                <Button label=t!("Slides") on_press=move || clicker::go_to(router, Some(0)) />
                <Button label=t!("Print") on_press=|| drop(window().print()) />
            </CopyToDeck>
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
    let articles = vec![article.clone()];
    view! {
        <div class="prose ending">
            {has_exercises.then(|| view! { <ForClass lesson=article.name seed /> })}
            {has_exercises.then(|| view! { <ForGrades articles /> })}
            <p class="neighbours">{previous} {next}</p>
        </div>
    }
}
