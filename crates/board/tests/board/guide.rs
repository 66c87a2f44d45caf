//! The first build: its pins, its steps and their tests, and the offer of newer firmware.

use std::collections::BTreeSet;
use std::{env, fs};

use orthoscan_board::{Session, Trouble, Wire};
use orthoscan_document::Link;
use orthoscan_drawing::{Frame, Palette, Theme, svg};
use orthoscan_figures::Part;
use orthoscan_figures::common::settings::{BUILD, BuildStep};
use orthoscan_protocol::{FIRST_FIRMWARE, Info};

use crate::drawn::{assert_says, description, labels, lines, numbers};
use crate::page::{RealBoard, visit};
use crate::reader::Reader;

/// The Pico's pins 1 to 15, from Raspberry Pi's pinout sheet.
const PICO: &str = "GP0 GP1 GND GP2 GP3 GP4 GP5 GND GP6 GP7 GP8 GP9 GND GP10 GP11";
const BOARD_FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../board");

fn at(step: BuildStep) -> (Reader, Session) {
    let (page, session) = visit(Link::default(), false);
    page.send(BUILD.set(step));
    (page, session)
}

fn file(name: &str) -> String {
    fs::read_to_string(format!("{BOARD_FOLDER}/{name}")).unwrap().replace('\r', "")
}

/// Follows a link as the site's router does.
fn follow(page: &Reader, label: &str) {
    let link = page.parts().into_iter().find_map(|part| match part {
        Part::Anchor(anchor) if anchor.label.starts_with(label) => Some(anchor.link),
        _ => None,
    });
    page.send(BUILD.set(link.unwrap().settings.get(&BUILD)));
}

#[test]
fn the_pins_are_those_of_the_pico_the_schematic_and_the_manual() {
    let names: Vec<&str> = PICO.split(' ').collect();
    let [schematic, manual] = ["hardware/breadboard-schematic.svg", "hardware/README.md"].map(file);
    for wire in Wire::all() {
        let (gpio, pin) = (wire.gpio(), wire.pico_pin());
        assert_eq!(names[pin - 1], format!("GP{gpio}"));
        assert_says(&schematic, &format!(">GP{gpio} (pin {pin})<"));
        let (channel, column, glass) = (wire.0, wire.column(), wire.glass_pin());
        assert_says(&manual, &format!("| {channel} | GP{gpio} | {pin} | {column} | {glass} |"));
    }
}

#[test]
fn design_bs_wiring_test_names_the_pins_of_the_manuals_table() {
    let table = file("hardware/vim-878.md");
    let rows = table.lines().map(|row| row.split('|').map(str::trim).collect::<Vec<_>>());
    let rows: Vec<_> = rows.filter(|row| row.len() == 6 && row[2].starts_with('U')).collect();
    assert_eq!(rows.len(), 36);
    for row in rows {
        let output = row[2].replace(' ', "’s output ");
        let route = crate::rig(Info::FULL).route(row[3].parse().unwrap());
        assert_eq!(route, Some(format!("{output} to the glass’s pin {}", row[1])));
    }
}

#[test]
fn the_links_lead_through_six_steps_with_a_test_each_and_back_to_the_cards() {
    let (page, _) = visit(Link::default(), false);
    follow(&page, "Build a real board");
    for number in 1..=6 {
        let words = page.words_in("First build");
        assert_says(&words, &format!("Step {number}: "));
        assert_eq!(words.lines().filter(|&line| line == "Test").count(), 1);
        follow(&page, if number < 6 { "Next: " } else { "Go to the board page" });
    }
    assert_says(&page.words_in("Board"), "The virtual board plays");
}

#[test]
fn the_first_segment_is_lit_on_the_board_by_the_two_channels_that_were_wired() {
    let (page, session) = at(BuildStep::Segment);
    assert_says(&page.words(), "a wire from a6 to a32");
    assert_says(&page.words(), "No board is connected");
    let mut board = RealBoard::of(Info::BREADBOARD, &page, &session);
    page.press("Light it");
    board.slot_us();
    assert_says(&description(&page, "Picture"), "Dark: digit 1’s bottom bar");
    follow(&page, "Leave the guide");
    assert_eq!(description(&page, "Glass"), "Dark segments: 1D");
    assert_says(
        &page.words_in("Board"),
        "the Pico’s pin 1 (GP0) to the glass’s pin 1, and the Pico’s pin 6 (GP4) to the glass’s pin 5",
    );
}

