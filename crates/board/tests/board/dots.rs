//! The virtual dot matrix, and what an inexact supply does.

use orthoscan_board::{Dialogue, Rig};
use orthoscan_document::{Link, Message, Notice};
use orthoscan_drawing::{Frame, Palette, Point, Theme};
use orthoscan_engine::Scene;
use orthoscan_figures::{Gesture, KeyPress};
use orthoscan_protocol::{Info, Loader, Player};
use serde_json::json;

use crate::drawn::{assert_near, assert_says, description, gesture, lines};
use crate::page::{link, spell, visit};
use crate::reader::Reader;
use crate::{cycle, rig};

fn dots() -> Reader {
    let (page, _) = visit(Link::default(), false);
    page.press("Dot matrix");
    page
}

fn scene(page: &Reader) -> Scene {
    page.cx.scene(Clone::clone)
}

fn notice(page: &Reader) -> Option<Notice> {
    page.cx.state(|state| state.notice.clone())
}

/// How many pulses begin the cycle, and the height of the first.
fn first_pulses(page: &Reader) -> (usize, f64) {
    let drawing = page.drawing("Glass", Frame::new(860.0, 270.0));
    let traces = lines(&drawing, Palette::of(Theme::Light).row);
    // A row's longest level is its rest.
    let height = |trace: &&[Point]| {
        let longest =
            trace.chunks(2).max_by(|a, b| (a[1].0 - a[0].0).total_cmp(&(b[1].0 - b[0].0)));
        (trace[0].1 - longest.unwrap()[0].1).abs()
    };
    let heights: Vec<f64> = traces.iter().map(height).filter(|&it| it > 0.0).collect();
    (heights.len(), heights[0])
}

#[test]
fn four_of_sixteen_rows_at_a_time_halve_the_pulses_and_the_supply() {
    let page = dots();
    assert_eq!(notice(&page), None);
    // Alt-Pleshko has Vc = 1.05 V × sqrt(2/3) and Vr = 4 Vc. It spans 2 Vr, or Vr + Vc if shifted.
    let words = page.words_in("Glass");
    for part in ["4 rows at a time", "3.43 V", "6.86 V, or 4.29 V"] {
        assert_says(&words, part);
    }
    // ON is sqrt(5/3) times the threshold.
    assert_says(&page.words_in("Predicted error"), "1.356");
    let (word, (selected, height)) = (description(&page, "Glass"), first_pulses(&page));
    page.choose("Method", "Your own waveforms");
    assert_eq!(first_pulses(&page).0, selected);
    page.choose("Method", "Alt-Pleshko");
    assert_says(&page.words_in("Glass"), "shifted levels. 4 at a time would take 3.43 V");
    let (alone, taller) = first_pulses(&page);
    assert_eq!((selected, alone, description(&page, "Glass")), (4, 1, word));
    assert_near(&[taller / height], &[2.0], 0.01);
}

#[test]
fn dots_are_typed_tapped_reached_by_keys_and_tested() {
    let page = dots();
    // A hyphen is one row of a letter's five columns, and is set twice as large.
    spell(&page, "-");
    assert_eq!(description(&page, "Glass"), "Dark dots: 20 of 384");
    spell(&page, "-你");
    assert!(matches!(notice(&page), Some(Notice::Refused(words)) if words.contains('你')));
    spell(&page, "");
    // The glass is in the middle of so narrow a frame, and this is just past its own middle.
    let frame = Frame::new(240.0, 240.0);
    let tap =
        |at| gesture(&page, "Glass", frame, Gesture::Release { tap: Some(at), shifted: false });
    tap((122.0, 122.0));
    assert_says(&page.words_in("Predicted error"), "R9 C13 gets 1.35");
    for name in ["ArrowUp", "Enter"] {
        let key = KeyPress { name, shifted: false };
        page.send(page.canvas("Glass").canvas.key(&page.cx, frame, key).unwrap());
    }
    assert_eq!(description(&page, "Glass"), "Dark dots: R8 C13, R9 C13");
    page.press("Wiring test");
    tap((118.0, 118.0));
    assert_says(&page.words_in("Board"), "from channels 8 and 28");
    assert_eq!(description(&page, "Glass"), "Dark dots: R8 C12");
}

