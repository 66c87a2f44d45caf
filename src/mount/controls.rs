//! Ties each kind of control to its widget.

use leptos::html::Textarea;
use leptos::prelude::*;
use orthoscan_document::{Message, Notice};
use orthoscan_drawing::Colour;
use orthoscan_figures::{Part, part};
use orthoscan_route::Route;
use orthoscan_words::t;

use super::listed::{Listed, follow};
use super::spreadsheet::spreadsheet;
use super::{Mount, Parts};
use crate::browser::site;
use crate::widgets::{Button, Menu, NumberField, Sheet, Slider, Tabs, TextField};

/// One field of a followed part.
macro_rules! field {
    ($part:ident.$name:ident) => {
        Signal::derive(move || $part.get().$name)
    };
}

pub(super) fn control(first: Part, listed: Listed) -> AnyView {
    match first {
        Part::Button(first) => button(follow!(listed, Part::Button, first)).into_any(),
        Part::Anchor(first) => anchor(follow!(listed, Part::Anchor, first)).into_any(),
        Part::Sheet(first) => sheet(first, listed).into_any(),
        Part::Choice(first) => menu(follow!(listed, Part::Choice, first)).into_any(),
        Part::Tabs(first) => tabs(follow!(listed, Part::Tabs, first)).into_any(),
        Part::Number(first) => number(follow!(listed, Part::Number, first)).into_any(),
        Part::Slider(first) => slider(follow!(listed, Part::Slider, first)),
        Part::TextField(first) => text(follow!(listed, Part::TextField, first)).into_any(),
        Part::ColourWell(first) => colour(follow!(listed, Part::ColourWell, first)).into_any(),
        Part::Editor(first) => editor(first).into_any(),
        Part::SaveController => super::controller::buttons().into_any(),
        Part::Spreadsheet(first) => {
            spreadsheet(follow!(listed, Part::Spreadsheet, first)).into_any()
        }
        _ => ().into_any(),
    }
}

fn button(button: Signal<part::Button>) -> impl IntoView {
    let mount = Mount::get();
    view! {
        <Button
            label=field!(button.label)
            icon=field!(button.icon)
            class=button.get().class
            enabled=field!(button.is_enabled)
            pressed=field!(button.is_pressed)
            on_press=move || mount.act(&button.get_untracked().press, ())
        />
    }
}

fn anchor(anchor: Signal<part::Anchor>) -> impl IntoView {
    let part::Anchor { class, opens_tab, .. } = anchor.get();
    let address = move || {
        let route = anchor.with(|it| Route::to(it.page, *it.link.clone()));
        if opens_tab { site::address() + &route.compressed() } else { route.readable() }
    };
    view! {
        <a class=class href=address title=field!(anchor.hint) target=opens_tab.then_some("_blank")>
            {field!(anchor.label)}
        </a>
    }
}

fn sheet(sheet: part::Sheet, listed: Listed) -> impl IntoView {
    let parts = Signal::derive(move || match listed.get() {
        Some(Part::Sheet(sheet)) => vec![*sheet.content],
        _ => Vec::new(),
    });
    view! {
        <Sheet name=sheet.name label=sheet.label>
            <Parts parts />
        </Sheet>
    }
}

fn menu(choice: Signal<part::Choice>) -> impl IntoView {
    let mount = Mount::get();
    let part::Choice { label, other, shows_label, .. } = choice.get();
    view! {
        <Menu
            label
            other
            shows_label
            options=field!(choice.options)
            chosen=field!(choice.chosen)
            on_choose=Callback::new(move |index| mount.act(&choice.get_untracked().choose, index))
        />
    }
}

fn tabs(choice: Signal<part::Choice>) -> impl IntoView {
    let mount = Mount::get();
    view! {
        <Tabs
            label=choice.get().label
            options=field!(choice.options)
            chosen=field!(choice.chosen)
            on_choose=Callback::new(move |index| mount.act(&choice.get_untracked().choose, index))
        />
    }
}

fn number(field: Signal<part::NumberField>) -> impl IntoView {
    let mount = Mount::get();
    let part::NumberField { label, step, .. } = field.get();
    let commit = Callback::new(move |value| mount.act(&field.get_untracked().commit, value));
    view! { <NumberField label step value=field!(field.value) on_commit=commit /> }
}

fn slider(slider: Signal<part::Slider>) -> AnyView {
    let mount = Mount::get();
    let part::Slider { label, class, shows_words, .. } = slider.get();
    let slide = move |position| {
        let slider = slider.get_untracked();
        mount.track(|cx| Some(slider.slide.message(cx, slider.value_at(position))));
    };
    let track = view! {
        <Slider
            label=label.clone()
            class=if shows_words { "" } else { class }
            track=Signal::derive(move || slider.read().track())
            position=Signal::derive(move || slider.read().position())
            reading=field!(slider.reading)
            is_running=Signal::derive(move || class == "scrubber" && mount.cx().is_playing())
            on_slide=Callback::new(slide)
            on_release=move || mount.store.send(Message::Release)
        />
    };
    if !shows_words {
        return track.into_any();
    }
    view! {
        <div class=format!("field knob {class}")>
            <span>{label}</span>
            {track}
            <b>{field!(slider.reading)}</b>
        </div>
    }
    .into_any()
}

fn text(field: Signal<part::TextField>) -> impl IntoView {
    let mount = Mount::get();
    let enter = move |()| field.get_untracked().enter.iter().for_each(|enter| mount.act(enter, ()));
    view! {
        <TextField
            label=field!(field.label)
            value=field!(field.value)
            placeholder=field.get().placeholder
            read_only=field!(field.is_read_only)
            on_type=Callback::new(move |text| mount.act(&field.get_untracked().typed, text))
            on_finish=move || mount.store.send(Message::Release)
            on_enter=field.get().enter.map(|_| Callback::new(enter))
        />
    }
}

fn colour(well: Signal<part::ColourWell>) -> impl IntoView {
    let mount = Mount::get();
    let pick = move |event| {
        let code = u32::from_str_radix(event_target_value(&event).trim_start_matches('#'), 16);
        let [_, red, green, blue] = code.unwrap_or_default().to_be_bytes();
        mount.act(&well.get_untracked().pick, Colour::rgb(red, green, blue));
    };
    view! {
        <input
            type="color"
            class="ink"
            aria-label=well.get().label
            prop:value=move || well.get().colour.hex()
            on:input=pick
        />
    }
}

/// It keeps the text that it opened with, since the reader may be half way through changing that.
fn editor(part::Editor { label, text, success, apply }: part::Editor) -> impl IntoView {
    let mount = Mount::get();
    let area = NodeRef::<Textarea>::new();
    let verdict = RwSignal::new(Ok::<String, String>(String::new()));
    let on_press = move || {
        mount.act(&apply, area.get_untracked().map(|area| area.value()).unwrap_or_default());
        verdict.set(match untrack(|| mount.store.with(|state| state.notice.clone())) {
            Some(Notice::Refused(reason)) => Err(reason),
            _ => Ok(success.clone()),
        });
        if verdict.read_untracked().is_err() {
            mount.store.send(Message::Notify(None));
        }
    };
    view! {
        <textarea node_ref=area aria-label=label rows="9" spellcheck="false" prop:value=text></textarea>
        <div class="actions">
            <p role="status" class:mismatch=move || verdict.read().is_err()>
                {move || verdict.get().unwrap_or_else(|reason| reason)}
            </p>
            <Button label=t!("Apply") on_press />
        </div>
    }
}
