//! The steps that need only the Pico. They come first, so that no wire can be to blame for them.

use orthoscan_figures::common::settings::BuildStep;
use orthoscan_figures::prelude::*;
use orthoscan_protocol::Info;

use super::pico::Pico;
use super::{Step, failure, is_answering, on_board, say, session, status};
use crate::Trouble;
use crate::pins::Wire;

pub const DESIGN: Info = Info::BREADBOARD;

pub fn parts() -> Step {
    let channels = Wire::all().count();
    let list = [
        (1, t!("Raspberry Pi Pico H, or a Pico with headers. {strong:Not a Pico 2.}")),
        (1, t!("Lumex LCD-S401M16KR, a bare glass of four digits")),
        (channels, t!("4.7 kΩ resistors: yellow, violet, red")),
        (channels, t!("2.2 nF ceramic capacitors, marked 222")),
        (1, t!("breadboard of 50 columns or more")),
        (channels + 1, t!("jumper wires")),
        (channels, t!("leads, from the breadboard to the glass’s pins")),
        (1, t!("micro-USB cable that carries data")),
        (1, t!("computer with Chrome or Edge")),
    ];
    let row = |(count, part): (usize, String)| GridRow {
        class: "",
        cells: vec![Cell::text(count.to_string()), Cell::text(part)],
    };
    let headings = vec![Cell::text(t!("Count")), Cell::text(t!("Part"))];
    Step {
        title: t!("Gather the parts"),
        work: parts![
            say(t!(
                "This is design A, for about $10. {strong:No physical board has been tried yet:} the firmware has run in an emulator, and the circuit in ngspice."
            )),
            Grid { class: "guide-parts", headings, rows: list.into_iter().map(row).collect() },
            Text::paragraph(
                "board-note",
                t!("Design B, with forty channels, is on the board page under Build a board.")
            ),
        ],
        test: parts![say(t!(
            "Hold the Pico’s BOOTSEL button down while you plug it into the computer. {strong:A drive named RPI-RP2 should appear.}"
        ))],
        failures: parts![
            failure(
                t!("The drive is named RP2350."),
                t!("This is a Pico 2, which cannot run the firmware. You need the first Pico.")
            ),
            failure(
                t!("No drive appears."),
                t!(
                    "Press BOOTSEL before the plug goes in. If you did, the cable is likely a charge-only one, so try another."
                )
            ),
        ],
        picture: parts![Part::canvas(Pico(BuildStep::Parts))],
    }
}

pub fn flash() -> Step {
    Step {
        title: t!("Flash the firmware"),
        work: parts![
            say(t!("Save this file, and drag it onto the drive RPI-RP2.")),
            Group::new("tools", status::download(&DESIGN)),
        ],
        test: parts![say(t!(
            "Watch the drive. {strong:It should vanish within a few seconds,} as the Pico restarts. A warning that it was not ejected does no harm, and the Pico’s LED stays dark."
        ))],
        failures: parts![
            failure(
                t!("The drive stays, and is named RP2350."),
                t!("This is a Pico 2. It takes the file and ignores it, with any cable.")
            ),
            failure(
                t!("The drive stays, and is named RPI-RP2."),
                t!("The copy was cut short, or it was another file. Save it and drag it again.")
            ),
            failure(
                t!("There is no drive."),
                t!("Unplug the Pico, and hold BOOTSEL while you plug it in again.")
            ),
        ],
        picture: parts![Part::canvas(Pico(BuildStep::Flash))],
    }
}

pub fn connect(cx: &Context) -> Step {
    let session = session(cx);
    let is_answering = is_answering(&session);
    let answer = is_answering.then(|| {
        let channels = session.rig().info.channels;
        Text::paragraph(
            "board-activity",
            t!("The board answers, with {channels} channels.", channels),
        )
    });
    // Once there is an outcome, the page says which of these it is.
    let failures = (!is_answering && session.trouble().is_none()).then(|| {
        let known = |it: Trouble| parts![failure(it.cause(), it.remedy()), status::commands(&it)];
        parts![
            failure(
                t!("No list opens."),
                t!("Firefox and Safari have no WebUSB. Use Chrome or Edge.")
            ),
            known(Trouble::NoneChosen),
            known(Trouble::DeniedOnLinux),
        ]
    });
    Step {
        title: t!("Connect to the board"),
        work: parts![say(t!(
            "Leave the Pico plugged in. It needs no driver, and the browser asks only once whether this page may use it."
        ))],
        test: parts![
            say(t!(
                "Click Connect, and choose Orthoscan A from the browser’s list. {strong:This page should say that the board answers.}"
            )),
            on_board(cx, Vec::new()),
            Group::of_kind(GroupKind::Status, "", parts![answer, status::update(cx)]),
        ],
        failures: parts![failures],
        picture: parts![Part::canvas(Pico(BuildStep::Connect))],
    }
}
