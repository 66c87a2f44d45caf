//! The board page, with the virtual board and with the firmware's loader in place of a real one.

use std::sync::Arc;

use orthoscan_board::{Dialogue, FIGURE, Platform, Session};
use orthoscan_document::{Link, Message};
use orthoscan_drawing::Frame;
use orthoscan_engine::scene::Method;
use orthoscan_figures::{Context, Controls, Gesture, Part};
use orthoscan_protocol::{Cursor, Info, Loader, Player};
use serde_json::{Value, json};

use crate::cycle;
use crate::drawn::{assert_says, description, gesture};
use crate::reader::{Reader, scene};

pub fn visit(link: Link, is_framed: bool) -> (Reader, Session) {
    let cx = Context::offline(&FIGURE, Controls::of_site(), link);
    let platform = Platform {
        is_framed,
        choose_board: |_| {},
        save_file: |_, _| {},
        read_stored: |_| None,
        store: |_, _| {},
    };
    let session = Session::new(cx.clone(), platform);
    session.follow_link();
    session.replace_demonstration();
    cx.supply(Some(Arc::new(session.clone())));
    (Reader { cx }, session)
}

pub fn link(changes: Value) -> Link {
    Link::to(cycle(changes).scene().clone())
}

fn dark(page: &Reader) -> String {
    description(page, "Glass").replace("Dark segments: ", "").replace(',', "")
}

pub fn spell(page: &Reader, text: &str) {
    let field = page.parts_in("Glass").into_iter().find_map(|part| match part {
        Part::TextField(field) => Some(field),
        _ => None,
    });
    page.send(field.unwrap().typed.message(&page.cx, text.to_owned()));
}

#[test]
fn the_virtual_board_spells_follows_the_contrast_tests_its_wiring_and_stops() {
    let (page, _) = visit(Link::default(), false);
    assert_says(&page.words_in("Glass"), "virtual");
    assert_eq!(dark(&page), "1D 1E 1F 2A 2D 2E 2F 3B 3C 3D 3E 3G");
    spell(&page, "7.1");
    assert_eq!(dark(&page), "1A 1B 1C 1P 2B 2C");
    page.slide("Contrast", 0.4);
    assert_eq!(dark(&page), "none");
    page.press("Wiring test");
    page.press("Next segment");
    assert_says(&page.words_in("Board"), "only 1P should be dark, from channels 1 and 6");
    assert_eq!(dark(&page), "1P");
    page.press("Stop");
    assert_says(&page.words_in("Board"), "holds all electrodes equal");
    assert_eq!(dark(&page), "none");
}

#[test]
fn the_text_is_spelled_anew_on_the_other_designs_glass() {
    let (page, _) = visit(Link::default(), false);
    spell(&page, "  L");
    assert_eq!(dark(&page), "3D 3E 3F");
    page.press("Virtual B");
    assert_eq!(page.number("Columns").value, 32.0);
    assert_eq!(dark(&page), "3D 3E 3F");
}

#[test]
fn a_tap_probes_a_segment_and_flips_it() {
    let (page, _) = visit(Link::default(), false);
    spell(&page, "");
    // Four characters fill the frame, so this is the middle of the third.
    let frame = Frame::new(460.0, 400.0);
    let tap = Gesture::Release { tap: Some((230.0 + 50.0, 200.0)), shifted: false };
    gesture(&page, "Glass", frame, tap);
    assert_eq!(dark(&page), "3G");
    assert_says(&page.words_in("Predicted error"), "3G gets");
}

#[test]
fn the_predicted_error_comes_from_the_rounded_codes() {
    let (page, _) = visit(link(json!({ "panel": { "threshold_v": 1.05 } })), false);
    page.press("Virtual B");
    page.press("Virtual A");
    // Vr = 2.1 V rounds to 159 steps of 13.2 mV, and Vc = 1.05 V to 80. An OFF pixel then has
    // sqrt((79² + 3·80²)/4) steps, which is 0.26 % too much.
    assert_says(&page.words_in("Predicted error"), "Rounding alone errs by up to 0.3 %");
    assert_says(&page.words_in("Board"), "8 slots of 1 ms, at 125 Hz");
    assert_says(&description(&page, "Played waveforms"), "−3.15 V to 3.15 V");
}

