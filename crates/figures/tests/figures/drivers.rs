//! The block diagram of the driver electronics.

use orthoscan_document::{Change, Message, Pixel, Stride};
use orthoscan_drawing::{Frame, Shape, Text};
use orthoscan_figures::Gesture;
use serde_json::json;

use crate::drawn::*;
use crate::model::*;
use crate::reader::{self, Reader};

/// In this frame the diagram's units are CSS pixels.
const FRAME: Frame = Frame::new(860.0, 232.0);
/// The electrodes of each driver lie between these.
const ROWS: [f64; 2] = [88.0, 298.0];
const COLUMNS: [f64; 2] = [572.0, 782.0];
/// The heights of the lines of cells.
const SHIFTING: f64 = 72.0;
const LATCHED: f64 = 98.0;
const VOLTS: f64 = 213.0;
const NUMBERS: f64 = 226.0;

fn open() -> Reader {
    open_at("drivers", &sample(three_lines(), json!({})), [1, 1])
}

fn texts_where(reader: &Reader, is_wanted: impl Fn(&Text) -> bool) -> Vec<String> {
    labels(&reader.drawing("Drivers", FRAME))
        .into_iter()
        .filter(is_wanted)
        .map(|it| it.text)
        .collect()
}

fn cells(reader: &Reader, [left, right]: [f64; 2], y: f64) -> Vec<String> {
    texts_where(reader, |text| text.at.1 == y && (left..right).contains(&text.at.0))
}

fn row_volts(slot: usize) -> Vec<f64> {
    (1..=9).map(|row| Drive::best(THREE_LINES).row(row)[slot % 12]).collect()
}

fn column_volts(slot: usize) -> Vec<f64> {
    (1..=6).map(|column| Drive::best(THREE_LINES).column(column)[slot % 12]).collect()
}

fn row_codes(slot: usize) -> Vec<String> {
    let code = |volts: f64| {
        if volts == 0.0 {
            "00"
        } else if volts > 0.0 {
            "01"
        } else {
            "10"
        }
    };
    row_volts(slot).into_iter().map(|volts| code(volts).to_owned()).collect()
}

/// A column's code is its count of mismatches.
fn column_codes(slot: usize) -> Vec<String> {
    let mismatches =
        |volts: f64| (1.5 * (1.0 - volts / Drive::best(THREE_LINES).column_v)).round() as u8;
    column_volts(slot).into_iter().map(|volts| format!("{:02b}", mismatches(volts))).collect()
}

#[test]
fn the_latches_hold_this_slots_codes_while_the_registers_fill_with_the_next() {
    let reader = open();
    for slot in 0..12 {
        let rows = (ROWS, [slot, slot + 1].map(row_codes), row_volts(slot));
        let columns = (COLUMNS, [slot, slot + 1].map(column_codes), column_volts(slot));
        for (driver, [now, next], volts) in [rows, columns] {
            assert_eq!(cells(&reader, driver, LATCHED), now[..5]);
            assert_eq!(cells(&reader, driver, SHIFTING), next[..5]);
            let outputs: Vec<f64> =
                cells(&reader, driver, VOLTS).iter().filter_map(|it| number(it)).collect();
            assert_near(&outputs, &volts[..5], 0.005);
        }
        reader.press("Next slot");
    }
}

#[test]
fn each_stage_clocks_the_codes_on_by_one_cell() {
    let reader = open();
    let stream = [column_codes(2), column_codes(1)].concat();
    for clocks_left in (0..5).rev() {
        reader.press("Next stage");
        assert_eq!(cells(&reader, COLUMNS, SHIFTING), stream[clocks_left..clocks_left + 5]);
        assert_eq!(cells(&reader, COLUMNS, LATCHED), column_codes(1)[..5]);
    }
}

#[test]
fn a_new_slots_codes_drop_from_the_register_into_the_latch() {
    let reader = open();
    reader.send(Message::All(vec![Message::Step(Stride::Slot, 1), Message::Glide(0.5)]));
    let is_falling =
        |text: &Text| text.at.1 > SHIFTING && text.at.1 < LATCHED && text.text.len() == 2;
    assert_eq!(
        texts_where(&reader, is_falling),
        [&row_codes(1)[..5], &column_codes(1)[..5]].concat()
    );
}

