//! The steps on the breadboard: two channels for one segment, and then the rest.

use orthoscan_figures::prelude::*;

use super::breadboard::Breadboard;
use super::{Step, failure, on_board, say, session, session_button};
use crate::figure::Crossing;
use crate::pins::{GROUND_PIN, Wire, lumex};
use crate::session::Mode;
use crate::{GlassMap, Segment};

const FIRST: Crossing = (0, 0);
/// Bars that use every line once and every common twice, so any wire that is astray shows.
const WALK: [Crossing; 8] = [(3, 0), (2, 1), (0, 2), (1, 3), (2, 4), (3, 5), (0, 6), (1, 7)];

/// The crossing under test, and the one that the reader sees dark in its place.
const SEEN: Setting<[usize; 2]> = Setting::new("seen", Role::Passing);

/// What a step's picture shows.
pub struct Progress {
    /// The channels that are on the breadboard by the end of the step.
    pub built: Vec<Wire>,
    /// Those to work on or to check now.
    pub picked: Vec<Wire>,
    pub dark: Option<Crossing>,
}

impl Progress {
    pub fn of(cx: &Context, is_whole: bool) -> Self {
        let map = lumex();
        if !is_whole {
            let wires = Wire::at(&map, FIRST).to_vec();
            let dark = (session(cx).mode() != Mode::Stop).then_some(FIRST);
            return Self { built: wires.clone(), picked: wires, dark };
        }
        let dark = walked(cx, &map).map(|at| WALK[at]);
        let built: Vec<Wire> = Wire::all().collect();
        let picked = dark.map_or(built.clone(), |dark| Wire::at(&map, dark).to_vec());
        Self { built, picked, dark }
    }
}

/// As the wiring test counts.
fn number(map: &GlassMap, (common, line): Crossing) -> usize {
    common * map.lines.len() + line
}

fn walked(cx: &Context, map: &GlassMap) -> Option<usize> {
    let mode = session(cx).mode();
    WALK.iter().position(|&crossing| mode == Mode::Wiring(number(map, crossing)))
}

fn light(label: String, map: &GlassMap, crossing: Crossing) -> Button {
    let mode = Mode::Wiring(number(map, crossing));
    session_button(label, move |session| session.set_mode(mode))
}

/// A segment, for one who does not know their letters.
pub fn in_words(map: &GlassMap, (common, line): Crossing) -> String {
    let Some(Segment { character, stroke }) = map.segment(common, line) else {
        return String::new();
    };
    let place = match stroke {
        'A' => t!("top bar"),
        'B' => t!("upper right bar"),
        'C' => t!("lower right bar"),
        'D' => t!("bottom bar"),
        'E' => t!("lower left bar"),
        'F' => t!("upper left bar"),
        'G' => t!("middle bar"),
        'P' => t!("point"),
        _ => t!("colon"),
    };
    t!("digit {digit}’s {place}", digit = character + 1, place)
}

pub fn segment(cx: &Context) -> Step {
    let map = lumex();
    let mode = session(cx).mode();
    let [common, line] = Wire::at(&map, FIRST);
    let buttons = parts![
        light(t!("Light it"), &map, FIRST).pressed(mode == Mode::Wiring(number(&map, FIRST))),
        session_button(t!("Clear it"), |it| it.set_mode(Mode::Stop)).pressed(mode == Mode::Stop),
    ];
    Step {
        title: t!("Wire one segment"),
        work: parts![
            say(t!(
                "Unplug the Pico, and press it into rows c and h, with its USB socket at column 1. Run a wire from j{column}, beside its ground pin {pin}, to the rail marked −. That is the ground rail.",
                pin = GROUND_PIN,
                column = super::pico::column_of(GROUND_PIN)
            )),
            Text::paragraph("row", holes(common)),
            Text::paragraph("column", holes(line)),
            say(t!(
                "The glass’s data sheet shows where its pin 1 is. If its pins do not fit the breadboard, solder the leads to them. Force would crack the glass."
            )),
        ],
        test: parts![
            say(t!(
                "Plug the Pico in, without BOOTSEL. {strong:With these buttons, {segment} should turn dark and clear.} Others may show too, while their pins are loose.",
                segment = in_words(&map, FIRST)
            )),
            on_board(cx, buttons),
        ],
        failures: parts![
            nothing_dark(&map, FIRST),
            failure(
                t!("It never clears."),
                t!(
                    "Check both capacitors and the ground wire. If the rail has a break, bridge it."
                )
            ),
            wrong_segment(cx, &map, FIRST),
        ],
        picture: picture(cx, false),
    }
}

fn holes(wire: Wire) -> String {
    t!(
        "{strong:Channel {channel}:} a wire from a{pin} to a{column}, a resistor from d{column} to g{column}, a capacitor from j{column} to the ground rail, and a lead from h{column} to the glass’s pin {glass}.",
        channel = wire.0,
        pin = wire.pico_pin(),
        column = wire.column(),
        glass = wire.glass_pin()
    )
}

