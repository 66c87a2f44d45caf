//! An element's size and whether it is in view, as signals. Each watch ends with its view.

use js_sys::Array;
use leptos::html::Div;
use leptos::prelude::*;
use orthoscan_drawing::Frame;
use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry, ResizeObserver};

/// Keeps an observer's callback alive, and disconnects the observer when it is dropped.
struct Watch {
    disconnect: Box<dyn Fn()>,
    _callback: Closure<dyn Fn(Array)>,
}

impl Drop for Watch {
    fn drop(&mut self) {
        (self.disconnect)();
    }
}

/// None while the element is not laid out.
pub fn frame(element: NodeRef<Div>) -> Memo<Option<Frame>> {
    let frame = RwSignal::new(None);
    Effect::new(move |_| {
        let element = element.get()?;
        let measured = element.clone();
        let callback = Closure::<dyn Fn(Array)>::new(move |_| {
            frame.try_set(frame_of(&measured));
        });
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(&element);
        Some(Watch { disconnect: Box::new(move || observer.disconnect()), _callback: callback })
    });
    Memo::new(move |_| frame.get())
}

/// False until the browser has looked.
pub fn is_in_view(element: NodeRef<Div>) -> ReadSignal<bool> {
    let (is_in_view, set_is_in_view) = signal(false);
    Effect::new(move |_| {
        let callback = Closure::<dyn Fn(Array)>::new(move |changes: Array| {
            let latest: IntersectionObserverEntry = changes.at(-1).unchecked_into();
            set_is_in_view.try_set(latest.is_intersecting());
        });
        let observer = IntersectionObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(&*element.get()?);
        Some(Watch { disconnect: Box::new(move || observer.disconnect()), _callback: callback })
    });
    is_in_view
}

fn frame_of(element: &Element) -> Option<Frame> {
    let bounds = element.get_bounding_client_rect();
    let density = window().device_pixel_ratio();
    // Whole device pixels, or the browser would resample the canvas and blur it.
    let whole = |length: f64| (length * density).floor() / density;
    let font_size = window().get_computed_style(element).ok()??.get_property_value("font-size");
    let frame = Frame {
        width: whole(bounds.width()),
        height: whole(bounds.height()),
        density,
        em: js_sys::parse_float(&font_size.ok()?),
    };
    (frame.width >= 1.0 && frame.height >= 1.0).then_some(frame)
}
