//! One view of a scene, as a lesson, an exercise or a deck declares it.

use orthoscan_engine::{Scene, Waveforms};
use orthoscan_formats::export::svg;
use orthoscan_words::unslotted::tf;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde::{Deserialize, Deserializer, Serialize};

/// Its fields are the attributes of `<orthoscan-figure>`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Figure {
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub view: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub controls: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub at: String,
    #[serde(deserialize_with = "whole_scene")]
    pub scene: Scene,
}

/// Through the scene's own reader, which knows its versions.
fn whole_scene<'de, D: Deserializer<'de>>(input: D) -> Result<Scene, D::Error> {
    let json = serde_json::Value::deserialize(input)?.to_string();
    Scene::from_json(&json).map_err(serde::de::Error::custom)
}

/// For text and for attributes in either kind of quote.
pub fn escaped(text: &str) -> String {
    let marks = [("&", "&amp;"), ("<", "&lt;"), (">", "&gt;"), ("\"", "&quot;"), ("'", "&#39;")];
    marks.into_iter().fold(text.to_owned(), |text, (mark, entity)| text.replace(mark, entity))
}

impl Figure {
    pub fn html(&self, title: &str) -> String {
        let attributes = [
            ("title", title),
            ("view", &self.view),
            ("controls", &self.controls),
            ("at", &self.at),
            ("scene", &self.scene.to_json()),
        ];
        let given = attributes.into_iter().filter(|(_, value)| !value.is_empty());
        let text: String =
            given.map(|(name, value)| format!(" {name}=\"{}\"", escaped(value))).collect();
        format!("<orthoscan-figure{text}></orthoscan-figure>")
    }

    /// The page that shows this with every control.
    pub fn link(&self) -> String {
        let route = match self.view.as_str() {
            "crystal" | "sweeps" | "electrodes" | "director" => {
                format!("panel?view={}&", self.view)
            }
            "drivers" => "bench?tab=drivers&".to_owned(),
            _ => "bench?".to_owned(),
        };
        let scene = utf8_percent_encode(&self.scene.to_json(), NON_ALPHANUMERIC).to_string();
        format!("#/{route}scene={scene}&{}", self.at).trim_end_matches('&').to_owned()
    }

    fn parameter(&self, name: &str) -> Option<&str> {
        self.at.split('&').find_map(|parameter| parameter.strip_prefix(name)?.strip_prefix('='))
    }

    /// The nearest still picture, as SVG for paper. It also checks the scene, the slot and the probe.
    pub fn printed(&self) -> Result<String, String> {
        let waveforms = Waveforms::new(&self.scene).map_err(|error| error.to_string())?;
        let index = |name: &str, text: &str| {
            let index = text.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
            index.ok_or(tf!("{name}: must count from 1"))
        };
        let slot = self.parameter("slot").map(|text| index("slot", text)).transpose()?;
        let pixel =
            match self.parameter("probe").map(|text| text.split_once(',').unwrap_or((text, ""))) {
                Some((row, column)) => Some([index("probe", row)?, index("probe", column)?]),
                None => None,
            };
        let figure = match (self.view.as_str(), &waveforms) {
            ("matrix", Waveforms::Passive(_)) => svg::Figure::Matrix,
            ("generator" | "exercise", Waveforms::Passive(_)) => svg::Figure::Generator,
            ("panel", _) => svg::Figure::Panel,
            _ => svg::Figure::Scope,
        };
        let handout = svg::Handout::new(&waveforms, figure, pixel, slot);
        let mut bytes = Vec::new();
        handout
            .map_err(|error| error.to_string())?
            .write(&mut bytes)
            .map_err(|it| it.to_string())?;
        Ok(String::from_utf8_lossy(&bytes).into_owned())
    }
}
