//! A lecturer's own list of scenes.

use orthoscan_document::{Page, STAGES};
use orthoscan_engine::Waveforms;
use orthoscan_figures::{Figure, registry};
use orthoscan_formats::wording::refusal;
use orthoscan_words::t;
use serde::{Deserialize, Serialize};

use crate::{Embedding, Illustration, Steps};

const VERSION: u32 = 1;
const MOST_SLIDES: usize = 200;
/// For a slide that names none.
const CONTROLS: &str = "playhead knobs tabs zoom";

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Deck {
    version: u32,
    /// A scene's `title` heads its slide.
    pub slides: Vec<Embedding>,
}

impl Default for Deck {
    fn default() -> Self {
        Self { version: VERSION, slides: Vec::new() }
    }
}

impl Deck {
    /// In the browser's storage.
    pub const KEY: &str = "orthoscan-deck";

    pub fn read(json: &str) -> Result<Self, String> {
        let deck: Self = serde_json::from_str(json).map_err(|error| error.to_string())?;
        if deck.version != VERSION {
            let given = deck.version;
            return Err(t!("version: this release reads version 1, not {given}", given));
        }
        if deck.slides.len() > MOST_SLIDES {
            return Err(t!("slides: the limit is {most}", most = MOST_SLIDES));
        }
        for (index, slide) in deck.slides.iter().enumerate() {
            Waveforms::new(&slide.scene)
                .map_err(|error| format!("slides[{index}].scene.{}", refusal(&error)))?;
        }
        Ok(deck)
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a deck has only string keys")
    }

    /// The figures that can show a slide's scene.
    pub fn views() -> impl Iterator<Item = &'static Figure> {
        let figures = registry::FIGURES.iter().copied();
        figures.filter(|figure| matches!(figure.page, Page::Bench | Page::Panel))
    }

    /// With more slides at its end.
    pub fn extended(mut self, more: &[Embedding]) -> Result<Self, String> {
        if self.slides.len() + more.len() > MOST_SLIDES {
            return Err(t!("Not added: the limit is {most} slides.", most = MOST_SLIDES));
        }
        self.slides.extend_from_slice(more);
        Ok(self)
    }

    /// Each slide's heading and figure. A clicker takes the generator through one slot's stages.
    pub fn presented(&self) -> Vec<(Option<String>, Illustration)> {
        let present = |mut embedding: Embedding| {
            let heading = embedding.scene.title.take();
            let steps =
                if embedding.view == "generator" { Steps::Stages(STAGES) } else { Steps::NONE };
            if embedding.controls.is_empty() {
                embedding.controls = CONTROLS.to_owned();
            }
            (heading, Illustration { embedding, steps })
        };
        self.slides.iter().cloned().map(present).collect()
    }
}
