//! What passes in and out of a page. There is no browser here.

pub mod calls;
pub mod intake;
pub mod snippets;

use orthoscan_document::{Document, Link, Page};
use orthoscan_engine::Scene;
use orthoscan_route::Route;

/// The route that shows a scene in place of `shown`, with the same tabs and switches. A page that
/// has no scene gives way to the bench.
pub fn opening(page: Page, shown: Option<&Document>, scene: Scene) -> Result<Route, String> {
    let settings = shown.map(|document| document.link().settings).unwrap_or_default();
    let link = Link { settings, ..Link::to(scene) };
    let page = if page.has_scene() { page } else { Page::Bench };
    Document::open(page, link.clone())?;
    Ok(Route::to(page, link))
}

/// A title as the start of a file's name, in letters that every file system takes.
pub fn file_stem(title: &str) -> String {
    let words = title.split(|it: char| !it.is_alphanumeric()).filter(|word| !word.is_empty());
    let stem: String = Vec::from_iter(words).join("-").chars().take(50).collect();
    if stem.is_empty() { "orthoscan".to_owned() } else { stem }
}
