//! A figure's canvas: its two layers, and the pointer and keys on it.

use std::sync::Arc;

use leptos::html::{self, Div};
use leptos::prelude::*;
use orthoscan_document::{Message, Pointed};
use orthoscan_drawing::{Frame, Rect};
use orthoscan_figures::part::Drawn;
use orthoscan_figures::{Canvas, Context, Gesture, Hotspot, Input, KeyPress, Layer};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent, PointerEvent};

use super::gestures::Gestures;
use super::listed::Listed;
use super::screen::Screen;
use super::{Mount, canvas};
use crate::appearance::Appearance;
use crate::browser::observe;

#[derive(Clone, Copy)]
struct Placed {
    mount: Mount,
    listed: Listed,
    canvas: StoredValue<Arc<dyn Canvas>>,
    frame: Memo<Option<Frame>>,
    /// Whether it would move unseen. It is then left as it is, until it rests or comes into view.
    is_skipped: Memo<bool>,
}

impl Placed {
    /// None once the canvas is no longer listed.
    fn ask<T>(self, question: impl FnOnce(&dyn Canvas, &Context) -> T) -> Option<T> {
        let is_listed = self.listed.try_with(Option::is_some)?;
        is_listed.then(|| question(&*self.canvas.get_value(), &self.mount.cx()))
    }

    fn respond(self, input: impl FnOnce(&dyn Canvas, &Context, Frame) -> Option<Message>) -> bool {
        self.mount.respond(|_| self.ask(|canvas, cx| input(canvas, cx, self.frame.get()?))?)
    }
}

#[component]
pub fn DrawnCanvas(drawn: Drawn, listed: Listed) -> impl IntoView {
    let root = NodeRef::<Div>::new();
    let input = drawn.canvas.input();
    let canvas = StoredValue::new(drawn.canvas);
    let mount = Mount::get();
    let is_settling = Memo::new(move |_| {
        let is_gliding = mount.cx().state(|state| state.glide.share < 1.0 && !state.is_playing);
        is_gliding || mount.store.reshaping().share < 1.0
    });
    let is_in_view = observe::is_in_view(root);
    let is_skipped =
        Memo::new(move |_| !is_in_view.get() && (mount.cx().is_playing() || is_settling.get()));
    let placed = Placed { mount, listed, canvas, frame: observe::frame(root), is_skipped };
    let keys_taken = RwSignal::new(0_usize);
    let on_key = move |event: KeyboardEvent| {
        let key = KeyPress { name: &event.key(), shifted: event.shift_key() };
        let is_command = event.ctrl_key() || event.meta_key() || event.alt_key();
        if !is_command && placed.respond(|canvas, cx, frame| canvas.key(cx, frame, key)) {
            event.prevent_default();
            keys_taken.try_update(|keys| *keys += 1);
            focus_cursor(root);
        }
    };
    let on_gesture = Callback::new(move |gesture| {
        let input = |_: &Context| {
            placed.ask(|canvas, cx| canvas.gesture(cx, placed.frame.get()?, gesture))?
        };
        match gesture {
            Gesture::Release { tap: Some(_), .. } => _ = mount.respond(input),
            _ => mount.track(input),
        }
    });
    let role = match input {
        Input::None | Input::Pointer => "img",
        Input::PointerAndKeys => "application",
        Input::Hotspots => "group",
    };
    let class = Memo::new(move |_| placed.ask(|canvas, cx| canvas.class(cx)).unwrap_or_default());
    let height = Memo::new(move |_| placed.ask(|canvas, cx| canvas.height(cx)));
    // One that can have the focus keeps its name during play, or each change would be read out.
    // The reader's own keys still rename it.
    let description = Memo::new(move |before: Option<&(usize, Option<String>)>| {
        let keys = keys_taken.get();
        let is_held = input == Input::PointerAndKeys && mount.cx().is_playing();
        match before {
            Some(before) if is_held && before.0 == keys => before.clone(),
            _ => (keys, placed.ask(|canvas, cx| canvas.description(cx))),
        }
    });
    view! {
        <div
            class=move || format!("figure {}", class.get())
            style=move || height.get().map(|ems| format!("--height:{ems}em"))
            role=role
            data-settling=move || is_settling.get().then_some("")
            tabindex=(input == Input::PointerAndKeys).then_some("0")
            aria-label=move || description.get().1
            node_ref=root
            on:keydown=on_key
        >
            <PaintedLayer placed layer=Layer::Still />
            <PaintedLayer placed layer=Layer::Moving />
            {(input != Input::None).then(|| view! { <Gestures on_gesture /> })}
            {(input == Input::Hotspots).then(|| view! { <Hotspots placed /> })}
        </div>
    }
}

