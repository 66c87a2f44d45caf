//! The pictures that the bench and the embeds show until they are live.

use std::collections::BTreeMap;

use anyhow::{Result, anyhow};
use orthoscan_course::{Effort, Embedding, FirstFrame};
use orthoscan_document::demonstration;
use orthoscan_figures::registry;
use orthoscan_lessons::escaped;
use orthoscan_words::t;

/// HTML for each view, by its name.
pub fn draw(effort: Effort) -> Result<BTreeMap<String, String>> {
    let views = registry::FIGURES.iter().map(|figure| figure.name);
    views.map(|view| Ok((view.to_owned(), html(view, effort)?))).collect()
}

/// The build cannot know the reader's scene, so the caption says that this is another.
fn html(view: &str, effort: Effort) -> Result<String> {
    let embedding = Embedding { view: view.to_owned(), ..Embedding::new(demonstration()) };
    let FirstFrame { svg, .. } =
        FirstFrame::draw(&embedding, None, effort).map_err(|fault| anyhow!("{view}: {fault}"))?;
    let caption = escaped(&t!("This picture is only an example."));
    Ok(format!("<p>{caption}</p><div class=\"example\" aria-hidden=\"true\">{svg}</div>"))
}