pub fn whole_glass(cx: &Context) -> Step {
    let map = lumex();
    let at = walked(cx, &map);
    let count = WALK.len();
    let (label, next) = match at {
        None => (t!("Start the test"), Some(0)),
        Some(at) if at + 1 < count => (t!("Next segment"), Some(at + 1)),
        Some(_) => (t!("End the test"), None),
    };
    let on = match next {
        Some(next) => light(label, &map, WALK[next]),
        None => session_button(label, |session| session.set_mode(Mode::Stop)),
    };
    let back = at.and_then(|at| at.checked_sub(1));
    let back = back.map(|back| light(t!("Previous segment"), &map, WALK[back]));
    let expected = at.map(|at| {
        let segment = in_words(&map, WALK[at]);
        t!("{number} of {count}: only {segment} should be dark.", number = at + 1, count, segment)
    });
    let failures = at.map(|at| {
        parts![
            nothing_dark(&map, WALK[at]),
            failure(
                t!("Several are dark."),
                t!(
                    "A pin is loose, two leads touch, or a capacitor misses the ground rail. If that rail has a break, bridge it."
                )
            ),
            wrong_segment(cx, &map, WALK[at]),
        ]
    });
    Step {
        title: t!("Wire the whole glass"),
        work: parts![say(t!(
            "Unplug the Pico, and add the other channels in the same way. The table gives each one’s pin on the Pico, its column and its pin on the glass. Skip the Pico’s pins 3, 8 and 13, which are ground."
        ))],
        test: parts![
            say(t!(
                "Plug the Pico in. The test lights {count} segments in turn, which between them use every wire. {strong:Each should be dark alone, as in the picture.}",
                count
            )),
            on_board(cx, parts![on, back]),
            Text::paragraph("board-activity", expected.unwrap_or_default()).announced(true),
        ],
        failures: parts![failures],
        picture: picture(cx, true),
    }
}

fn nothing_dark(map: &GlassMap, crossing: Crossing) -> Text {
    let [first, second] = Wire::at(map, crossing).map(Wire::route);
    let cause = t!("A wire is open. Follow {row:{first}}, and {column:{second}}.", first, second);
    failure(t!("It stays clear."), cause)
}

/// Asks which segment is dark in place of `wanted`, and tells from that which wire is astray.
fn wrong_segment(cx: &Context, map: &GlassMap, wanted: Crossing) -> Vec<Part> {
    let asked = number(map, wanted);
    let seen = cx.setting(&SEEN).filter(|seen| seen[0] == asked).map(|seen| seen[1]);
    let others = map.pairs().filter(|&crossing| crossing != wanted);
    let mut options: Vec<_> = others.map(|it| (number(map, it), in_words(map, it))).collect();
    options.sort_by(|a, b| a.1.cmp(&b.1));
    let choose = move |_: &Context, seen| SEEN.set([asked, seen]);
    let menu = Choice::new(t!("Another is dark instead:"), options, seen, choose);
    let reached = seen.and_then(|seen| map.pairs().nth(seen)).map(|seen| Wire::at(map, seen));
    let pairs = Wire::at(map, wanted).into_iter().zip(reached.into_iter().flatten());
    let astray = pairs.filter(|(own, reached)| own != reached).map(|(own, reached)| {
        t!(
            "The wire from {source} reaches the glass’s pin {reached}, and belongs on pin {own}.",
            source = own.source(),
            reached = reached.glass_pin(),
            own = own.glass_pin()
        )
    });
    let verdict = Text::paragraph("mismatch", astray.collect::<Vec<_>>().join(" "));
    parts![Choice { other: t!("Which one?"), ..menu }, verdict.announced(true)]
}

fn picture(cx: &Context, is_whole: bool) -> Vec<Part> {
    let Progress { built, picked, .. } = Progress::of(cx, is_whole);
    let cells = |name: String, value: fn(Wire) -> usize| {
        let cell = |&wire: &Wire| {
            let is_marked = picked.len() < built.len() && picked.contains(&wire);
            Cell::text(value(wire).to_string()).class(if is_marked { "picked" } else { "" })
        };
        [Cell::text(name)].into_iter().chain(built.iter().map(cell)).collect()
    };
    let row = |name, value| GridRow { class: "", cells: cells(name, value) };
    let table = is_whole.then(|| Grid {
        class: "guide-pins",
        headings: cells(t!("Channel"), |wire| wire.0),
        rows: vec![
            row("GP".into(), Wire::gpio),
            row(t!("Pico’s pin"), Wire::pico_pin),
            row(t!("Column"), Wire::column),
            row(t!("Glass’s pin"), Wire::glass_pin),
        ],
    });
    parts![Part::canvas(Breadboard { is_whole }), table]
}
