//! The Pico from above, where it sits on the breadboard.

use orthoscan_drawing::Font;
use orthoscan_figures::common::settings::BuildStep;
use orthoscan_figures::prelude::*;

use super::sketch::{METAL, Sketch};

const GREEN: Colour = Colour::rgb(0x14, 0x63, 0x3c);
const GOLD: Colour = Colour::rgb(0xe6, 0xc3, 0x5a);
const SOCKET: Point = (0.5, 5.5);
const BUTTON: Point = (5.5, 6.8);
const CHIP: Point = (10.5, 5.5);

/// Pins 1 to 20 run along row c from the USB end, and the rest come back along row h.
pub fn column_of(pin: usize) -> usize {
    pin.min(41 - pin)
}

pub fn draw(sketch: &Sketch) {
    let part = |(x, y): Point, length: f64, width: f64, radius, colour| {
        sketch.block((x - length, y - width), (x + length, y + width), radius, colour);
    };
    part((10.5, 5.5), 10.05, 4.1, 0.3, GREEN);
    for column in 1..=20 {
        for y in [2.0, 9.0] {
            sketch.dot((f64::from(column), y), 0.3, GOLD);
        }
    }
    part(SOCKET, 0.85, 1.5, 0.2, METAL);
    part(BUTTON, 0.8, 0.6, 0.5, Colour::WHITE);
    part(CHIP, 1.4, 1.35, 0.1, Colour::BLACK);
}

/// The Pico alone, with what a step needs of it pointed out.
#[derive(Hash)]
pub struct Pico(pub BuildStep);

impl Pico {
    /// Each place, with two lines about it. The first stands above the Pico, and the second below.
    fn notes(&self) -> [(Point, [String; 2]); 2] {
        let hold = (BUTTON, ["BOOTSEL".into(), t!("Hold it down while you plug in")]);
        let socket = |note| (SOCKET, [t!("To the computer"), note]);
        match self.0 {
            BuildStep::Parts => {
                [(CHIP, [t!("RP2-B0, B1 or B2"), t!("A Pico 2’s chip reads RP2350")]), hold]
            }
            BuildStep::Flash => [socket(t!("It shows there as the drive RPI-RP2")), hold],
            _ => [
                socket(t!("It shows there as Orthoscan A")),
                (BUTTON, ["BOOTSEL".into(), t!("Leave it alone from now on")]),
            ],
        }
    }
}

impl Canvas for Pico {
    fn description(&self, _: &Context) -> String {
        let notes = self.notes().map(|(_, lines)| lines.join(". ")).join(". ");
        t!("A Pico, with its white button near the USB socket. {notes}.", notes)
    }

    fn class(&self, _: &Context) -> &'static str {
        "guide-pico"
    }

    fn still(&self, _: &Context, pen: &Pen) {
        let sketch = Sketch::new(pen, Rect::between((-2.0, -3.0), (23.0, 14.0)));
        let (palette, em) = (&pen.palette, pen.frame.em);
        draw(&sketch);
        let marking = Font::bold(0.65 * sketch.pitch / em);
        let on_chip = sketch.place((CHIP.0, CHIP.1 + 0.3));
        pen.text("RP2-B2", on_chip, Align::Centre, Colour::WHITE, marking);
        for ((at, [name, note]), side) in self.notes().into_iter().zip([-1.0, 1.0]) {
            let (start, end) = ((at.0, at.1 + 0.6 * side), (at.0, 5.5 + 5.1 * side));
            sketch.line(&[start, end], 0.1, palette.pointed);
            sketch.dot(start, 0.2, palette.pointed);
            let (x, y) = sketch.place(end);
            let x = (x - em).min(pen.frame.width - pen.label_width(&note));
            let y = y + if side < 0.0 { -2.1 } else { 0.8 } * em;
            pen.heading(name, (x, y), Align::Left, palette.ink);
            pen.label(note, (x, y + 1.3 * em), Align::Left, palette.ink);
        }
    }
}
