//! The sweeps of frame response, and the bench's physical panel.

use orthoscan_document::{Link, Message};
use orthoscan_drawing::Frame;
use orthoscan_figures::bench::physical::physical;
use orthoscan_figures::{Controls, Gesture, KeyPress};

use crate::reader::{Reader, open_with};

const FRAME: Frame = Frame::new(800.0, 240.0);

/// The contrast ratios that a card's words give.
fn ratios<const COUNT: usize>(reader: &Reader, card: &str) -> [f64; COUNT] {
    let words = reader.words_in(card);
    let ratios = words.split(' ').filter_map(|word| word.split_once(":1")?.0.parse().ok());
    ratios.collect::<Vec<f64>>().try_into().unwrap()
}

#[test]
fn more_lines_cure_frame_response_and_neither_a_faster_scan_nor_a_lower_voltage_does() {
    let reader = open_with("sweeps", Controls::of_site(), Link::default());
    // The Review's Table 3 has 7 for one line, and its cell reaches 65 with square waves.
    let [one, ideal, many] = ratios(&reader, "Select more lines");
    assert!((one - 7.0).abs() < 3.0);
    assert!((ideal - 65.0).abs() < 1.6);
    assert!(many > 5.0 * one);

    let [lowered, seven] = ratios(&reader, "Lower the select voltage?");
    assert!(lowered < seven);
    let words = reader.words_in("Lower the select voltage?");
    let (_, bright) = words.split_once("leaves bright pixels at ").unwrap();
    assert!((10..70).contains(&bright.split(' ').next().unwrap().parse::<u8>().unwrap()));

    let [fastest, fastest_of_seven] = ratios(&reader, "Scan faster?");
    assert!(fastest < fastest_of_seven);
    assert!(reader.words_in("Scan faster?").contains("the electrodes round the pulse away"));

    // The cursor starts at the scene's own L, and goes back to it.
    let chart = reader.canvas("Select more lines").canvas;
    assert!(chart.description(&reader.cx).contains("At L = 7: this cell"));
    reader.send(chart.gesture(&reader.cx, FRAME, Gesture::Hover((0.0, 0.0))).unwrap());
    assert!(chart.description(&reader.cx).contains("At L = 1:"));
    let right = KeyPress { name: "ArrowRight", shifted: false };
    reader.send(chart.key(&reader.cx, FRAME, right).unwrap());
    assert!(chart.description(&reader.cx).contains("At L = 3:"));
    reader.send(chart.gesture(&reader.cx, FRAME, Gesture::Leave).unwrap());
    assert!(chart.description(&reader.cx).contains("At L = 7:"));
}

#[test]
fn the_bench_switches_from_ideal_to_physical_and_back() {
    let reader = open_with("bench", Controls::of_site(), Link::default());
    let probe = reader.cx.probe();
    let ideal_v = reader.cx.cycle().measure().rms_v(probe.row, probe.column);
    let ideal_words = reader.words_in("Glass");
    reader.press("Physical");
    assert!(reader.words_in("Light").contains("Contrast "));

    reader.slide("Drivers", 1000.0);
    let (rms_v, _) = physical(&reader.cx).unwrap().at(probe.row, probe.column);
    assert!(rms_v < 0.9 * ideal_v);
    assert!(reader.words_in("Glass").contains(&format!("{rms_v:.3} V rms")));
    assert_eq!(reader.cx.scene(|scene| scene.panel.electrodes.unwrap().driver_ohms), 1e6);

    let traces = reader.canvas("Light").canvas;
    reader.send(traces.gesture(&reader.cx, FRAME, Gesture::Press((FRAME.width, 100.0))).unwrap());
    assert_eq!(reader.cx.slot(), reader.cx.cycle().slots() - 1);

    reader.press("Ideal");
    reader.send(Message::Seek(6));
    assert!(physical(&reader.cx).is_none());
    assert!(!reader.parts_in("Scope").is_empty());
    assert_eq!(reader.words_in("Glass"), ideal_words);
}
