//! Design B: channels 1 to 40 are five DAC108S085 in a chain, with SYNC on GP17, SCLK on GP18 and
//! DIN on GP19. The commands are those of Texas Instruments' data sheet, SNAS423B.

#![no_std]
#![no_main]

use embedded_hal::digital::{OutputPin, PinState};
use embedded_hal::spi::MODE_1;
use orthoscan_firmware::{Outputs, Parts, run};
use orthoscan_protocol::Info;
use rp2040_hal::fugit::RateExtU32;
use rp2040_hal::gpio::bank0::Gpio17;
use rp2040_hal::gpio::{
    FunctionSioOutput, FunctionSpi, OutputDriveStrength, OutputSlewRate, Pin, PullDown,
};
use rp2040_hal::{Spi, pac};

const CHIPS: usize = 5;
const OUTPUTS: usize = 8;
/// A sixth of the system's clock, which loads all channels in 35 µs.
const SCLK_HZ: u32 = 20_833_334;
const SYSTEM_HZ: u32 = 125_000_000;

/// Writes go to registers, and not yet to the outputs.
const WRITE_REGISTER_MODE: u16 = 0x8000;
const UPDATE_ALL: u16 = 0xA0FF;
const POWER_DOWN_NONE: u16 = 0xD000;

struct Chain {
    spi: pac::SPI0,
    sync: Pin<Gpio17, FunctionSioOutput, PullDown>,
}

impl Chain {
    fn new(Parts { pins, spi, resets, .. }: Parts) -> Self {
        // Each chip changes DOUT on the edge on which the next one reads it. On a slow edge the next
        // may read too late, whatever the clock's rate, so SCLK gets the fastest that a pin has.
        let mut clock = pins.gpio18.into_function::<FunctionSpi>();
        clock.set_drive_strength(OutputDriveStrength::TwelveMilliAmps);
        clock.set_slew_rate(OutputSlewRate::Fast);
        let wires = (pins.gpio19.into_function::<FunctionSpi>(), clock);
        let spi = Spi::<_, _, _, 16>::new(spi, wires);
        let (spi, _) = spi.init(resets, SYSTEM_HZ.Hz(), SCLK_HZ.Hz(), MODE_1).free();
        let sync = pins.gpio17.into_push_pull_output_in_state(PinState::High);
        let mut chain = Self { spi, sync };
        // The chips outlive a restart, which may have cut a word short and so given any command.
        for command in [WRITE_REGISTER_MODE, POWER_DOWN_NONE] {
            chain.shift([command; CHIPS]);
            chain.latch();
        }
        chain
    }

    /// Leaves a word in each chip, to be obeyed when SYNC rises. The first goes to the last chip.
    #[inline(always)]
    fn shift(&mut self, words: [u16; CHIPS]) {
        let Ok(()) = self.sync.set_low();
        // The transmit queue holds eight words. Nothing is read back, so the other may overflow.
        for word in words {
            // SAFETY: the register takes any value.
            self.spi.sspdr().write(|it| unsafe { it.data().bits(word) });
        }
    }
}

impl Outputs for Chain {
    fn prepare(&mut self, codes: &[u16]) {
        let chips = codes.as_chunks::<OUTPUTS>().0;
        #[allow(clippy::needless_range_loop, reason = "it indexes the inner arrays")]
        for output in 0..OUTPUTS {
            // These are worked out while the words before them are on their way.
            let word = |place: usize| (output as u16) << 12 | chips[CHIPS - 1 - place][output] << 2;
            let words = core::array::from_fn(word);
            self.latch();
            self.shift(words);
        }
        self.latch();
        self.shift([UPDATE_ALL; CHIPS]);
    }

    #[inline(always)]
    fn latch(&mut self) {
        while self.spi.sspsr().read().bsy().bit_is_set() {}
        let Ok(()) = self.sync.set_high();
        // SYNC must stay high for 15 ns.
        cortex_m::asm::delay(2);
    }
}

#[rp2040_hal::entry]
fn main() -> ! {
    run(Info::FULL, "Orthoscan B", |parts| {
        cortex_m::singleton!(: Chain = Chain::new(parts)).expect("this runs once")
    })
}