#[test]
fn the_test_of_the_whole_glass_uses_every_pin() {
    let (page, _) = at(BuildStep::Glass);
    let mut pins = BTreeSet::new();
    for number in 1..=8 {
        page.press(if number == 1 { "Start the test" } else { "Next segment" });
        let words = page.words();
        assert_says(&words, &format!("{number} of 8: only"));
        let advice = words.lines().find(|line| line.starts_with("It stays clear")).unwrap();
        pins.extend(advice.split("glass’s pin").skip(1).map(|rest| numbers(rest)[0] as usize));
    }
    assert_eq!(pins, (1..=12).collect());
    page.press("End the test");
    page.button("Start the test");
}

#[test]
fn a_wrong_segment_names_the_wire_that_is_astray() {
    let (page, _) = at(BuildStep::Glass);
    page.press("Start the test");
    assert_says(&page.words(), "only digit 1’s upper left bar should be dark");
    // 1F lies on pins 4 and 5, and 1A on 4 and 6.
    page.choose("Another is dark instead:", "digit 1’s top bar");
    let verdict = "the Pico’s pin 6 (GP4) reaches the glass’s pin 6, and belongs on pin 5.";
    assert_says(&page.words(), verdict);
    assert_eq!(page.words().matches("belongs on").count(), 1);
    page.press("Next segment");
    assert!(!page.words().contains("belongs on"));
}

#[test]
fn each_drawn_wire_runs_between_the_labels_of_its_pins_either_way_round() {
    let (page, _) = at(BuildStep::Glass);
    let palette = Palette::of(Theme::Light);
    for frame in [Frame::new(760.0, 470.0), Frame::new(350.0, 565.0)] {
        let drawing = page.drawing("Picture", frame);
        let along = |(x, y): (f64, f64)| if frame.width > frame.height { x } else { y };
        let is_labelled = |number: usize, end| {
            let is_there = |at| (along(at) - along(end)).abs() < 1.0;
            labels(&drawing).iter().any(|it| it.text == number.to_string() && is_there(it.at))
        };
        let mut wires = lines(&drawing, palette.row);
        wires.extend(lines(&drawing, palette.column));
        wires.retain(|points| points.len() > 2);
        assert_eq!(wires.len(), 24);
        for (wire, drawn) in Wire::all().zip(wires.chunks(2)) {
            assert!(is_labelled(wire.pico_pin(), drawn[0][0]));
            assert!(is_labelled(wire.column(), drawn[0][3]));
            assert!(is_labelled(wire.column(), drawn[1][0]));
            assert!(is_labelled(wire.glass_pin(), drawn[1][2]));
        }
    }
}

/// `INSTA_UPDATE=always` writes it, as it does the figures' snapshots.
#[test]
fn the_manuals_picture_is_the_guides() {
    let (page, _) = at(BuildStep::Glass);
    let drawing = page.drawing("Picture", Frame::new(908.0, 562.0));
    let drawn =
        svg::write(&drawing.on(Palette::of(Theme::Light).card), "Design A on its breadboard");
    let name = "../docs/breadboard-wiring.svg";
    if env::var("INSTA_UPDATE").is_ok_and(|it| it == "always") {
        fs::write(format!("{BOARD_FOLDER}/{name}"), &drawn).unwrap();
    }
    assert!(file(name) == drawn, "{name} is out of date");
}

#[test]
fn a_pico_is_known_by_its_ids_and_the_cable_is_not_blamed_for_a_pico_2() {
    // The two boot loaders and MicroPython, as published udev rules have them.
    let causes = [
        (0x0003, "waiting for its firmware"),
        (0x000F, "This is a Pico 2"),
        (0x0005, "running another program"),
    ];
    for (product, cause) in causes {
        let (page, session) = at(BuildStep::Connect);
        session.report(Trouble::of_device(0x2E8A, product));
        assert_says(&page.words(), cause);
        assert!(!page.words().contains("charge-only"));
    }
    assert_eq!(Trouble::of_device(0x1209, 0x0001), None);
}

#[test]
fn the_other_designs_firmware_is_named() {
    let (page, session) = at(BuildStep::Connect);
    RealBoard::of(Info::FULL, &page, &session).slot_us();
    assert_says(&page.words(), "the firmware of another design");
}

#[test]
fn older_firmware_plays_and_is_offered_its_own_designs_file() {
    for (design, name) in [(Info::BREADBOARD, "breadboard"), (Info::FULL, "full")] {
        let (page, session) = visit(Link::default(), false);
        RealBoard::of(design, &page, &session).slot_us();
        assert!(!page.words().contains("newer firmware"));
        let scene = page.cx.scene(Clone::clone);
        RealBoard::of(Info { firmware: FIRST_FIRMWARE, ..design }, &page, &session).slot_us();
        assert_says(&page.words_in("Board"), "The board plays");
        assert_eq!(page.cx.scene(Clone::clone), scene);
        session.lose_board(Trouble::Unplugged);
        assert_says(&page.words_in("Firmware update"), "newer firmware");
        page.button(&format!("Download orthoscan-{name}.uf2"));
    }
}