#[test]
fn the_word_goes_to_the_dots_and_comes_back() {
    let (page, _) = visit(Link::default(), false);
    spell(&page, "HELP");
    let before = scene(&page);
    page.press("Dot matrix");
    assert_says(&scene(&page).to_json(), "HELP");
    page.press("Virtual A");
    assert_eq!((scene(&page), notice(&page)), (before, None));
}

#[test]
fn a_link_opens_on_the_dots() {
    let page = dots();
    spell(&page, "Hi");
    let (reopened, _) = visit(page.cx.document().link(), false);
    assert_eq!(reopened.words(), page.words());
    assert_eq!(description(&reopened, "Glass"), description(&page, "Glass"));
}

#[test]
fn a_real_design_b_gets_the_map_of_its_own_glass() {
    let (page, session) = visit(Link::default(), false);
    page.press("Dot matrix");
    let mut dialogue = Dialogue::new(session.clone(), session.use_real(), 7);
    let player = Box::<Player<2>>::default();
    let reply = Loader::new(Info::FULL).receive(&player, &dialogue.request()).unwrap();
    dialogue.receive(reply.bytes()).unwrap().unwrap();
    assert_eq!(*session.rig(), rig(Info::FULL));
    assert_eq!(scene(&page).panel.rows, 4);
}

#[test]
fn a_readers_scene_stays_if_it_suits_the_dots_and_can_be_had_back_if_not() {
    for (rows, stays) in [(4, false), (12, true), (48, false)] {
        let (page, _) = visit(link(json!({ "panel": { "rows": rows } })), false);
        let own = scene(&page);
        page.press("Dot matrix");
        assert_eq!((scene(&page) == own, notice(&page).is_none()), (stays, stays), "{rows}");
        page.send(Message::Undo);
        assert_eq!(scene(&page), own);
    }
}

#[test]
fn a_larger_scenes_nearest_keeps_its_lines_on_all_of_the_dots() {
    let page = dots();
    let large = json!({ "panel": { "rows": 48 }, "addressing": { "method": "mla", "lines": 7 } });
    page.send(Message::Open(Box::new(link(large))));
    page.press("Take the nearest that fits");
    let Scene { panel, addressing, .. } = scene(&page);
    assert_eq!((panel.rows, panel.columns, addressing.lines), (16, 24, Some(7)));
}

#[test]
fn a_supply_that_is_off_scales_every_rms_and_keeps_the_selection_ratio() {
    // At a threshold of 1 V on four rows, ON has √3 V and OFF 1 V.
    let rig = rig(Info::FULL);
    let plan = rig.plan(&cycle(json!({}))).unwrap();
    let read = |rig: &Rig, column| rig.read(&plan.upload, [plan.rows[0], plan.columns[column]]);
    for (end, usb_v) in [4.75, 5.25].into_iter().enumerate() {
        let info = Info { step_uv: (1e6 * usb_v / 1024.0) as u32, ..Info::FULL };
        let [on_v, off_v] = [0, 1].map(|column| read(&Rig { info, ..rig.clone() }, column).rms_v);
        let expected = [3_f64.sqrt() * usb_v / 5.0, usb_v / 5.0, 3_f64.sqrt()];
        assert_near(&[on_v, off_v, on_v / off_v], &expected, 0.003);
        let bound = |column| read(&rig, column).rms_within(rig.supply_tolerance().unwrap())[end];
        assert_near(&[bound(0), bound(1)], &expected[..2], 0.003);
    }

    let (page, _) = visit(link(json!({ "drive": { "select_us": 20_000 } })), false);
    assert_says(&page.words_in("Predicted error"), "exactly 3.3 V. If the regulator is off");
    page.press("Virtual B");
    // 2 V and 1 V round to 410 and 205 steps of 4.883 mV, which is 0.1 % too much.
    assert_says(&page.words_in("Predicted error"), "5 % off, for an error of up to 5.1 %");
}
