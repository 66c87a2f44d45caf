//! Plays whole cycles from one bank of memory while the next is loaded into the other.
//!
//! The slot timer's interrupt and the main loop share this without a lock, so a slow request never
//! delays a slot. Each field has one writer, and [`Player::next_slot`] must run on the loader's core.

use core::sync::atomic::Ordering::{Relaxed, SeqCst};
use core::sync::atomic::{AtomicU8, AtomicU16, AtomicU32};

use crate::{Info, Status};

/// Where a bank's number would be: no cycle.
const REST: u8 = 2;
/// As an order: go on as before.
const KEEP: u8 = 3;
/// How often a resting player looks for an order.
const REST_SLOT_US: u32 = 1000;

/// `CODES` is the memory of both banks.
pub struct Player<const CODES: usize> {
    codes: [AtomicU16; CODES],
    /// Each bank's id, slots and slot length. An id of 0 marks a bank that was never filled.
    banks: [[AtomicU32; 3]; 2],
    order: AtomicU8,
    playing: AtomicU8,
    cycles: AtomicU32,
}

/// The timer's place in the cycle.
#[derive(Default)]
pub struct Cursor {
    slot: u32,
}

impl Cursor {
    pub fn is_between_cycles(&self) -> bool {
        self.slot == 0
    }
}

impl<const CODES: usize> Default for Player<CODES> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const CODES: usize> Player<CODES> {
    /// All zeros, so that a static one takes no room in a firmware's image.
    pub const fn new() -> Self {
        Self {
            codes: [const { AtomicU16::new(0) }; CODES],
            banks: [const { [const { AtomicU32::new(0) }; 3] }; 2],
            order: AtomicU8::new(0),
            playing: AtomicU8::new(0),
            cycles: AtomicU32::new(0),
        }
    }

    /// Writes every channel's code for the next slot, and gives that slot's length in microseconds.
    #[inline]
    pub fn next_slot(&self, info: &Info, cursor: &mut Cursor, codes: &mut [u16]) -> u32 {
        let order = self.order.load(SeqCst);
        if cursor.is_between_cycles() && order != KEEP {
            self.playing.store(order, SeqCst);
        }
        let bank = self.playing.load(SeqCst);
        if self.id(bank) == 0 {
            codes.fill(info.rest_code());
            return REST_SLOT_US;
        }
        let [_, slots, slot_us] = &self.banks[usize::from(bank)];
        let stored = &self.memory(bank)[cursor.slot as usize * codes.len()..];
        codes.iter_mut().zip(stored).for_each(|(code, stored)| *code = stored.load(Relaxed));
        cursor.slot += 1;
        if cursor.slot == slots.load(Relaxed) {
            cursor.slot = 0;
            self.cycles.store(self.cycles.load(Relaxed).wrapping_add(1), Relaxed);
        }
        slot_us.load(Relaxed)
    }

    fn id(&self, bank: u8) -> u32 {
        self.banks.get(usize::from(bank)).map_or(0, |[id, ..]| id.load(Relaxed))
    }

    pub(crate) fn memory(&self, bank: u8) -> &[AtomicU16] {
        &self.codes[usize::from(bank) * (CODES / 2)..][..CODES / 2]
    }

    /// A bank that the timer will leave alone. A cycle that has not yet begun is withdrawn for it.
    pub(crate) fn spare_bank(&self) -> u8 {
        if self.order.load(SeqCst) != REST {
            self.order.store(KEEP, SeqCst);
        }
        u8::from(self.playing.load(SeqCst) == 0)
    }

    pub(crate) fn play(&self, bank: u8, id: u32, slots: u32, slot_us: u32) {
        for (field, value) in self.banks[usize::from(bank)].iter().zip([id, slots, slot_us]) {
            field.store(value, Relaxed);
        }
        self.order.store(bank, SeqCst);
    }

    pub(crate) fn stop(&self) {
        self.order.store(REST, SeqCst);
    }

    pub(crate) fn status(&self, damaged_frames: u32) -> Status {
        let (order, playing) = (self.order.load(SeqCst), self.id(self.playing.load(SeqCst)));
        let next = if order == KEEP { playing } else { self.id(order) };
        Status { playing, next, cycles: self.cycles.load(Relaxed), damaged_frames }
    }
}
