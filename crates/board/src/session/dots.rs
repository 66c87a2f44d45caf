//! Puts the dot matrix on the virtual board, with a scene that has something to show on it.

use orthoscan_document::{Message, Notice};
use orthoscan_figures::common::settings::SPELLED;
use orthoscan_protocol::Info;
use orthoscan_words::t;
use reactive_graph::traits::{Get, Set};

use super::{Mode, Session};

impl Session {
    pub(crate) fn has_dots(&self) -> bool {
        self.inputs.has_dots.get() && !self.is_real()
    }

    pub(crate) fn use_dots(&self) {
        if self.has_dots() {
            return;
        }
        let commons_before = self.rig().map.commons.len();
        let is_own = !self.shows_opening();
        self.inputs.real.set(None);
        self.report(None);
        self.take_up(Info::FULL, true);
        self.record_design();
        self.set_mode(Mode::Follow);
        // A scene that was made for a segment glass would be a scatter of dots in one corner.
        let rows = self.inputs.cx.scene(|scene| scene.panel.rows.min(scene.panel.columns));
        if self.misfit().is_some() || rows <= commons_before {
            self.open_dots(is_own);
        }
    }

    fn open_dots(&self, replaces_own: bool) {
        let cx = &self.inputs.cx;
        let typed = self.typed().filter(|text| !text.trim().is_empty());
        let spelled = typed.and_then(|text| self.rig().opening(&text));
        let is_spelled = spelled.is_some();
        let Some(scene) = spelled.or_else(|| self.opening_scene()) else { return };
        if !is_spelled {
            cx.send(SPELLED.set(None));
        }
        self.put(scene);
        if replaces_own {
            let words =
                t!("The dot matrix has opened with a scene of its own. Undo brings yours back.");
            cx.send(Message::Notify(Some(Notice::Adjusted(words))));
        }
    }
}
