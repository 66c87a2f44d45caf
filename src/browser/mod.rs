//! The browser's own services, with no knowledge of what the site does with them.

pub mod address;
pub mod frames;
pub mod observe;
pub mod site;
pub mod storage;
pub mod visit;
pub mod voice;
pub mod worker;

use leptos::prelude::{document, window};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, HtmlElement};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    pub fn now_ms() -> f64;

    #[wasm_bindgen(js_namespace = performance)]
    fn measure(name: &str, options: &JsValue);

    #[wasm_bindgen(js_namespace = performance, js_name = clearMeasures)]
    fn clear_measures(name: &str);

    #[wasm_bindgen(js_namespace = parent, js_name = postMessage)]
    fn post_to_parent(message: &JsValue, origin: &str);

    #[wasm_bindgen(catch, js_name = svgAsPng)]
    async fn rasterise(svg: &str, width: u32, height: u32) -> Result<JsValue, JsValue>;
}

/// Records the time since `start_ms`, for the browser's profiler and for the benchmarks.
pub fn mark_duration(name: &str, start_ms: f64) {
    let options = js_sys::Object::new();
    let _ = js_sys::Reflect::set(&options, &"start".into(), &start_ms.into());
    clear_measures(name);
    measure(name, &options);
}

pub fn root_element() -> Element {
    document().document_element().expect("a page has a root element")
}

pub fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|media| media.matches())
}

pub fn prefers_stillness() -> bool {
    matches_media("(prefers-reduced-motion: reduce)")
}

/// The event's target, or else the nearest element around it that fits the selector.
pub fn closest(event: &Event, selector: &str) -> Option<HtmlElement> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()??.dyn_into().ok()
}

/// Undefined if there is none, or if `object` is no object.
pub fn property(object: &JsValue, name: &str) -> JsValue {
    js_sys::Reflect::get(object, &name.into()).unwrap_or_default()
}

pub fn is_framed() -> bool {
    window().parent().ok().flatten().is_some_and(|parent| parent != window())
}

/// Sends an event to the page that embeds this one, if there is one. Its detail is JSON.
pub fn announce(event: &str, detail: &str) {
    let message = format!(r#"{{"orthoscan":1,"event":"{event}","detail":{detail}}}"#);
    if let (true, Ok(message)) = (is_framed(), js_sys::JSON::parse(&message)) {
        post_to_parent(&message, "*");
    }
}

pub async fn svg_as_png(svg: &str, [width, height]: [u32; 2]) -> Result<Vec<u8>, String> {
    let file = rasterise(svg, width, height).await.map_err(site::reason)?;
    Ok(js_sys::Uint8Array::new(&file).to_vec())
}

/// Lets the page paint and take input, for at least this long.
pub async fn sleep(ms: i32) {
    let mut start = |wake: js_sys::Function, _| {
        let _ = window().set_timeout_with_callback_and_timeout_and_arguments_0(&wake, ms);
    };
    let sleeping: js_sys::Promise = js_sys::Promise::new(&mut start);
    let _ = sleeping.await;
}

/// Hands the reader a file, as a download.
pub fn save_file(name: &str, bytes: &[u8]) {
    let save = || -> Result<(), JsValue> {
        let parts = js_sys::Array::of1(&js_sys::Uint8Array::from(bytes));
        let blob = web_sys::Blob::new_with_u8_array_sequence(&parts)?;
        let address = web_sys::Url::create_object_url_with_blob(&blob)?;
        let link: HtmlElement = document().create_element("a")?.unchecked_into();
        link.set_attribute("href", &address)?;
        link.set_attribute("download", name)?;
        link.click();
        // Safari reads the bytes only once the reader has agreed to the download.
        let revoke = move || drop(web_sys::Url::revoke_object_url(&address));
        leptos::prelude::set_timeout(revoke, std::time::Duration::from_secs(60));
        Ok(())
    };
    save().expect("a page can make a link to its own bytes");
}
