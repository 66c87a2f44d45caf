//! Where each channel of design A runs, from the Pico across the breadboard to the glass.

use orthoscan_protocol::Info;
use orthoscan_words::t;

use crate::GlassMap;

/// The Pico's ground pin whose neighbours carry no supply.
pub const GROUND_PIN: usize = 23;

/// One channel, from 1.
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
        t!("{source} to the glass’s pin {pin}", source = self.source(), pin = self.glass_pin())
    }
}

/// Design A's glass, whatever map the reader has put in its place.
pub fn lumex() -> GlassMap {
    let info = Info::BREADBOARD;
    GlassMap::read(&GlassMap::usual(&info), &info).expect("it is tested")
}
