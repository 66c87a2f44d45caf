//! A lecturer's own list of scenes.

use orthoscan_engine::Waveforms;
use orthoscan_words::unslotted::tf;
use serde::{Deserialize, Serialize};

use crate::Figure;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Deck {
    version: u32,
    /// A scene's `title` heads its slide.
    pub slides: Vec<Figure>,
}

impl Default for Deck {
    fn default() -> Self {
        Self { version: 1, slides: Vec::new() }
    }
}

impl Deck {
    pub const MOST_SLIDES: usize = 200;

    pub fn read(json: &str) -> Result<Self, String> {
        let deck: Self = serde_json::from_str(json).map_err(|error| error.to_string())?;
        if deck.version != 1 {
            return Err(tf!("version: this release reads version 1, not {}", deck.version));
        }
        if deck.slides.len() > Self::MOST_SLIDES {
            return Err(tf!("slides: the limit is {}", Self::MOST_SLIDES));
        }
        for (index, slide) in deck.slides.iter().enumerate() {
            Waveforms::new(&slide.scene)
                .map_err(|error| format!("slides[{index}].scene.{error}"))?;
        }
        Ok(deck)
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a deck has only string keys")
    }
}
