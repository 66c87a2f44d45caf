//! Which glass a session has, and what is spelled on it.

use orthoscan_document::{Change, Link, Message, demonstration, pictures};
use orthoscan_engine::{Cycle, Scene};
use orthoscan_figures::common::settings::SPELLED;
use orthoscan_protocol::Info;
use reactive_graph::traits::{Get, GetUntracked, Set};

use super::{Inputs, Mode, Session};
use crate::{GlassMap, Rig};

pub(super) fn map_key(info: &Info, has_dots: bool) -> String {
    let name = if has_dots { "dots".into() } else { info.channels.to_string() };
    format!("orthoscan-glass-{name}")
}

impl Inputs {
    pub(super) fn usual_map(&self) -> String {
        if self.has_dots.get() { GlassMap::DOTS.into() } else { GlassMap::usual(&self.info.get()) }
    }
}

impl Session {
    /// The site's word on all of this glass.
    pub(crate) fn opening_scene(&self) -> Option<Scene> {
        self.rig().opening(pictures::WORD)
    }

    /// For a visit to the page. The site's own opening scene is made for no glass here, and is
    /// nobody's work, so it gives way to one that is.
    pub fn replace_demonstration(&self) {
        let cx = &self.inputs.cx;
        let is_untouched = cx.scene(|scene| *scene == demonstration());
        if is_untouched && let Some(scene) = self.opening_scene() {
            let notice = cx.state(|state| state.notice.clone());
            let link = Link { settings: cx.document().settings, ..Link::to(scene) };
            let open = Message::Open(Box::new(link));
            cx.send(Message::All(vec![open, Message::Notify(notice)]));
        }
    }

    /// Takes up a board that has introduced itself.
    pub(super) fn meet(&self, info: Info) {
        let had_dots = self.inputs.has_dots.get_untracked();
        if info == self.inputs.info.get_untracked() && !had_dots {
            return;
        }
        let before = self.rig();
        let was_opening = had_dots && self.shows_opening();
        self.take_up(info, false);
        // The dot matrix's lines and slots were chosen for its own rows.
        match was_opening.then(|| self.rig().opening(&self.word())).flatten() {
            Some(scene) => self.put(scene),
            None => self.respell(&before),
        }
        self.record_design();
    }

    pub(super) fn take_up(&self, info: Info, has_dots: bool) {
        self.inputs.own_map.set((self.inputs.platform.read_stored)(&map_key(&info, has_dots)));
        self.inputs.has_dots.set(has_dots);
        self.inputs.info.set(info);
        if let Mode::Wiring(_) = self.mode() {
            self.set_mode(Mode::Follow);
        }
    }

    /// Segments that spell a text on one glass spell nothing on another.
    fn respell(&self, before: &Rig) {
        let cx = &self.inputs.cx;
        if !cx.is_passive() {
            return;
        }
        let cycle = cx.cycle();
        let text = self.word();
        if cycle.scene().picture != before.spelling(cycle.scene(), cycle.shades(), &text) {
            return;
        }
        if let Some(scene) = self.rig().respelled(&cycle, &text) {
            self.put(scene);
        }
    }

    /// Whether the scene is the one that this glass opens with, but for a typed word.
    pub(super) fn shows_opening(&self) -> bool {
        Some(self.inputs.cx.scene(Clone::clone)) == self.rig().opening(&self.word())
    }

    /// Undo brings back the scene before.
    pub(super) fn put(&self, scene: Scene) {
        let cx = &self.inputs.cx;
        // A host's scene must not pass for the reader's.
        cx.send(if self.inputs.is_foreign() {
            Message::Open(Box::new(Link { settings: cx.document().settings, ..Link::to(scene) }))
        } else {
            Message::Edit(Change::Replace(Box::new(scene)))
        });
    }

    pub(crate) fn typed(&self) -> Option<String> {
        self.inputs.cx.setting(&SPELLED)
    }

    pub(super) fn word(&self) -> String {
        self.typed().unwrap_or_else(|| pictures::WORD.into())
    }

    /// Spells a text on the glass, as part of a run of typing that undoes as one.
    pub(crate) fn spell(&self, cycle: &Cycle, text: String) -> Message {
        let mut scene = cycle.scene().clone();
        // A table's volts would go on showing its old picture.
        crate::table::leave_table(&mut scene, cycle);
        scene.picture = self.rig().spelling(&scene, cycle.shades(), &text);
        // The scene comes last, so that the notice of a letter that the dots lack stays.
        Message::All(vec![SPELLED.drag(text), Message::Drag(Change::Replace(Box::new(scene)))])
    }

    pub fn map_text(&self) -> String {
        self.inputs.own_map.get().unwrap_or_else(|| self.inputs.usual_map())
    }

    /// None goes back to the documented glass. An error is a message for the reader.
    pub fn set_map(&self, text: Option<String>) -> Result<(), String> {
        let info = self.inputs.info.get_untracked();
        text.as_ref().map(|text| GlassMap::read(text, &info)).transpose()?;
        let key = map_key(&info, self.inputs.has_dots.get_untracked());
        (self.inputs.platform.store)(&key, text.as_deref());
        self.inputs.own_map.set(text);
        self.set_mode(Mode::Follow);
        Ok(())
    }
}
