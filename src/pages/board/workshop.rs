//! Building a board: the firmware, the drawings, and the map of one's own glass.

use leptos::html::Textarea;
use leptos::prelude::*;
use leptos::task::spawn_local;
use orthoscan_board::Session;
use orthoscan_document::Message;
use orthoscan_figures::Context;
use orthoscan_words::{mark, t, translate};

use crate::browser::{save_file, site};
use crate::mount::Mount;
use crate::widgets::{Button, Marked};

struct Design {
    title: &'static str,
    parts: &'static str,
    firmware: &'static str,
    /// Each with what it shows.
    pictures: &'static [(&'static str, &'static str)],
    is_guided: bool,
}

const DESIGNS: [Design; 2] = [
    Design {
        title: mark!("A: on a breadboard, for about $10"),
        parts: mark!(
            "A Raspberry Pi Pico or Pico H (not a Pico 2), a Lumex LCD-S401M16KR, twelve 4.7 kΩ resistors and twelve 2.2 nF capacitors."
        ),
        firmware: "orthoscan-breadboard.uf2",
        pictures: &[("breadboard-schematic.svg", mark!("The schematic of design A."))],
        is_guided: true,
    },
    Design {
        title: mark!("B: forty channels, for $50 to $70"),
        parts: mark!(
            "A Pico or Pico H (not a Pico 2), five DAC108S085, a Varitronix VIM-878-DP or any bare 3 V glass, 45 capacitors of 100 nF and one of 10 µF, and resistors: forty of 1 MΩ, four of 470 Ω and three of 10 kΩ."
        ),
        firmware: "orthoscan-full.uf2",
        pictures: &[(
            "full-schematic.svg",
            mark!(
                "GP17 to GP19 drive five DACs in a chain, and each output reaches its pin of the glass through a capacitor."
            ),
        )],
        is_guided: false,
    },
];

#[component]
pub fn Workshop(session: Session) -> impl IntoView {
    let advice = t!(
        "Hold BOOTSEL while you plug the Pico in, drop the firmware onto its drive, and click Connect. {strong:The firmware has run only in an emulator, and the circuits only in ngspice.} Check the pin-outs against your parts’ data sheets, and begin with the wiring test."
    );
    view! {
        <section class="workshop" aria-label=t!("Build a board")>
            <h2>{t!("Build a board")}</h2>
            <p>
                <Marked text=advice />
            </p>
            {DESIGNS.each_ref().map(|design| view! { <DesignCard design /> })}
            <MapEditor session />
        </section>
    }
}

/// Hands the reader one of the site's files.
pub fn download(cx: &Context, name: &'static str) {
    let cx = cx.clone();
    spawn_local(async move {
        match site::file(name).await {
            Ok(bytes) => save_file(name, &bytes),
            Err(reason) => cx.send(Message::refuse(reason)),
        }
    });
}

#[component]
fn DesignCard(design: &'static Design) -> impl IntoView {
    let mount = Mount::get();
    let name = design.firmware;
    let save = move || download(&mount.cx(), name);
    let guide = design.is_guided.then(|| {
        view! { <a href="#/board?build=parts">{t!("Wire it with the guide")}</a> }
    });
    let pictures = design.pictures.iter().map(|&(file, words)| view! { <Picture file words /> });
    view! {
        <section class="card">
            <h3>{translate(design.title)}</h3>
            <p>{translate(design.parts)}</p>
            <p class="tools">
                <Button label=t!("Download {name}", name) on_press=save />
                {guide}
            </p>
            {pictures.collect_view()}
        </section>
    }
}

/// One of the site's drawings. If it does not come, its description stays on show.
#[component]
fn Picture(file: &'static str, words: &'static str) -> impl IntoView {
    let source = RwSignal::new(None);
    spawn_local(async move {
        if let Ok(svg) = site::file(file).await {
            let escaped = js_sys::encode_uri_component(&String::from_utf8_lossy(&svg));
            source.try_set(Some(format!("data:image/svg+xml,{escaped}")));
        }
    });
    view! { <img src=source alt=translate(words) /> }
}

#[component]
fn MapEditor(session: Session) -> impl IntoView {
    let session = StoredValue::new(session);
    let editor = NodeRef::<Textarea>::new();
    let outcome = RwSignal::new(None::<Result<(), String>>);
    let apply = move |text| outcome.set(Some(session.read_value().set_map(text)));
    let typed = move || editor.get_untracked().map(|editor| editor.value());
    let is_refused = move || matches!(outcome.get(), Some(Err(_)));
    let status = move || match outcome.get()? {
        Ok(()) => Some(t!("The map is in use, and stays in this browser.")),
        Err(reason) => Some(t!("Not changed. {reason}", reason)),
    };
    let help = t!(
        "List the channels of its commons and segment lines. For each common, name the segment on each line: a character’s number, and then A to G, H to N on a starburst, P for its point, Q for its apostrophe or a colon. Write - for none, or leave the segments out for a dot matrix."
    );
    view! {
        <section class="card map-editor">
            <h3>{t!("Your own glass")}</h3>
            <p>{help}</p>
            <textarea
                node_ref=editor
                rows="13"
                wrap="off"
                spellcheck="false"
                aria-label=t!("Map of the glass")
                prop:value=move || session.read_value().map_text()
            ></textarea>
            <div class="tools">
                <Button label=t!("Use this map") on_press=move || apply(typed()) />
                <Button label=t!("Reset") on_press=move || apply(None) />
                <p role="status" class:mismatch=is_refused>
                    {status}
                </p>
            </div>
        </section>
    }
}
