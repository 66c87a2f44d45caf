//! The pictures that the bench and the embeds show until they are live.

use std::collections::BTreeMap;

use orthoscan_document::{Link, Page};
use orthoscan_drawing::Frame;
use orthoscan_figures::{Controls, Figure, registry, still};
use orthoscan_lessons::escaped;
use orthoscan_words::t;

/// HTML for each view, by its name.
pub fn draw() -> BTreeMap<String, String> {
    registry::FIGURES.iter().map(|figure| (figure.name.to_owned(), html(figure))).collect()
}

/// The build cannot know the reader's scene, so the caption says that this is another.
fn html(figure: &'static Figure) -> String {
    let is_page = figure.name == "bench" || figure.page != Page::Bench;
    let frame = if is_page { Frame::new(1200.0, 620.0) } else { Frame::new(720.0, 380.0) };
    // The panel page's own scene has 76,800 pixels, which take too long to solve in every build.
    let link = if figure.page == Page::Panel {
        Link::to(orthoscan_document::demonstration())
    } else {
        Link::default()
    };
    let svg = still::svg(figure, Controls::named("none"), link, frame);
    let caption = escaped(&t!("This picture is only an example."));
    format!("<p>{caption}</p><div class=\"example\" aria-hidden=\"true\">{svg}</div>")
}
