//! A document as an address asks for it: unchecked, and with anything left out.

use orthoscan_engine::Scene;
use orthoscan_studies::compare::{Comparison, ComparisonView};

use crate::{Pixel, Settings};

/// Everything counts from 0 here.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Link {
    pub content: Option<Content>,
    pub slot: Option<usize>,
    /// Without a slot, whether it opens on the last one.
    pub is_at_end: bool,
    pub stage: Option<usize>,
    /// The active one, and then those that are pinned.
    pub probes: Vec<Pixel>,
    pub settings: Settings,
}

/// What a file or a link holds as JSON.
#[derive(Debug, Clone, PartialEq)]
pub enum Content {
    Scene(Box<Scene>),
    Comparison(Box<Comparison>),
}

impl From<Scene> for Content {
    fn from(scene: Scene) -> Self {
        Self::Scene(Box::new(scene))
    }
}

impl Content {
    pub(crate) fn on_tab(mut self, tab: ComparisonView) -> Self {
        if let Self::Comparison(comparison) = &mut self {
            comparison.view = tab;
        }
        self
    }

    pub fn to_json(&self) -> String {
        match self {
            Self::Scene(scene) => scene.to_json(),
            Self::Comparison(comparison) => comparison.to_json(),
        }
    }
}

impl Link {
    /// Opens a scene or a comparison at its start.
    pub fn to(content: impl Into<Content>) -> Self {
        Self { content: Some(content.into()), ..Self::default() }
    }
}
