//! The board's card: connecting, what it is doing, the wiring test, and any trouble.

use orthoscan_document::Link;
use orthoscan_figures::common::settings::BuildStep;
use orthoscan_figures::prelude::*;
use orthoscan_protocol::{Info, Upload};
use orthoscan_words::units::{hertz, seconds, trimmed, volts};

use super::{guide, session, session_button};
use crate::session::{Activity, Mode};
use crate::{Misfit, Rig, Session, Trouble};

/// The eye sees a cycle that repeats less often than this.
const STEADY_HZ: f64 = 40.0;

pub fn card(_: &Context) -> Vec<Part> {
    let activity =
        Part::live(|cx| parts![Text::paragraph("board-activity", activity(&session(cx)))]);
    let parts = parts![
        Group::header(parts![Text::heading(t!("Board")), Group::tools(Part::live(boards))]),
        Group::of_kind(GroupKind::Status, "", activity),
        Group::of_kind(GroupKind::Alert, "", Part::live(trouble)),
        Part::live(modes),
        Part::live(update),
        Part::live(invitation),
        Part::live(|cx| parts![Text::paragraph("board-note", capabilities(&session(cx).rig()))]),
    ];
    parts![Group::card("board-status", t!("Board"), parts)]
}

fn boards(cx: &Context) -> Vec<Part> {
    let session = session(cx);
    let design = |name: String, info: Info| {
        let is_chosen = !session.is_real() && !session.has_dots() && session.rig().info == info;
        session_button(name, move |session| session.use_virtual(info)).pressed(is_chosen)
    };
    parts![
        session_button(t!("Connect"), Session::connect).pressed(session.is_real()),
        design(t!("Virtual A"), Info::BREADBOARD),
        design(t!("Virtual B"), Info::FULL),
        session_button(t!("Dot matrix"), Session::use_dots).pressed(session.has_dots()),
    ]
}

pub fn activity(session: &Session) -> String {
    let board = if session.is_real() { t!("The board") } else { t!("The virtual board") };
    match session.activity() {
        Activity::Unknown => t!("No board is answering."),
        Activity::Resting => t!("{board} holds all electrodes equal.", board),
        Activity::Foreign => t!("{board} plays an earlier cycle.", board),
        Activity::Playing(programme) => playing(&board, &programme.plan.upload),
    }
}

fn playing(board: &str, upload: &Upload) -> String {
    let slots = upload.slots().len();
    let slot_s = f64::from(upload.slot_us) / 1e6;
    let rate_hz = (1.0 / (slots as f64 * slot_s)).round();
    let slot = seconds(slot_s);
    let rate = hertz(rate_hz);
    if rate_hz < STEADY_HZ {
        tn!(
            slots,
            "{board} plays {count} slot of {slot}, at {rate}, which will flicker.",
            "{board} plays {count} slots of {slot}, at {rate}, which will flicker.",
            board,
            slot,
            rate
        )
    } else {
        tn!(
            slots,
            "{board} plays {count} slot of {slot}, at {rate}.",
            "{board} plays {count} slots of {slot}, at {rate}.",
            board,
            slot,
            rate
        )
    }
}

fn capabilities(rig: &Rig) -> String {
    t!(
        "{channels} channels, 0 to {supply} in steps of {step} mV. Slots from {shortest} µs, and up to {most} of them.",
        channels = rig.info.channels,
        supply = volts(rig.supply_v()),
        step = trimmed(1e3 * rig.step_v(), 1),
        shortest = rig.info.shortest_slot_us,
        most = rig.most_slots()
    )
}

/// The wiring test needs the card's room.
fn invitation(cx: &Context) -> Vec<Part> {
    let is_testing = matches!(session(cx).mode(), Mode::Wiring(_));
    let label = t!("Build a real board, step by step");
    parts![(!is_testing).then(|| guide::link_to(Some(BuildStep::Parts), label))]
}

/// The button that saves the firmware for boards of this design.
pub(super) fn download(info: &Info) -> Button {
    let is_full = info.channels == Info::FULL.channels;
    let name = if is_full { "orthoscan-full.uf2" } else { "orthoscan-breadboard.uf2" };
    session_button(t!("Download {name}", name), move |session| session.save_file(name))
}

