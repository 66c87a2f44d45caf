//! Keeps the board's design in the document, so that a link opens on the same glass.

use orthoscan_figures::common::settings::{BOARD, BoardDesign};
use orthoscan_protocol::Info;
use reactive_graph::traits::GetUntracked;

use super::Session;

impl Session {
    /// Gives the virtual board the design that a link has asked for. The link's scene is already
    /// spelled for that glass. An effect that calls this runs again with each new link.
    pub fn follow_link(&self) {
        match self.inputs.cx.setting(&BOARD).filter(|_| !self.is_real()) {
            Some(asked) if asked != self.design() => {
                let info = if asked == BoardDesign::A { Info::BREADBOARD } else { Info::FULL };
                self.take_up(info, asked == BoardDesign::Dots);
            }
            _ => self.record_design(),
        }
    }

    fn design(&self) -> BoardDesign {
        if self.inputs.has_dots.get_untracked() {
            BoardDesign::Dots
        } else if self.inputs.info.get_untracked().channels == Info::FULL.channels {
            BoardDesign::B
        } else {
            BoardDesign::A
        }
    }

    /// A document that names no design stands for A.
    pub(super) fn record_design(&self) {
        let design = self.design();
        let cx = &self.inputs.cx;
        if cx.document().settings.get(&BOARD).unwrap_or(BoardDesign::A) != design {
            cx.send(BOARD.set(design));
        }
    }
}
