//! Settings that several figures share.

use orthoscan_document::{Value, named_values};
use orthoscan_engine::Waveforms;

use crate::prelude::*;

/// Which card shows under the sentence.
pub const TAB: Setting<Slug> =
    Setting::new("tab", Role::View).reset_when(|before, after| model(before) != model(after));

/// The glass's magnification, and the middle of the view as shares of its width and height.
pub const ZOOM: Setting<[f64; 3]> =
    Setting::new("zoom", Role::View).reset_when(|before, after| size(before) != size(after));

/// Set while the pointer draws on the glass instead of probing it.
pub const DRAWING: Setting<bool> = Setting::new("drawing", Role::Passing);

/// The common and the line that the board page probes, from 1. That page shares the bench's document.
pub const SEGMENT: Setting<[usize; 2]> = Setting::new("segment", Role::View);

/// The design of that page's board.
pub const BOARD: Setting<BoardDesign> = Setting::new("board", Role::View);

/// The text that the reader last put into that board's segments.
pub const SPELLED: Setting<String> = Setting::new("spelled", Role::Edit);

/// The step of the first build that the board page shows in place of its cards.
pub const BUILD: Setting<BuildStep> = Setting::new("build", Role::View);

#[derive(Debug, Clone, Copy, PartialEq, Hash)]
pub enum BuildStep {
    Parts,
    Flash,
    Connect,
    Segment,
    Glass,
    Play,
}

named_values!(BuildStep {
    Parts => "parts",
    Flash => "flash",
    Connect => "connect",
    Segment => "segment",
    Glass => "glass",
    Play => "play",
});

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum BoardDesign {
    A,
    B,
    /// B with a dot matrix for its glass, which only the virtual board has.
    Dots,
}

named_values!(BoardDesign { A => "a", B => "b", Dots => "dots" });

/// A tab's name in a link. Which names there are depends on the scene.
#[derive(Debug, Clone, PartialEq)]
pub struct Slug(pub String);

impl Value for Slug {
    fn read(text: &str) -> Option<Self> {
        let is_slug = text.bytes().all(|letter| letter.is_ascii_lowercase() || letter == b'-');
        (is_slug && !text.is_empty()).then(|| Self(text.to_owned()))
    }

    fn write(&self) -> String {
        self.0.clone()
    }
}

/// Whether it is passive, and whether it is physical. Each of the four has tabs of its own.
fn model(waveforms: &Waveforms) -> [bool; 2] {
    [matches!(waveforms, Waveforms::Passive(_)), super::passive::is_physical(waveforms.scene())]
}

fn size(waveforms: &Waveforms) -> [usize; 2] {
    [waveforms.rows(), waveforms.picture().columns()]
}
