//! The first build of design A, from the parts to a lit glass. Each step ends in one test.

mod breadboard;
mod pico;
mod sketch;
mod start;
mod wiring;

use orthoscan_document::{Link, Settings};
use orthoscan_figures::common::settings::{BUILD, BuildStep};
use orthoscan_figures::prelude::*;

use super::{glass, session, session_button, status};
use crate::session::{Activity, Mode};
use crate::{Session, pins};

const STEPS: [(BuildStep, &str); 6] = [
    (BuildStep::Parts, mark!("Parts")),
    (BuildStep::Flash, mark!("Flash")),
    (BuildStep::Connect, mark!("Connect")),
    (BuildStep::Segment, mark!("One segment")),
    (BuildStep::Glass, mark!("Whole glass")),
    (BuildStep::Play, mark!("Play")),
];

/// What a step asks for, and how to tell that it has worked.
struct Step {
    title: String,
    work: Vec<Part>,
    /// What to do, and what should be seen.
    test: Vec<Part>,
    /// Each failure, with its likely cause.
    failures: Vec<Part>,
    picture: Vec<Part>,
}

/// A link, so that Back returns to the step before. None leads out of the guide.
pub fn link_to(step: Option<BuildStep>, label: String) -> Anchor {
    let settings = step.map(|step| Settings::default().with(&BUILD, step)).unwrap_or_default();
    Anchor::new(label, Page::Board, Link { settings, ..Link::default() })
}

pub fn page(cx: &Context) -> Vec<Part> {
    let Some(shown) = cx.setting(&BUILD) else { return Vec::new() };
    let Step { title, work, test, failures, picture } = match shown {
        BuildStep::Parts => start::parts(),
        BuildStep::Flash => start::flash(),
        BuildStep::Connect => start::connect(cx),
        BuildStep::Segment => wiring::segment(cx),
        BuildStep::Glass => wiring::whole_glass(cx),
        BuildStep::Play => play(cx),
    };
    let at = STEPS.iter().position(|(step, _)| *step == shown).unwrap_or(0);
    let next = match STEPS.get(at + 1) {
        Some(&(step, name)) => link_to(Some(step), t!("Next: {step}", step = translate(name))),
        None => link_to(None, t!("Go to the board page")),
    };
    let if_not = (!failures.is_empty()).then(|| Text::subheading(t!("If not")));
    let number = at + 1;
    let heading = Text::heading(t!("Step {number}: {title}", number, title));
    let parts = parts![
        Group::new("guide-work", parts![heading, work]).with_id("guide-step"),
        Group::new("guide-picture", picture).labelled(t!("Picture")),
        Group::new("guide-test", parts![Text::subheading(t!("Test")), test, if_not, failures]),
        Group::footer(next.class("guide-next")),
    ];
    parts![steps(shown), Group::card("guide", t!("First build"), parts)]
}

fn steps(shown: BuildStep) -> Group {
    let entry = |(&(step, name), number): (_, usize)| {
        let label = format!("{number}. {}", translate(name));
        if step == shown {
            Part::Text(Text::inline("guide-here", label))
        } else {
            Part::Anchor(link_to(Some(step), label))
        }
    };
    let entries: Vec<Part> = STEPS.iter().zip(1..).map(entry).collect();
    let parts = parts![entries, link_to(None, t!("Leave the guide")).class("trailing")];
    Group::of_kind(GroupKind::Navigation, "guide-steps", parts).labelled(t!("Steps of the build"))
}

fn say(words: String) -> Text {
    Text::paragraph("", words)
}

fn failure(symptom: String, cause: String) -> Text {
    Text::paragraph("guide-failure", format!("{{strong:{symptom}}} {cause}"))
}

fn is_answering(session: &Session) -> bool {
    session.is_real() && session.activity() != Activity::Unknown
}

/// A test's own buttons, and whatever keeps them from reaching the glass.
fn on_board(cx: &Context, buttons: Vec<Part>) -> Vec<Part> {
    let session = session(cx);
    let connect = (!is_answering(&session))
        .then(|| session_button(t!("Connect"), Session::connect).class("connect"));
    let alert = Group::of_kind(GroupKind::Alert, "", Part::live(hindrance));
    parts![Group::new("tools", parts![connect, buttons]), alert]
}

fn hindrance(cx: &Context) -> Vec<Part> {
    let session = session(cx);
    let rig = session.rig();
    if session.trouble().is_some() {
        status::trouble(cx)
    } else if !is_answering(&session) {
        parts![Text::paragraph("board-note", t!("No board is connected yet."))]
    } else if rig.info.channels != start::DESIGN.channels {
        let remedy = t!("Flash design A’s, as in step 2.");
        status::strip(t!("This Pico has the firmware of another design."), remedy, Vec::new())
    } else if rig.map != pins::lumex() {
        let remedy = t!("These tests need the Lumex’s. Leave the guide, and click Reset there.");
        status::strip(t!("This browser has a map under Your own glass."), remedy, Vec::new())
    } else {
        Vec::new()
    }
}

fn play(cx: &Context) -> Step {
    let follow = session_button(t!("Follow the bench"), |it| it.set_mode(Mode::Follow))
        .pressed(session(cx).mode() == Mode::Follow);
    Step {
        title: t!("Play a scene"),
        work: parts![say(t!(
            "The wiring is done. From here on the glass can play whatever scene the bench has, with any passive method."
        ))],
        test: parts![
            say(t!(
                "Click Follow the bench, and type a number above the drawing. {strong:Your glass should show what the drawing shows.}"
            )),
            on_board(cx, parts![follow]),
            status::obstacle(cx),
        ],
        failures: parts![
            failure(
                t!("The dark segments are faint."),
                t!("Your glass has a higher threshold than the map’s. Raise the Contrast.")
            ),
            failure(
                t!("The clear segments show too."),
                t!("Its threshold is lower. Lower the Contrast, and look at it head on.")
            ),
            failure(t!("Some segments are wrong."), t!("Repeat the test of step 5.")),
        ],
        picture: parts![Part::live(glass::card)],
    }
}
