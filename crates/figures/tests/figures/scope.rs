//! The scope, the mean square below it, and the spectrum.

use std::f64::consts::SQRT_2;

use orthoscan_document::{Link, Message, Pixel, Stride};
use orthoscan_drawing::scope::TimeAxis;
use orthoscan_drawing::{Align, Drawing, Frame, Palette, Point, Text, extremes};
use orthoscan_figures::common::span;
use orthoscan_figures::common::span::SPAN;
use orthoscan_figures::{Controls, Gesture};
use serde_json::json;

use crate::drawn::*;
use crate::model::*;
use crate::reader::{self, Reader};

const FRAME: Frame = Frame::new(900.0, 500.0);
/// Levels are labelled to a hundredth of a volt.
const TOLERANCE_V: f64 = 0.006;

fn open(probe: [usize; 2]) -> Reader {
    open_at("scope", &sample(three_lines(), json!({})), probe)
}

fn screen(reader: &Reader) -> Drawing {
    reader.drawing("Scope", FRAME)
}

/// The middle of a slot that counts from 1.
fn place(reader: &Reader, slot: usize) -> Point {
    (TimeAxis::new(FRAME, span::window(&reader.cx)).x(slot as f64 - 0.5), 100.0)
}

/// A lane's volts in each slot on show, read against its labelled levels.
fn trace(reader: &Reader, lane: &str) -> Vec<f64> {
    let drawing = screen(reader);
    let name = label(&drawing, lane);
    let distance = |y: f64| (y - name.at.1).abs();
    let mut levels = labels(&drawing);
    levels.retain(|it| {
        it.colour == name.colour && it.align == Align::Right && distance(it.at.1) < 45.0
    });
    let scale = |level: &Text| (level.at.1, number(&level.text).unwrap());
    let middle = |line: &[Point]| {
        <[f64; 2]>::from(extremes(line.iter().map(|it| it.1))).iter().sum::<f64>() / 2.0
    };
    let mut lines = lines(&drawing, name.colour);
    lines.sort_by(|a, b| distance(middle(a)).total_cmp(&distance(middle(b))));
    levels.sort_by(|a, b| distance(a.at.1).total_cmp(&distance(b.at.1)));
    let nearest = &levels[..levels.len().min(3)];
    let [top, bottom] = [f64::lt, f64::gt].map(|is_beyond| {
        nearest
            .iter()
            .map(scale)
            .reduce(|best, it| if is_beyond(&it.0, &best.0) { it } else { best })
            .unwrap()
    });
    let volts =
        |slot: usize| between(top, bottom, height_at(lines[0], place(reader, slot + 1).0).unwrap());
    span::window(&reader.cx).slots().map(volts).collect()
}

fn cursor(reader: &Reader) -> usize {
    let band = fills(&screen(reader), Palette::default().ink.alpha(0.08))[0];
    (1..=12).find(|&slot| band.contains(place(reader, slot))).unwrap()
}

#[test]
fn the_traces_have_the_right_level_in_each_slot() {
    let scans = ["rotating", "distributed", "adjacent"].map(|scan| {
        (
            json!({"method": "mla", "lines": 3, "scan": scan}),
            Drive { scan, ..Drive::best(THREE_LINES) },
        )
    });
    for (addressing, drive) in
        scans.into_iter().chain([(json!({"method": "apt"}), Drive::best(ONE_LINE))])
    {
        let reader = open_at("scope", &sample(addressing, json!({})), [5, 2]);
        assert_near(&trace(&reader, "row 5"), &drive.row(5), TOLERANCE_V);
        assert_near(&trace(&reader, "column 2"), &drive.column(2), 3.0 * TOLERANCE_V);
        assert_near(&trace(&reader, "pixel 5, 2"), &drive.pixel(5, 2), TOLERANCE_V);
        let [row, column] = [drive.row_v, -drive.column_v].map(signed_volts);
        assert_labels(&screen(&reader), [format!("+Vr  {row}"), format!("−Vc  {column}")]);
    }
}