/// It stays while the board is unplugged, since flashing begins with that.
pub(super) fn update(cx: &Context) -> Vec<Part> {
    let session = session(cx);
    let info = session.rig().info;
    let words = t!(
        "{strong:There is newer firmware for this board.} The old one still works. To update, hold BOOTSEL while you plug the Pico in, drag this file onto its drive, and click Connect again."
    );
    let offer = Group::new("notice harmless", parts![Text::paragraph("", words), download(&info)]);
    parts![(session.is_real() && info.is_outdated()).then(|| offer.labelled(t!("Firmware update")))]
}

pub(super) fn commands(trouble: &Trouble) -> Option<Text> {
    trouble.commands().map(|commands| Text::paragraph("to-copy", commands))
}

pub(super) fn strip(heading: String, detail: String, offers: Vec<Part>) -> Vec<Part> {
    let words = Text::paragraph("", format!("{{strong:{heading}}} {detail}"));
    parts![Group::new("fault", parts![words, offers])]
}

pub(super) fn trouble(cx: &Context) -> Vec<Part> {
    let Some(trouble) = session(cx).trouble() else { return Vec::new() };
    let line = commands(&trouble);
    let tab = (trouble == Trouble::Frame).then(|| {
        let link =
            Link { settings: cx.document().link().settings, ..Link::to(cx.scene(Clone::clone)) };
        Anchor { opens_tab: true, ..Anchor::new(t!("Open in a new tab"), Page::Board, link) }
    });
    strip(trouble.cause(), trouble.remedy(), parts![line, tab])
}

fn modes(cx: &Context) -> Vec<Part> {
    let session = session(cx);
    let button = |name: String, mode: Mode| session_button(name, move |it| it.set_mode(mode));
    let mode = session.mode();
    let lit = if let Mode::Wiring(lit) = mode { Some(lit) } else { None };
    let buttons = [
        button(t!("Follow the bench"), Mode::Follow).pressed(mode == Mode::Follow),
        button(t!("Wiring test"), Mode::Wiring(0)).pressed(lit.is_some()),
        button(t!("Stop"), Mode::Stop).pressed(mode == Mode::Stop),
    ];
    parts![
        Group::new("tools", buttons).labelled(t!("What to play")),
        lit.and_then(|lit| wiring_test(&session.rig(), lit)),
    ]
}

fn wiring_test(rig: &Rig, lit: usize) -> Option<Group> {
    let count = rig.map.pairs().count();
    let (common, line) = rig.map.pairs().nth(lit)?;
    let [first, second] = rig.channels(common, line).map(|channel| channel + 1);
    let words = t!(
        "{number} of {count}: only {segment} should be dark, from channels {first} and {second}.",
        number = lit + 1,
        count,
        segment = rig.map.name_of(common, line),
        first,
        second
    );
    let advice = rig.route(first).zip(rig.route(second));
    let advice =
        advice.map(|(first, second)| t!("If not, follow {first}, and {second}.", first, second));
    let words = [words].into_iter().chain(advice).collect::<Vec<_>>().join(" ");
    let step = |name: String, by: usize| {
        session_button(name, move |session| session.set_mode(Mode::Wiring((lit + by) % count)))
    };
    let parts = parts![
        step(t!("Previous segment"), count - 1).icon(icons::LEFT),
        step(t!("Next segment"), 1).icon(icons::RIGHT),
        Text::paragraph("", words).announced(true),
    ];
    Some(Group::new("wiring-test", parts))
}

/// Why the bench's scene is not on the glass, and the way to put it there.
pub fn obstacle(cx: &Context) -> Vec<Part> {
    let session = session(cx);
    if let Some(misfit) = session.misfit() {
        let nearest = match misfit {
            Misfit::ActiveMatrix => session.opening_scene(),
            _ => session.rig().nearest(&cx.cycle()),
        };
        let offer = nearest.map(|scene| {
            let take = Message::Edit(Change::Accept(Box::new(scene)));
            Button::sending(t!("Take the nearest that fits"), take)
        });
        return strip(t!("This scene does not fit the board."), misfit.to_string(), parts![offer]);
    }
    if !session.is_barred() {
        return Vec::new();
    }
    let offer = parts![session_button(t!("Play it"), Session::allow)];
    strip(t!("This scene came from a link."), t!("It reaches the board only if you say so."), offer)
}
