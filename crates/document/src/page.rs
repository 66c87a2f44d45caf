//! The site's pages, and what each opens on.

use orthoscan_engine::Scene;
use orthoscan_engine::scene::{Method, Picture, Preset};
use orthoscan_words::t;

use crate::{Content, pictures};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Page {
    /// With their sheets, single questions and the deck.
    Lessons,
    Bench,
    Compare,
    Panel,
    Board,
    Papers,
}

impl Page {
    /// In the masthead's order.
    pub const ALL: [Self; 6] =
        [Self::Lessons, Self::Bench, Self::Compare, Self::Panel, Self::Board, Self::Papers];

    /// In an address.
    pub fn name(self) -> &'static str {
        match self {
            Self::Lessons => "lessons",
            Self::Bench => "bench",
            Self::Compare => "compare",
            Self::Panel => "panel",
            Self::Board => "board",
            Self::Papers => "papers",
        }
    }

    pub fn title(self) -> String {
        match self {
            Self::Lessons => t!("Lessons"),
            Self::Bench => t!("Bench"),
            Self::Compare => t!("Compare"),
            Self::Panel => t!("Panel"),
            Self::Board => t!("Board"),
            Self::Papers => t!("Papers"),
        }
    }

    /// Whether it shows a scene that can be stepped, edited and saved.
    pub fn has_scene(self) -> bool {
        !matches!(self, Self::Lessons | Self::Papers)
    }

    /// What an address without a scene opens.
    pub(crate) fn home(self) -> Content {
        match self {
            Self::Compare => Content::Comparison(Box::default()),
            Self::Panel => review_panel().into(),
            _ => demonstration().into(),
        }
    }
}

/// What the site opens on: a word.
pub fn demonstration() -> Scene {
    let mut scene = Scene::new(12, 24, Method::Mla);
    scene.addressing.lines = Some(3);
    scene.picture = Picture::Text(pictures::WORD.into());
    scene
}

/// The Review's panel and cell.
fn review_panel() -> Scene {
    let mut scene = Scene::new(240, 320, Method::Mla);
    scene.panel.cell = Some(Preset::ReviewStn.into());
    scene.addressing.lines = Some(7);
    scene.picture = Picture::Text(t!("Fast glass"));
    scene
}