#[test]
fn improved_alt_pleshko_lifts_the_electrodes_and_the_pixel_sees_no_change() {
    let scene = sample(json!({"method": "iapt"}), json!({"drive": {"ratio": 4}}));
    let reader = open_at("scope", &scene, [5, 2]);
    let [row_v, column_v] = amplitudes(9.0, 1.0, Some(4.0));
    let plain = Drive { row_v, column_v, ..Drive::best(ONE_LINE) };
    let lifted = |volts: Vec<f64>| -> Vec<f64> {
        volts
            .iter()
            .enumerate()
            .map(|(slot, it)| it + if slot < 9 { column_v } else { row_v })
            .collect()
    };
    assert_near(&trace(&reader, "row 5"), &lifted(plain.row(5)), 3.0 * TOLERANCE_V);
    assert_near(&trace(&reader, "column 2"), &lifted(plain.column(2)), 3.0 * TOLERANCE_V);
    assert_near(&trace(&reader, "pixel 5, 2"), &plain.pixel(5, 2), TOLERANCE_V);
}

#[test]
fn the_cursor_follows_the_playhead_a_pointer_reads_any_slot_and_a_drag_scrubs() {
    let reader = open([5, 2]);
    let drive = Drive::best(THREE_LINES);
    reader.send(Message::Seek(2));
    assert_eq!(cursor(&reader), 3);
    assert_labels(&screen(&reader), [signed_volts(drive.pixel(5, 2)[2])]);

    gesture(&reader, "Scope", FRAME, Gesture::Hover(place(&reader, 8)));
    assert_eq!(cursor(&reader), 3);
    let row = format!("{}, −Vr", signed_volts(drive.row(5)[7]));
    assert_labels(&screen(&reader), ["slot 8, 280 µs", &signed_volts(drive.pixel(5, 2)[7]), &row]);

    gesture(
        &reader,
        "Scope",
        FRAME,
        Gesture::Drag { from: place(&reader, 8), to: place(&reader, 11) },
    );
    assert_eq!((reader.cx.slot(), cursor(&reader)), (10, 11));
}

#[test]
fn zoom_and_pan_keep_the_traces_on_their_time_axis() {
    let reader = open([5, 2]);
    let assert_window = |first: usize, last: usize| {
        assert_says(&description(&reader, "Scope"), &format!("slots {first} to {last}."));
        let expected = &Drive::best(THREE_LINES).pixel(5, 2)[first - 1..last];
        assert_near(&trace(&reader, "pixel 5, 2"), expected, TOLERANCE_V);
    };
    reader.press("Zoom the scope in");
    reader.press("Earlier");
    assert_window(1, 6);
    reader.press("Later");
    assert_window(4, 9);
    // A playhead that leaves the view takes the view, and so the link, along.
    reader.send(Message::Step(Stride::Cycle, 1));
    assert_window(7, 12);
    assert_eq!(reader.cx.setting(&SPAN), Some([7.0, 6.0]));
    reader.press("Zoom the scope out");
    assert_window(1, 12);
    assert!(!reader.button("Show the whole cycle").is_enabled);
}

#[test]
fn pinned_pixels_keep_a_trace_each() {
    let reader = open([5, 2]);
    reader.press("Pin this pixel");
    reader.send(Message::Probe(Pixel { row: 0, column: 4 }));
    reader.send(Message::TogglePin(Pixel { row: 8, column: 2 }));
    for (row, column) in [(1, 5), (5, 2), (9, 3)] {
        let expected = Drive::best(THREE_LINES).pixel(row, column);
        assert_near(&trace(&reader, &format!("pixel {row}, {column}")), &expected, TOLERANCE_V);
    }
    reader.press("Unpin pixel 5, 2");
    let names = labels(&screen(&reader)).into_iter().filter(|it| it.at.0 < 2.0).map(|it| it.text);
    assert_eq!(
        Vec::from_iter(names),
        ["row 1", "column 5", "pixel 1, 5", "pixel 9, 3", "mean square"]
    );
}

