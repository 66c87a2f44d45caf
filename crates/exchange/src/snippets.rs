//! An embedded figure, written for each place that it can be pasted into.

use orthoscan_document::{Content, Page};
use orthoscan_drawing::Theme;
use orthoscan_route::{Framing, PORTABLE_LENGTH, Route};
use orthoscan_words::{mark, t};

/// In CSS pixels.
const CARD_HEIGHT: u32 = 420;
const PAGE_HEIGHT: u32 = 660;

type Writer = fn(&Embedding) -> String;

pub const KINDS: [(&str, Writer); 5] = [
    (mark!("Element"), Embedding::element),
    (mark!("iframe"), Embedding::iframe),
    (mark!("Markdown"), Embedding::markdown),
    (mark!("Jupyter"), Embedding::jupyter),
    (mark!("reveal.js"), Embedding::reveal),
];

pub struct Embedding {
    pub site: String,
    /// The whole page, as Share gives it.
    pub route: Route,
    pub title: Option<String>,
    pub view: &'static str,
    pub controls: Vec<&'static str>,
    pub theme: Option<Theme>,
}

impl Embedding {
    /// The element's. A short scene is written out, so that the author can edit it.
    pub fn attributes(&self) -> Vec<(&'static str, String)> {
        let scene = self.route.link.content.as_ref().filter(|it| matches!(it, Content::Scene(_)));
        let scene = scene.map(Content::to_json).filter(|json| json.len() < PORTABLE_LENGTH);
        let at = if scene.is_some() { self.route.at() } else { self.query() };
        let mut attributes = vec![
            ("view", self.view.to_owned()),
            ("controls", self.control_names().join(" ")),
            ("theme", self.theme.map_or("", Theme::name).to_owned()),
            ("at", at),
            ("scene", scene.unwrap_or_default()),
        ];
        attributes.retain(|(_, value)| !value.is_empty());
        attributes
    }

    /// A figure has the playhead unless it is told otherwise.
    fn control_names(&self) -> Vec<&str> {
        let mut names = self.controls.clone();
        if !names.contains(&"playhead") {
            names.push(if names.is_empty() { "none" } else { "no-playhead" });
        }
        names
    }

    fn query(&self) -> String {
        self.route.compressed().split_once('?').map_or("", |(_, query)| query).to_owned()
    }

    fn link(&self) -> String {
        let controls = Some(self.control_names().join(","));
        let framing = Framing { view: Some(self.view), controls, theme: self.theme };
        self.site.clone() + &Route { framing, ..self.route.clone() }.compressed()
    }

    fn height(&self) -> u32 {
        let is_page = matches!(self.route.place.page(), Page::Compare | Page::Panel);
        if is_page || self.view == "bench" { PAGE_HEIGHT } else { CARD_HEIGHT }
    }

    fn frame_title(&self) -> String {
        let title = self.title.clone().unwrap_or_else(|| format!("Orthoscan: {}", self.view));
        escape(&title).replace('"', "&quot;")
    }

    fn element(&self) -> String {
        let path = self.site.split('?').next().unwrap_or_default();
        let folder = escape(path.rsplit_once('/').map_or(path, |(folder, _)| folder));
        let attribute = |(name, value): (&str, String)| {
            let quote = if name == "scene" { '\'' } else { '"' };
            format!("\n  {name}={quote}{}{quote}", escape(&value))
        };
        let attributes: String = self.attributes().into_iter().map(attribute).collect();
        format!(
            "<script src=\"{folder}/embed.js\"></script>\n\
             <orthoscan-figure{attributes}></orthoscan-figure>"
        )
    }

    fn iframe(&self) -> String {
        format!(
            r#"<iframe src="{}" title="{}" width="100%" height="{}" loading="lazy" style="border: 0"></iframe>"#,
            escape(&self.link()),
            self.frame_title(),
            self.height()
        )
    }

    /// With a link too, since some sites take frames out.
    fn markdown(&self) -> String {
        let words = t!("Open this figure");
        format!("{}\n\n[{words}](<{}{}>)", self.iframe(), self.site, self.route.compressed())
    }

    fn jupyter(&self) -> String {
        format!(
            "from IPython.display import IFrame\n\nIFrame({:?}, width=\"100%\", height={})",
            self.link(),
            self.height()
        )
    }

    fn reveal(&self) -> String {
        format!(
            "<section>\n  <iframe class=\"r-stretch\" data-src=\"{}\" title=\"{}\" width=\"100%\"></iframe>\n</section>",
            escape(&self.link()),
            self.frame_title()
        )
    }
}

/// Double quotes stay, since a scene's JSON stands between single ones.
fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('\'', "&#39;")
}
