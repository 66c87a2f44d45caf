//! Makes each kind of page from `index.html`, by filling its `<template>` slots.

use std::env;

use anyhow::Result;
use base64::prelude::{BASE64_STANDARD, Engine};
use orthoscan_lessons::{LessonPage, escaped};
use orthoscan_words::t;
use serde_json::{Value, json};

use crate::door;
use crate::folder::Folder;
use crate::font;

/// `index.html` as Trunk has written it.
#[derive(Hash)]
pub struct Template {
    html: String,
    /// The icon and every style sheet. They are inline, since a sheet of the wrong type is refused.
    assets: String,
}

impl Template {
    pub fn new(html: &str) -> Result<Self> {
        let language = env::var("ORTHOSCAN_LANGUAGE").ok().filter(|name| !name.is_empty());
        let language = format!("lang=\"{}\"", escaped(language.as_deref().unwrap_or("en")));
        let icon = BASE64_STANDARD.encode(Folder::new("static").text("icon.svg")?);
        let icon = format!("data:image/svg+xml;base64,{icon}");
        let sheets = Folder::new("style").texts("css")?;
        let css: String = sheets.into_iter().map(|(_, sheet)| sheet).collect();
        Ok(Self {
            html: html.replacen("lang=\"en\"", &language, 1),
            assets: format!(
                "<link rel=\"icon\" href=\"{icon}\" />\n<style>:root{{--icon:url(\"{icon}\")}}{css}</style>"
            ),
        })
    }

    /// `build` is the script that `web/build.d.ts` describes.
    pub fn with_build(self, build: &str) -> Self {
        let script = format!("<script>{}</script>", build.replace('<', "\\u003c"));
        Self { html: fill(&self.html, "build", &script), ..self }
    }

    /// `bindings` is the script's path from the site's folder.
    pub fn front_page(&self, bindings: &str, still: Option<&String>) -> String {
        let content = door::html(&waiting(still.map_or("", String::as_str)));
        served(&self.page(&site_title(), &content), json!({ "root": "./" }), bindings)
    }

    /// `code` is the build's folder. A browser fetches the font only if a formula is on show.
    pub fn lesson(&self, code: &str, lesson: &LessonPage) -> String {
        let title = t!("{title} · Orthoscan", title = lesson.title);
        let settings = json!({ "root": "../", "fragment": format!("#/lessons/{}", lesson.name) });
        let (family, file) = (font::FAMILY, font::FILE);
        let face = format!(
            r#"@font-face{{font-family:"{family}";src:url(../{code}/{file});font-display:swap}}"#
        );
        let page = self.page(&title, &lesson.html).replacen("</style>", &(face + "</style>"), 1);
        served(&page, settings, &format!("../{code}/bindings.js"))
    }

    /// A page that asks no server for anything. `web/files.js` fills its other slots.
    pub fn blank_page(&self, bindings: &str) -> String {
        let waiting = waiting(&slot("still"));
        let content = format!("<div id=\"loading\" class=\"waiting\">{waiting}</div>");
        let page = self.page(&site_title(), &content);
        // What follows the last slot is the script with which `trunk serve` reloads a page.
        let own = page.split(&slot("bindings")).next().unwrap_or_default();
        format!("{own}<script>{bindings}</script>\n</body>\n</html>\n")
    }

    fn page(&self, title: &str, content: &str) -> String {
        let description = escaped(&t!(
            "Step through how a matrix LCD is addressed: waveforms, orthogonal matrices and mismatch counting."
        ));
        let head = format!(
            "<meta name=\"description\" content=\"{description}\" />\n<title>{}</title>\n{}",
            escaped(title),
            self.assets
        );
        fill(&fill(&self.html, "head", &head), "content", content)
    }
}

fn served(page: &str, settings: Value, bindings: &str) -> String {
    let page = fill(page, "files", &data_block("orthoscan-settings", &settings.to_string()));
    fill(&page, "bindings", &format!("<script src=\"{bindings}\"></script>"))
}

fn site_title() -> String {
    t!("Orthoscan: how a matrix LCD is addressed")
}

/// What shows until the module has started.
fn waiting(still: &str) -> String {
    let words = escaped(&t!("Orthoscan is loading. It needs JavaScript and WebAssembly."));
    format!("<p>{words}</p>{still}")
}

/// Text that the loader finds by its name. It must hold no `<`.
pub fn data_block(name: &str, text: &str) -> String {
    format!("<script type=\"text/plain\" id=\"{name}\">{text}</script>\n")
}

/// Only the first is the slot itself. The page's scripts name it again.
pub fn fill(page: &str, name: &str, html: &str) -> String {
    page.replacen(&slot(name), html, 1)
}

fn slot(name: &str) -> String {
    format!("<template id=\"{name}\"></template>")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn template() -> Template {
        let reloader = "<script>reload()</script></body>";
        let html = include_str!("../../../index.html").replace("</body>", reloader);
        Template { html, assets: String::new() }.with_build("const BUILD = {};")
    }

    #[test]
    fn a_lesson_finds_the_code_one_folder_up_and_its_title_stays_text() {
        let lesson =
            LessonPage { name: "rms".into(), title: "</title>".into(), html: "<h1>".into() };
        let page = template().lesson("code-1", &lesson);
        assert!(page.contains(r#"<script src="../code-1/bindings.js">"#));
        assert!(page.contains("<title>&lt;/title&gt; · Orthoscan</title>"));
        assert!(page.contains("reload()"));
        assert!(!page.contains("<template"));
    }

    #[test]
    fn the_blank_page_keeps_the_slots_of_its_scripts_and_never_reloads() {
        let page = template().blank_page("bind()");
        assert!(page.contains(&slot("still")) && page.contains(&slot("files")));
        assert!(page.contains("<script>bind()</script>"));
        assert!(!page.contains("reload()"));
    }
}