#[test]
fn a_tap_on_an_electrode_probes_it_and_the_window_follows() {
    let reader = open();
    for (left, electrode) in [(ROWS[0], 4.5), (COLUMNS[0], 3.5)] {
        let tap = Some((left + 42.0 * electrode, 150.0));
        gesture(&reader, "Drivers", FRAME, Gesture::Release { tap, shifted: false });
    }
    assert_eq!(reader.cx.probe(), Pixel { row: 4, column: 3 });
    assert_eq!(cells(&reader, ROWS, NUMBERS), ["3", "4", "5", "6", "7"]);
    assert_says(
        &description(&reader, "Drivers"),
        &format!("number 4, has code {}", column_codes(0)[3]),
    );
}

#[test]
fn successive_approximation_adds_common_multiplexers_to_bilevel_drivers() {
    let gray = json!({"gray": {"method": "successive", "shades": 256}});
    let reader = reader::open("drivers", &panel(12, 8, json!({"method": "apt"}), gray));
    let titles = ["Row driver: 12 × (1 bit, 2:1 switch)", "Column driver: 8 × (1 bit, 2:1 switch)"];
    assert_labels(&reader.drawing("Drivers", FRAME), titles);
    assert_eq!(texts_where(&reader, |it| it.text.ends_with(":1")), ["16:1", "8:1", "8:1"]);
    assert_says(&reader.words_in("Drivers"), "No additions");
}

#[test]
fn wavelets_look_their_levels_up_for_drivers_of_four_and_eight_voltages() {
    let gray = json!({"gray": {"method": "wavelet", "shades": 128}});
    let reader = reader::open("drivers", &panel(12, 8, three_lines(), gray));
    let titles =
        ["Row driver: 12 × (2 bits, 4:1 switch)", "Column driver: 8 × (3 bits, 8:1 switch)"];
    assert_labels(&reader.drawing("Drivers", FRAME), titles);
    assert_eq!(texts_where(&reader, |it| it.text.starts_with("look up")).len(), 1);
}

#[test]
fn amplitude_modulation_has_a_converter_and_amplifiers_in_place_of_a_bus() {
    let gray = json!({"gray": {"method": "am-extra-row", "shades": 32}});
    let reader = reader::open("drivers", &panel(14, 8, json!({"method": "mla", "lines": 7}), gray));
    let drawing = reader.drawing("Drivers", FRAME);
    assert_labels(&drawing, ["D/A", "amplifier"]);
    let is_amplifier =
        |shape: &&Shape| matches!(shape, Shape::Polygon { corners, .. } if corners[0].1 > LATCHED);
    assert_eq!(drawing.shapes.iter().filter(is_amplifier).count(), 5);
    // 8 columns, each with a sum of 8 terms every 40 µs.
    assert_says(
        &reader.words_in("Drivers"),
        "1.6 million additions and 200 thousand square roots a second",
    );
}

#[test]
fn active_addressing_of_240_by_320_at_50_hz_takes_983_million_additions_a_second() {
    let addressing = json!({"method": "mla", "lines": 240, "order": 256});
    let reader = reader::open(
        "drivers",
        &panel(240, 320, addressing, json!({"drive": {"select_us": 78.125}})),
    );
    assert_says(
        &reader.words_in("Drivers"),
        "983 million additions a second, with the cycle at 50 Hz",
    );
    let bus_lines = texts_where(&reader, |text| text.at.0 == FRAME.width - 1.0);
    assert_eq!(bus_lines.len(), 8);
}

#[test]
fn the_diagram_follows_a_change_of_scene_and_stacks_in_a_tall_frame() {
    let reader = open();
    reader.send(Message::Edit(Change::Lines(7)));
    let drawing = reader.drawing("Drivers", Frame::new(360.0, 800.0));
    let rows = label(&drawing, "Row driver: 9 × (2 bits, 3:1 switch)");
    let columns = label(&drawing, "Column driver: 6 × (3 bits, 8:1 switch)");
    assert!(rows.at.0 == columns.at.0 && columns.at.1 > rows.at.1 + 2.0 * FRAME.height);
}
