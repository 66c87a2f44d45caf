//! Turns mouse, pen, touch and wheel events over a canvas into the same few gestures.

use leptos::prelude::*;
use orthoscan_drawing::Point;
use orthoscan_figures::Gesture;
use wasm_bindgen::JsCast;
use web_sys::{Element, MouseEvent, PointerEvent, WheelEvent};

use crate::browser::root_element;

/// A press that strays less than this is a tap.
const TAP_SLACK: f64 = 6.0;

#[derive(Default)]
struct Fingers {
    down: Vec<(i32, Point)>,
    /// Where a press began, for as long as it may still be a tap.
    tap: Option<Point>,
    is_moving_view: bool,
    /// A finger's press is held back until it is known not to start a pinch or a scroll.
    held_back: Option<Point>,
}

/// A clear cover for a canvas.
#[component]
pub fn Gestures(on_gesture: Callback<Gesture>) -> impl IntoView {
    let fingers = StoredValue::new(Fingers::default());
    let send = move |gestures: Vec<Gesture>| gestures.into_iter().for_each(|it| on_gesture.run(it));
    view! {
        <div
            class="gestures"
            on:pointerdown=move |event| send(fingers.write_value().press(&event))
            on:pointermove=move |event| send(fingers.write_value().slide(&event))
            on:pointerup=move |event| send(fingers.write_value().lift(&event, true))
            on:pointercancel=move |event| send(fingers.write_value().lift(&event, false))
            on:pointerleave=move |_| send(vec![Gesture::Leave])
            on:wheel=move |event| send(wheel(&event).into_iter().collect())
        ></div>
    }
}

fn place(event: &MouseEvent) -> Point {
    let corner = event
        .current_target()
        .map(|target| target.unchecked_into::<Element>().get_bounding_client_rect());
    let (left, top) = corner.map_or((0.0, 0.0), |corner| (corner.left(), corner.top()));
    (event.client_x() - left, event.client_y() - top)
}

fn distance(a: Point, b: Point) -> f64 {
    (a.0 - b.0).hypot(a.1 - b.1)
}

impl Fingers {
    fn press(&mut self, event: &PointerEvent) -> Vec<Gesture> {
        if event.button() > 1 {
            return Vec::new();
        }
        if let Some(target) = event.current_target() {
            let _ = target.unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
        }
        let at = place(event);
        self.down.push((event.pointer_id(), at));
        self.is_moving_view = self.down.len() > 1 || event.shift_key() || event.button() == 1;
        self.tap = (self.down.len() == 1).then_some(at);
        let press = (!self.is_moving_view).then_some(at);
        self.held_back = press.filter(|_| event.pointer_type() == "touch");
        press.filter(|_| self.held_back.is_none()).map(Gesture::Press).into_iter().collect()
    }

    fn slide(&mut self, event: &PointerEvent) -> Vec<Gesture> {
        let to = place(event);
        let Some(index) = self.down.iter().position(|(id, _)| *id == event.pointer_id()) else {
            return vec![Gesture::Hover(to)];
        };
        self.tap = self.tap.filter(|&start| distance(start, to) < TAP_SLACK);
        if self.tap.is_some() && self.held_back.is_some() {
            return Vec::new();
        }
        let from = std::mem::replace(&mut self.down[index].1, to);
        let by = (to.0 - from.0, to.1 - from.1);
        match self.down[..] {
            [_] if self.is_moving_view => vec![Gesture::Move { about: to, zoom: 1.0, by }],
            [_] => self
                .held_back
                .take()
                .map(Gesture::Press)
                .into_iter()
                .chain([Gesture::Drag { from, to }])
                .collect(),
            // The other finger is the fixed point of this one's move.
            [a, b] => {
                let other = if index == 0 { b.1 } else { a.1 };
                let zoom = distance(to, other).max(1.0) / distance(from, other).max(1.0);
                let about = ((from.0 + other.0) / 2.0, (from.1 + other.1) / 2.0);
                vec![Gesture::Move { about, zoom, by: (by.0 / 2.0, by.1 / 2.0) }]
            }
            _ => Vec::new(),
        }
    }

    fn lift(&mut self, event: &PointerEvent, completed: bool) -> Vec<Gesture> {
        self.down.retain(|(id, _)| *id != event.pointer_id());
        let press = self.held_back.take().filter(|_| completed).map(Gesture::Press);
        let tap = self.tap.take().filter(|_| completed);
        press.into_iter().chain([Gesture::Release { tap, shifted: event.shift_key() }]).collect()
    }
}

fn wheel(event: &WheelEvent) -> Option<Gesture> {
    let page = root_element();
    let is_sideways = event.delta_x().abs() > event.delta_y().abs();
    // On a page that scrolls, the bare wheel is the page's. A touchpad's pinch comes with Ctrl.
    if page.scroll_height() > page.client_height() + 1 && !event.ctrl_key() && !is_sideways {
        return None;
    }
    event.prevent_default();
    let unit = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
    let about = place(event);
    if is_sideways {
        return Some(Gesture::Move { about, zoom: 1.0, by: (-event.delta_x() * unit, 0.0) });
    }
    let sensitivity = if event.ctrl_key() { 0.01 } else { 0.003 };
    let zoom = (-event.delta_y() * unit * sensitivity).clamp(-0.5, 0.5).exp();
    Some(Gesture::Move { about, zoom, by: (0.0, 0.0) })
}