#[component]
fn PaintedLayer(placed: Placed, layer: Layer) -> impl IntoView {
    let element = NodeRef::<html::Canvas>::new();
    let theme = Appearance::get().theme;
    let drawing = Memo::new(move |_| {
        let frame = placed.frame.get()?;
        let palette = placed.mount.palette(theme.get());
        placed.ask(|canvas, cx| Arc::new(canvas.layer(layer, cx, frame, palette)))
    });
    let mut screen = Screen::default();
    Effect::new(move |_| {
        let element = element.get().filter(|_| !placed.is_skipped.get())?;
        let drawing = screen.next(drawing.get()?, placed.mount.store.reshaping())?;
        // A layer that a figure does not use gets no pixels.
        if element.width() > 0 || !drawing.shapes.is_empty() {
            canvas::paint(&element, &drawing);
        }
        Some(())
    });
    let class = if layer == Layer::Still { "still" } else { "moving" };
    view! { <canvas class=class width="0" height="0" aria-hidden="true" node_ref=element></canvas> }
}

#[component]
fn Hotspots(placed: Placed) -> impl IntoView {
    let hotspots = Memo::new(move |_| {
        let frame = placed.frame.get();
        placed.ask(|canvas, cx| Some(canvas.hotspots(cx, frame?))).flatten().unwrap_or_default()
    });
    let count = Memo::new(move |_| hotspots.read().len());
    let show = move |index: usize| {
        let hotspot = Memo::new(move |_| hotspots.read().get(index).cloned());
        view! { <HotspotButton hotspot /> }
    };
    view! { <For each=move || 0..count.get() key=|index| *index children=show /> }
}

#[component]
fn HotspotButton(hotspot: Memo<Option<Hotspot>>) -> impl IntoView {
    let mount = Mount::get();
    let place = move || {
        let place @ Rect { left, top, .. } = hotspot.read().as_ref()?.place;
        Some(format!(
            "left:{left}px;top:{top}px;width:{}px;height:{}px",
            place.width(),
            place.height()
        ))
    };
    let point = move |event: PointerEvent| {
        if let Some(hotspot) = hotspot.get_untracked().filter(|_| event.pointer_type() != "touch") {
            mount.store.send(Message::Point(hotspot.pointed));
        }
    };
    view! {
        <button
            type="button"
            class="hotspot"
            style=place
            tabindex=move || hotspot.get().map(|it| if it.is_cursor { "0" } else { "-1" })
            aria-label=move || hotspot.get().map(|it| it.label)
            aria-pressed=move || hotspot.get()?.is_pressed.map(|pressed| pressed.to_string())
            on:click=move |_| hotspot.get_untracked().iter().for_each(|it| mount.act(&it.press, ()))
            on:pointerenter=point
            on:pointerleave=move |_| mount.store.send(Message::Point(Pointed::default()))
        ></button>
    }
}

/// The cursor's button may exist only once the hotspots have been placed again.
fn focus_cursor(root: NodeRef<Div>) {
    request_animation_frame(move || {
        let root = root.try_get_untracked().flatten();
        if let Some(Ok(Some(cursor))) = root.map(|root| root.query_selector("[tabindex='0']")) {
            let _ = cursor.unchecked_into::<HtmlElement>().focus();
        }
    });
}