#[test]
fn the_mean_squares_build_up_and_land_on_their_closed_forms() {
    // Pixel 2, 4 is ON, and the nearest OFF pixel in its column is in row 4.
    let reader = open([2, 4]);
    let palette = Palette::default();
    let gathered = |row: usize, time: f64| {
        let slots = Drive::best(THREE_LINES).pixel(row, 4).into_iter().zip(0..);
        slots
            .map(|(volts, slot)| volts * volts * (time - f64::from(slot)).clamp(0.0, 1.0))
            .sum::<f64>()
            / 12.0
    };
    reader.send(Message::Seek(5));
    let drawing = screen(&reader);
    assert_labels(
        &drawing,
        [format!("ON: {:.2} V²", gathered(2, 6.0)), format!("OFF: {:.2} V²", gathered(4, 6.0))],
    );
    assert_eq!(height_at(lines(&drawing, palette.on)[0], place(&reader, 9).0), None);

    reader.send(Message::Seek(11));
    let drawing = screen(&reader);
    // With nine rows, the selection ratio is √2.
    for (state, row, colour, rms_v) in
        [("ON", 2, palette.on, 1.7 * SQRT_2), ("OFF", 4, palette.off, 1.7)]
    {
        let square = rms_v * rms_v;
        let target = (label(&drawing, &format!("{state} target {square:.2} V²")).at.1, square);
        let zero = (label(&drawing, "0").at.1, 0.0);
        let slots = [7, 9, 11, 12];
        let curve = slots.map(|slot| height_at(lines(&drawing, colour)[0], place(&reader, slot).0));
        let expected = slots.map(|slot| gathered(row, slot as f64 - 0.5));
        assert_near(&curve.map(|y| between(zero, target, y.unwrap())), &expected, 1e-6);
        assert_labels(&drawing, [format!("{state}: {square:.2} V²"), format!("rms {rms_v:.2} V")]);
    }
}

#[test]
fn without_autoscale_the_row_and_the_column_share_one_scale() {
    let scene = reader::scene(&sample(json!({"method": "apt"}), json!({})));
    let row_over_column = |controls: &str| {
        let drawing =
            screen(&reader::open_with("scope", Controls::named(controls), Link::to(scene.clone())));
        let [row, column] = [Palette::default().row, Palette::default().column].map(|colour| {
            let (top, bottom) = extremes(lines(&drawing, colour)[0].iter().map(|point| point.1));
            bottom - top
        });
        row / column
    };
    // For nine rows, Vr = 3 Vc.
    assert_near(&["", "no-autoscale"].map(row_over_column), &[1.0, 3.0], 1e-9);
}

#[test]
fn the_spectrum_is_the_fourier_series_of_the_pixels_waveform() {
    let reader = open_at("explanation", &sample(three_lines(), json!({})), [5, 2]);
    let waveform = Drive::best(THREE_LINES).pixel(5, 2);
    let harmonics: Vec<f64> = (1..=24).map(|number| harmonic(&waveform, number.into())).collect();
    let (_, peak) = extremes(harmonics.iter().copied());
    let fundamental_khz = 1000.0 / (12.0 * 40.0);
    let peak_khz =
        (harmonics.iter().position(|&it| it == peak).unwrap() + 1) as f64 * fundamental_khz;
    let summary = format!("peak {peak:.2} V at {} kHz", (100.0 * peak_khz).round() / 100.0);
    assert_says(&reader.words_in("Spectrum"), &summary);

    let drawing = reader.drawing("Spectrum", FRAME);
    let [dc, tick] =
        [("dc", 0.0), ("10 kHz", 10.0)].map(|(text, khz)| (khz, label(&drawing, text).at.0));
    let [zero, one] =
        [("0.00 V", 0.0), ("1.00 V", 1.0)].map(|(text, volts)| (label(&drawing, text).at.1, volts));
    let bars = fills(&drawing, Palette::default().pixel);
    let seen = (1..=24).map(|number| {
        let x = between(dc, tick, f64::from(number) * fundamental_khz);
        let bar = bars.iter().find(|bar| (bar.left..bar.right).contains(&x));
        bar.map_or(0.0, |bar| between(zero, one, bar.top))
    });
    assert_near(&Vec::from_iter(seen), &harmonics, 1e-6);
}
