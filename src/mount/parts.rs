//! Shows a list of parts, and keeps each one's element for as long as the part is listed.

use std::collections::HashMap;

use leptos::html;
use leptos::prelude::*;
use orthoscan_figures::part::{Group, GroupKind, Text, TextKind};
use orthoscan_figures::{Part, Status};
use orthoscan_words::{plain, t};

use super::controls::control;
use super::drawn::DrawnCanvas;
use super::grid::GridTable;
use super::listed::{Listed, follow};
use super::{HasLandmarks, Mount};
use crate::browser::voice::Speaker;
use crate::widgets::{Button, Marked};

/// A part's identity, and how many with the same one stand before it.
type Key = (u64, usize);

#[component]
pub fn Parts(#[prop(into)] parts: Signal<Vec<Part>>) -> impl IntoView {
    let keyed = Memo::new(move |_| with_keys(parts.get()));
    let keys = Memo::new(move |_| keyed.read().iter().map(|(key, _)| *key).collect::<Vec<Key>>());
    let show = move |key: Key| {
        let find = move |_: Option<&_>| {
            keyed.read().iter().find(|(own, _)| *own == key).map(|(_, part)| part.clone())
        };
        untrack(|| part(Memo::new(find)))
    };
    view! { <For each=move || keys.get() key=|key| *key children=show /> }
}

fn with_keys(parts: Vec<Part>) -> Vec<(Key, Part)> {
    let mut counts = HashMap::new();
    let with_key = |part: Part| {
        let identity = part.identity();
        let count = counts.entry(identity).and_modify(|count| *count += 1).or_insert(0);
        ((identity, *count), part)
    };
    parts.into_iter().map(with_key).collect()
}

fn part(listed: Listed) -> AnyView {
    let mount = Mount::get();
    let children = Signal::derive(move || {
        listed.get().map(|part| part.children(&mount.cx())).unwrap_or_default()
    });
    match listed.get() {
        None => ().into_any(),
        Some(Part::Live(_)) => view! { <Parts parts=children /> }.into_any(),
        Some(Part::Group(group)) => {
            view! { <GroupBox group=follow!(listed, Part::Group, group) parts=children /> }
                .into_any()
        }
        Some(Part::Canvas(drawn)) => view! { <DrawnCanvas drawn listed /> }.into_any(),
        Some(Part::Grid(grid)) => view! { <GridTable class=grid.class listed /> }.into_any(),
        Some(Part::Text(text)) => {
            view! { <Words text=follow!(listed, Part::Text, text) /> }.into_any()
        }
        Some(Part::Progress(status)) => {
            view! { <Progress status=follow!(listed, Part::Progress, status) /> }.into_any()
        }
        Some(other) => control(other, listed),
    }
}

#[component]
fn GroupBox(group: Signal<Group>, parts: Signal<Vec<Part>>) -> impl IntoView {
    let Group { kind, class, label, id, .. } = group.get_untracked();
    let HasLandmarks(has_landmarks) = expect_context();
    let (tag, role) = match kind {
        GroupKind::Plain | GroupKind::Entries | GroupKind::Scroller => {
            ("div", label.as_ref().map(|_| "group"))
        }
        GroupKind::Article => ("article", None),
        GroupKind::Navigation => ("nav", None),
        GroupKind::Card | GroupKind::Region => ("section", (!has_landmarks).then_some("group")),
        GroupKind::Header => ("header", None),
        GroupKind::Footer => ("footer", None),
        GroupKind::Alert => ("div", Some("alert")),
        GroupKind::Status => ("div", Some("status")),
    };
    let tabindex = if kind == GroupKind::Scroller { Some("0") } else { id.map(|_| "-1") };
    let card = if kind == GroupKind::Card { "card " } else { "" };
    html::custom(tag)
        .attr("class", format!("{card}{class}"))
        .attr("id", id)
        .attr("tabindex", tabindex)
        .attr("role", role)
        .attr("aria-label", label)
        .attr("aria-busy", move || group.read().is_busy.map(|is_busy| is_busy.to_string()))
        .child(view! { <Parts parts /> })
}

#[component]
fn Words(text: Signal<Text>) -> impl IntoView {
    let tag = match text.read_untracked().kind {
        TextKind::Heading => "h2",
        TextKind::Subheading => "h3",
        TextKind::Paragraph => "p",
        TextKind::Inline => "span",
    };
    if text.read_untracked().is_spoken {
        speak_changes(text);
    }
    let manner = Memo::new(move |_| text.with(|text| (text.class, text.is_announced)));
    let politeness =
        move || manner.get().1.map(|is_announced| if is_announced { "polite" } else { "off" });
    html::custom(tag)
        .attr("class", move || manner.get().0)
        .attr("aria-live", politeness)
        .attr("aria-atomic", move || manner.get().1.map(|_| "true"))
        .child(view! { <Marked text=Signal::derive(move || text.get().marked) /> })
}

/// A screen reader could not keep up with play, so it hears only where that ends.
fn speak_changes(text: Signal<Text>) {
    let mount = Mount::get();
    let speaker = Speaker::start();
    Effect::new(move |before: Option<Option<String>>| {
        if mount.cx().is_playing() {
            return before.flatten();
        }
        let words = plain(&text.read().marked);
        if before.is_some_and(|before| before.as_ref() != Some(&words)) {
            speaker.say(words.clone());
        }
        Some(words)
    });
}

/// A bar that appears when the work has taken a moment, or why it failed.
#[component]
fn Progress(status: Signal<Status>) -> impl IntoView {
    // The bar has no finer steps, and each one would be painted.
    let percent = Memo::new(move |_| match status.get() {
        Status::Busy(share) => Some((100.0 * share) as u8),
        _ => None,
    });
    let mount = Mount::get();
    let failure = move || {
        let Status::Failed(reason) = status.get() else { return None };
        Some(view! {
            <p class="failure" role="alert">
                {t!("Not computed: {reason}", reason)}
                <Button class="retry" label=t!("Try again") on_press=move || mount.cx().retry() />
            </p>
        })
    };
    view! {
        <Show when=move || percent.get().is_some()>
            <progress
                class="working"
                aria-label=t!("Computing")
                aria-busy="true"
                max="100"
                value=move || percent.get()
            ></progress>
        </Show>
        {failure}
    }
}
