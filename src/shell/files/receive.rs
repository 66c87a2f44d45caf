//! Takes files that are dropped, pasted or picked, and reads them.

use js_sys::{Array, Uint8Array};
use leptos::ev;
use leptos::prelude::*;
use orthoscan_engine::limits;
use orthoscan_exchange::intake::{self, Contents, Kind};
use orthoscan_figures::Control;
use orthoscan_formats::Photo;
use orthoscan_words::t;
use orthoscan_worker::text::DecodeText;
use wasm_bindgen::prelude::*;
use web_sys::{Event, File, HtmlInputElement, ImageData};

use crate::browser::worker::Worker;
use crate::browser::{closest, property, site};
use crate::router::Router;

#[wasm_bindgen]
extern "C" {
    type Transfer;

    #[wasm_bindgen(method, js_name = getData)]
    fn data(this: &Transfer, format: &str) -> String;

    #[wasm_bindgen(catch, js_name = decodePicture)]
    async fn decode_picture(file: &File) -> Result<JsValue, JsValue>;
}

/// The last file that came, until its note is dismissed or its page is left.
#[derive(Clone, Copy)]
pub struct Received(pub RwSignal<Option<File>, LocalStorage>);

impl Received {
    /// The listeners live as long as the site, so their handles are not kept.
    pub fn provide(router: Router) {
        let received = Self(RwSignal::new_local(None));
        let is_offered = move || router.framing.read_untracked().controls().has(Control::Files);
        for (name, holder) in [("paste", "clipboardData"), ("drop", "dataTransfer")] {
            let _ = window_event_listener_untyped(name, move |event| {
                if let Some(file) = transferred(&event, holder).filter(|_| is_offered()) {
                    event.prevent_default();
                    received.0.set(Some(file));
                }
            });
        }
        let _ = window_event_listener(ev::dragover, move |event| {
            if is_offered() {
                event.prevent_default();
            }
        });
        // A link or Back leaves the page that the note is about.
        let _ = window_event_listener(ev::popstate, move |_| received.0.set(None));
        provide_context(received);
    }

    pub fn get() -> Self {
        expect_context()
    }

    /// Opens the browser's dialog.
    pub fn pick(self) {
        const PICKER: &str = "picker";
        let Ok(input) = document().create_element("input") else { return };
        let input: HtmlInputElement = input.unchecked_into();
        let take = move |event: Event| self.0.set(first_file(&property(&event, "target")));
        input.set_type("file");
        input.set_onchange(Some(Closure::once_into_js(take).unchecked_ref()));
        // On iOS an input that is not in the page may be collected before it has its file.
        document().get_element_by_id(PICKER).inspect(web_sys::Element::remove);
        input.set_id(PICKER);
        input.set_hidden(true);
        let _ = crate::browser::root_element().append_child(&input);
        input.click();
    }
}

/// Text counts as a file, unless it is meant for a box.
fn transferred(event: &Event, holder: &str) -> Option<File> {
    let transfer: Transfer = Some(property(event, holder)).filter(JsValue::is_object)?.into();
    let text = transfer.data("text/plain");
    let file = first_file(&transfer);
    // A spreadsheet copies a picture of its cells along with their text.
    if text.is_empty() || file.is_some() && !text.contains('\t') {
        return file;
    }
    if closest(event, "textarea, input:not([type=range], .cell)").is_some() {
        return None;
    }
    File::new_with_str_sequence(&Array::of1(&text.into()), &t!("The text")).ok()
}

fn first_file(holder: &JsValue) -> Option<File> {
    property(&property(holder, "files"), "0").dyn_into().ok()
}

pub async fn read(file: &File) -> Result<Contents, String> {
    if file.size() > limits::PICTURE_BYTES as f64 {
        return Err(t!(
            "is longer than the limit of {most} MiB",
            most = limits::PICTURE_BYTES >> 20
        ));
    }
    let buffer = file.array_buffer().await.map_err(site::reason)?;
    let bytes = Uint8Array::new(&buffer).to_vec();
    match intake::kind_of(&bytes)? {
        Kind::Read(contents) => Ok(contents),
        Kind::Compressed => {
            let photo = decoded(file).await.ok_or(t!("is damaged: the browser cannot decode it"));
            photo.map(Contents::Picture)
        }
        Kind::Text(read) => {
            let (text, likeness) = Worker::new().run(&DecodeText(bytes)).await?;
            intake::or_waveforms(&text, likeness, read)
        }
    }
}

async fn decoded(file: &File) -> Option<Photo> {
    let image: ImageData = decode_picture(file).await.ok()?.dyn_into().ok()?;
    let samples = image.data().iter().copied().map(u16::from).collect();
    Photo::from_rgba(image.width() as usize, image.height() as usize, samples, u8::MAX.into())
}
