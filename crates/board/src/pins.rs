//! Where each channel runs, from the Pico or a DAC to a pin of the glass.

use orthoscan_protocol::Info;
use orthoscan_words::t;

use crate::{GlassMap, Rig};

/// The Pico's ground pin whose neighbours carry no supply.
pub const GROUND_PIN: usize = 23;

/// One channel of design A, from 1.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Wire(pub usize);

impl Wire {
    pub fn all() -> impl Iterator<Item = Self> {
        (1..=Info::BREADBOARD.channels as usize).map(Self)
    }

    /// The two that cross at a segment.
    pub fn at(map: &GlassMap, (common, line): (usize, usize)) -> [Self; 2] {
        [Self(map.commons[common]), Self(map.lines[line])]
    }

    pub fn gpio(self) -> usize {
        self.0 - 1
    }

    /// Every fifth pin of the Pico is ground, from pin 3 on. This is also its breadboard column.
    pub fn pico_pin(self) -> usize {
        self.0 + (self.gpio() + 2) / 4
    }

    /// The breadboard's column for its resistor and capacitor.
    pub fn column(self) -> usize {
        22 + 2 * self.0
    }

    /// Of the Lumex, whose map numbers the channels as the glass numbers its pins.
    pub fn glass_pin(self) -> usize {
        self.0
    }

    pub(crate) fn source(self) -> String {
        t!("the Pico’s pin {pin} (GP{gpio})", pin = self.pico_pin(), gpio = self.gpio())
    }

    /// The way to follow when its segments fail.
    pub(crate) fn route(self) -> String {
        leading(self.source(), self.glass_pin())
    }
}

/// Design A's glass, whatever map the reader has put in its place.
pub fn lumex() -> GlassMap {
    documented(&Info::BREADBOARD)
}

fn documented(info: &Info) -> GlassMap {
    GlassMap::read(&GlassMap::usual(info), info).expect("it is tested")
}

/// Each character of the VIM-878 has two lines in the bottom row of pins, and two in the top row,
/// which counts back. The commons lie between.
fn vim_878_pin(channel: usize) -> usize {
    let Some(line) = channel.checked_sub(5) else { return 16 + channel };
    let before = 2 * (line / 4) + line % 2;
    if line % 4 < 2 { 1 + before } else { 36 - before }
}

impl Rig {
    /// Where a channel, from 1, leaves the board, and its pin if the glass is the documented one.
    /// None for a board of another's design.
    pub fn route(&self, channel: usize) -> Option<String> {
        let (source, pin) = if self.info.channels == Info::BREADBOARD.channels {
            (Wire(channel).source(), Wire(channel).glass_pin())
        } else if self.info.channels == Info::FULL.channels {
            let (chip, output) =
                ((channel - 1) / 8 + 1, char::from(b'A' + (channel as u8 - 1) % 8));
            (t!("U{chip}’s output {output}", chip, output), vim_878_pin(channel))
        } else {
            return None;
        };
        Some(if self.map == documented(&self.info) { leading(source, pin) } else { source })
    }
}

fn leading(source: String, pin: usize) -> String {
    t!("{source} to the glass’s pin {pin}", source, pin)
}
