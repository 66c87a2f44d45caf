//! One slide, live on the stage or still. A part that is yet to come keeps its room, so that
//! nothing moves when it does.

use leptos::html;
use leptos::prelude::*;
use orthoscan_course::{Cues, Role, Slide};
use orthoscan_figures::speech;
use orthoscan_words::t;

use super::exhibit::{self, Exhibit};
use super::layout::{self, Layout};
use crate::browser::voice::{self, Speaker};
use crate::pages::course::article::load_maths_font;
use crate::pages::course::places::all;
use crate::pages::course::{derivation, numbers};

/// As wide as its place, and not to be touched. Its figure is a drawing, which needs no screen.
#[component]
pub fn StillSlide(
    slide: Slide,
    /// The deck's.
    title: String,
    /// From 1.
    number: usize,
    /// Without it, all is shown.
    #[prop(optional)]
    clicks: Option<Signal<usize>>,
) -> impl IntoView {
    view! {
        <div class="still-slide" inert>
            {slide_view(slide, clicks, title, Some(number))}
        </div>
    }
}

/// One without a number is live, and the stage numbers it.
pub fn slide_view(
    slide: Slide,
    clicks: Option<Signal<usize>>,
    title: String,
    number: Option<usize>,
) -> AnyView {
    let is_live = number.is_none();
    let cues = Cues::of(&slide);
    let last = cues.clicks();
    let made = Memo::new(move |_| clicks.map_or(last, |clicks| clicks.get().min(last)));
    let figure = exhibit::cued_figure(cues.clone(), made, clicks.is_some());
    let latest = Memo::new(move |_| cues.part(made.get()));
    let root = NodeRef::<html::Section>::new();
    if let Some(Ok(figure)) = figure {
        root.on_load(move |root| {
            numbers::start(&root, &|_| Some(figure));
            derivation::light_by_words(&root, figure);
        });
    }
    if is_live {
        read_out(root, latest);
    }
    let mut written = slide.parts.iter().map(|part| &part.words).chain([&slide.heading]);
    if written.any(|prose| prose.html.contains("<math")) {
        load_maths_font();
    }
    let (mut parts, mut reasons) = (Vec::new(), Vec::new());
    for (index, part) in slide.parts.iter().enumerate() {
        let piece = |html: String, class: &'static str| {
            let cue = move || match latest.get() {
                latest if latest < index => "ahead",
                latest if latest == index => "latest",
                _ => "past",
            };
            (!html.is_empty())
                .then(|| view! { <div class=class data-cue=cue inner_html=html></div> })
        };
        let (kept, reason) = layout::split(part);
        parts.extend(piece(kept, if part.is_derived { "part line" } else { "part" }));
        reasons.extend(piece(reason, "reason"));
    }
    let layout = Layout::of(&slide);
    let exercise = slide.exercise.clone();
    let strip = |class: &'static str, pieces: Vec<_>| {
        (!pieces.is_empty()).then(|| view! { <div class=class>{pieces}</div> })
    };
    view! {
        <section
            class=if is_live { "slide prose current" } else { "slide prose" }
            data-role=slide.role.name()
            data-layout=layout.name()
            data-clicks=last
            node_ref=root
        >
            {heading(&slide)}
            <Exhibit figure exercise layout is_live />
            {strip("words", parts)}
            {strip("reasons", reasons)}
            <footer>
                <span>{title}</span>
                <span>{number}</span>
            </footer>
        </section>
    }
    .into_any()
}

/// A screen reader hears the slide as it opens, and then each part that a click brings.
fn read_out(root: NodeRef<html::Section>, latest: Memo<usize>) {
    Effect::new(move |before: Option<Option<()>>| {
        latest.track();
        let root = root.get()?;
        let news = match before.flatten() {
            None => ":is(h1, h2):not(.mounted *), .part[data-cue=past], [data-cue=latest]",
            Some(()) => "[data-cue=latest]",
        };
        // By then the parts have their new cues.
        request_animation_frame(move || {
            let words = Vec::from_iter(all(&root, news).iter().map(|it| voice::words_of(it)));
            Speaker::PAGE.say(speech::in_sentences(words));
        });
        Some(())
    });
}

fn heading(slide: &Slide) -> Option<impl IntoView + use<>> {
    let html = slide.heading.html.trim();
    let html = html.trim_start_matches("<p>").trim_end_matches("</p>").to_owned();
    let topic = match slide.role {
        Role::Question => t!("The question"),
        Role::Summary => t!("Summary"),
        Role::Ask => t!("Your turn"),
        _ if slide.topic == slide.heading.markdown => String::new(),
        _ => slide.topic.clone(),
    };
    let is_asked_in_section = slide.role == Role::Ask && !slide.topic.is_empty();
    let section = is_asked_in_section.then(|| format!(" · {}", slide.topic));
    (!html.is_empty()).then(|| {
        view! {
            <h1>
                <span class="topic">{topic} <span>{section}</span></span>
                " "
                <span class="headline" inner_html=html></span>
            </h1>
        }
    })
}
