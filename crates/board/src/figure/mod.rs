//! The board page's cards. They show the [`Session`] that the site supplies to their context.

mod dots;
mod errors;
mod glass;
mod guide;
mod played;
mod segments;
mod status;

use std::sync::Arc;

use orthoscan_document::Link;
use orthoscan_figures::any_scene;
use orthoscan_figures::common::settings::{BOARD, BUILD, SEGMENT, SPELLED};
use orthoscan_figures::prelude::*;

use crate::Session;

/// It is not in the registry, because a figure in another's page must not reach a board.
pub static FIGURE: Figure = Figure {
    name: "board",
    title: mark!("Board"),
    page: Page::Board,
    settings: &[SEGMENT.key, BOARD.key, BUILD.key, SPELLED.key],
    parts,
    sentence: |cx| cx.supplied::<Session>().map(|it| status::activity(&it)).unwrap_or_default(),
    ..any_scene::FIGURE
};

/// A common and a segment line, from 0.
type Crossing = (usize, usize);

fn parts(cx: &Context) -> Vec<Part> {
    if cx.select(|cx| cx.setting(&BUILD).is_some()) && cx.supplied::<Session>().is_some() {
        return parts![common::notice(), Part::live(guide::page)];
    }
    let cards = cx.supplied::<Session>().map(|_| {
        let cards = [
            Part::live(glass::card),
            Part::live(status::card),
            Part::live(played::card),
            Part::live(errors::card),
        ];
        let obstacle =
            Group::of_kind(GroupKind::Status, "board-obstacle", Part::live(status::obstacle));
        [obstacle, Group::new("board-cards", cards)]
    });
    parts![any_scene::bar(cx, parts![Part::live(to_bench)]), common::notice(), cards]
}

fn to_bench(cx: &Context) -> Vec<Part> {
    let link = Link::to(cx.scene(Clone::clone));
    parts![Anchor::new(t!("Open on the bench"), Page::Bench, link).class("to-bench")]
}

fn session(cx: &Context) -> Arc<Session> {
    cx.supplied().expect("the cards are listed only with a session")
}

/// A button that acts on the session, which no message can do.
fn session_button(label: String, act: impl Fn(&Session) + Send + Sync + 'static) -> Button {
    Button::new(label, move |cx| {
        act(&session(cx));
        Message::NONE
    })
}

/// The nearest to the chosen crossing that this glass has.
fn probed(cx: &Context) -> Crossing {
    cx.select(|cx| {
        let [common, line] = cx.setting(&SEGMENT).unwrap_or([1, 1]);
        let map = &session(cx).rig().map;
        (common.clamp(1, map.commons.len()) - 1, line.clamp(1, map.lines.len()) - 1)
    })
}

fn probe((common, line): Crossing) -> Message {
    SEGMENT.set([common + 1, line + 1])
}
