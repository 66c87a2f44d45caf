//! What a board can play.

use crate::Refusal;

/// The version of the firmware in `board/firmware`. Raise it with any change that is worth an update.
pub const FIRMWARE: u32 = 2;
/// The first release, whose `Info` has no word for its version.
pub const FIRST_FIRMWARE: u32 = 1;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Info {
    pub channels: u32,
    /// Codes run from 0, which is 0 V, to this.
    pub top_code: u32,
    pub step_uv: u32,
    pub shortest_slot_us: u32,
    /// A slot's length is a multiple of this.
    pub slot_step_us: u32,
    pub longest_slot_us: u32,
    /// Each half of a slower cycle would act on the glass as dc.
    pub longest_cycle_us: u32,
    /// Slots × channels in one cycle.
    pub memory_codes: u32,
    /// The time constant with which an electrode follows its code.
    pub settling_ns: u32,
    /// The firmware's version.
    pub firmware: u32,
}

impl Info {
    /// PWM at 500 kHz through 4.7 kΩ and 2.2 nF. A slot is a whole number of PWM periods.
    pub const BREADBOARD: Self = Self {
        channels: 12,
        top_code: 250,
        step_uv: 3_300_000 / 250,
        shortest_slot_us: 200,
        slot_step_us: 2,
        longest_slot_us: 20_000,
        longest_cycle_us: 200_000,
        memory_codes: 12_000,
        settling_ns: 10_340,
        firmware: FIRMWARE,
    };

    /// Five DAC108S085 at 5 V. They settle to a step in 6 µs, which is about 7 time constants.
    pub const FULL: Self = Self {
        channels: 40,
        top_code: 1023,
        step_uv: 4883,
        shortest_slot_us: 60,
        slot_step_us: 1,
        memory_codes: 48_000,
        settling_ns: 900,
        ..Self::BREADBOARD
    };

    /// Whether the site has newer firmware than this board runs.
    pub const fn is_outdated(&self) -> bool {
        self.firmware < FIRMWARE
    }

    /// The code at which all electrodes wait between cycles.
    pub const fn rest_code(&self) -> u16 {
        (self.top_code / 2) as u16
    }

    pub fn check_timing(&self, slots: u32, slot_us: u32) -> Result<(), Refusal> {
        let times = |factor: u32| u64::from(slots) * u64::from(factor);
        if !(self.shortest_slot_us..=self.longest_slot_us).contains(&slot_us)
            || !slot_us.is_multiple_of(self.slot_step_us)
        {
            Err(Refusal::SlotLength)
        } else if slots == 0 || times(self.channels) > self.memory_codes.into() {
            Err(Refusal::Memory)
        } else if times(slot_us) > self.longest_cycle_us.into() {
            Err(Refusal::CycleLength)
        } else {
            Ok(())
        }
    }

    /// The largest mean voltage between any two channels, rounded up, from each one's sum of codes.
    /// All pairs count, so the answer holds however the glass is wired.
    pub fn worst_dc_uv(&self, sums: &[u32], slots: u32) -> u32 {
        let spread = sums.iter().max().unwrap_or(&0) - sums.iter().min().unwrap_or(&0);
        let dc_uv = (u64::from(spread) * u64::from(self.step_uv)).div_ceil(slots.max(1).into());
        dc_uv.try_into().unwrap_or(u32::MAX)
    }

    pub(crate) fn words(self) -> [u32; 10] {
        [
            self.channels,
            self.top_code,
            self.step_uv,
            self.shortest_slot_us,
            self.slot_step_us,
            self.longest_slot_us,
            self.longest_cycle_us,
            self.memory_codes,
            self.settling_ns,
            self.firmware,
        ]
    }

    /// None for a board that could play nothing.
    pub(crate) fn from_words(words: [u32; 9], later: &[u8]) -> Option<Self> {
        let info = Self {
            channels: words[0],
            top_code: words[1],
            step_uv: words[2],
            shortest_slot_us: words[3],
            slot_step_us: words[4],
            longest_slot_us: words[5],
            longest_cycle_us: words[6],
            memory_codes: words[7],
            settling_ns: words[8],
            firmware: later.first_chunk().map_or(FIRST_FIRMWARE, |&word| u32::from_le_bytes(word)),
        };
        let is_usable = !words[..8].contains(&0)
            && (3..=2048).contains(&info.channels)
            && info.top_code <= u16::MAX.into()
            && info.shortest_slot_us <= info.longest_slot_us;
        is_usable.then_some(info)
    }
}