#[test]
fn a_scene_that_does_not_fit_says_why_and_the_last_plays_until_the_nearest_is_taken() {
    let (page, _) = visit(link(json!({})), false);
    assert_says(&page.words_in("Board"), "plays 8 slots");
    let large = json!({
        "panel": { "rows": 24, "columns": 32 },
        "picture": { "text": "1" },
        "addressing": { "method": "hat", "lines": 3 },
    });
    page.send(Message::Open(Box::new(Link::to(scene(&large.to_string())))));
    assert_says(&page.words(), "The panel has 24 × 32 electrodes, and the glass has 4 × 8.");
    assert_says(&page.words_in("Board"), "plays 8 slots");
    page.press("Take the nearest that fits");
    let taken = page.cx.scene(Clone::clone);
    assert_eq!((taken.panel.rows, taken.panel.columns), (4, 8));
    assert_eq!((taken.addressing.method, taken.addressing.lines), (Method::Hat, Some(3)));
    assert_eq!(dark(&page), "1B 1C");
}

#[test]
fn a_tft_scene_does_not_fit_and_a_passive_one_is_offered() {
    let (page, _) = visit(Link::default(), false);
    let word = dark(&page);
    page.choose("Method", "TFT multi-field");
    assert_says(&page.words(), "the board drives passive glass");
    assert_eq!(dark(&page), word);
    page.press("Take the nearest that fits");
    assert!(page.cx.is_passive());
}

/// The firmware's loader and player, at the far end of a dialogue.
pub struct RealBoard {
    info: Info,
    dialogue: Dialogue,
    loader: Loader,
    player: Box<Player<{ 2 * Info::FULL.memory_codes as usize }>>,
    cursor: Cursor,
}

impl RealBoard {
    fn connect(page: &Reader, session: &Session) -> Self {
        Self::of(Info::BREADBOARD, page, session)
    }

    pub fn of(info: Info, page: &Reader, session: &Session) -> Self {
        page.press("Connect");
        Self {
            info,
            dialogue: Dialogue::new(session.clone(), session.use_real(), 7),
            loader: Loader::new(info),
            player: Box::default(),
            cursor: Cursor::default(),
        }
    }

    /// Talks and plays for long enough to take up any wish, and gives the last slot's length.
    pub fn slot_us(&mut self) -> u32 {
        let mut slot_us = 0;
        for _ in 0..40 {
            let reply = self.loader.receive(&self.player, &self.dialogue.request()).unwrap();
            self.dialogue.receive(reply.bytes()).unwrap().unwrap();
            let codes = &mut vec![0; self.info.channels as usize];
            slot_us = self.player.next_slot(&self.info, &mut self.cursor, codes);
        }
        slot_us
    }
}

fn with_slots_of(slot_us: u32) -> Link {
    link(json!({ "drive": { "select_us": slot_us } }))
}

#[test]
fn in_a_frame_a_hosts_scene_reaches_a_real_board_only_when_the_reader_lets_it() {
    let (page, session) = visit(with_slots_of(400), true);
    let mut board = RealBoard::connect(&page, &session);
    assert_eq!(board.slot_us(), 400);
    // The second is one that the reader has allowed before.
    for (loaded_us, before_us) in [(600, 400), (400, 600)] {
        page.send(Message::Open(Box::new(with_slots_of(loaded_us))));
        assert_eq!(board.slot_us(), before_us);
        assert_says(&page.words(), "It reaches the board only if you say so.");
        page.press("Play it");
        assert_eq!(board.slot_us(), loaded_us);
    }
}

#[test]
fn a_link_reaches_a_real_board_outside_a_frame_but_does_not_start_a_stopped_one() {
    let (page, session) = visit(with_slots_of(400), false);
    let mut board = RealBoard::connect(&page, &session);
    page.send(Message::Open(Box::new(with_slots_of(600))));
    assert_eq!(board.slot_us(), 600);
    page.press("Stop");
    page.send(Message::Open(Box::new(with_slots_of(800))));
    board.slot_us();
    assert_says(&page.words_in("Board"), "The board holds all electrodes equal.");
}
