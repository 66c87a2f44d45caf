//! Times the slots, from an alarm of the microsecond timer.

use core::cell::RefCell;
use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use cortex_m::interrupt::{Mutex, free};
use cortex_m::peripheral::NVIC;
use orthoscan_protocol::{Cursor, Info, MOST_CHANNELS};
use rp2040_hal::pac::{self, interrupt};

use crate::{Outputs, PLAYER};

/// The alarm comes this much early, and the interrupt waits out the rest. That hides the USB
/// driver's critical sections and misses of the flash cache.
const LEAD_US: u32 = 8;
const FIRST_SLOT_US: u32 = 1000;

struct Slots {
    info: Info,
    outputs: &'static mut dyn Outputs,
    cursor: Cursor,
    /// When the prepared slot begins, and its length.
    due_us: u32,
    slot_us: u32,
}

static SLOTS: Mutex<RefCell<Option<Slots>>> = Mutex::new(RefCell::new(None));
static COUNT: AtomicU32 = AtomicU32::new(0);

fn timer() -> &'static pac::timer::RegisterBlock {
    // SAFETY: only this module writes to the timer, and not from two places at once.
    unsafe { &*pac::TIMER::ptr() }
}

pub fn now_us() -> u32 {
    timer().timerawl().read().bits()
}

/// The slots so far.
pub fn count() -> u32 {
    COUNT.load(Relaxed)
}

/// Makes all electrodes equal at once, and then plays whatever the player has.
pub fn start(info: Info, outputs: &'static mut dyn Outputs) {
    let mut slots = Slots { info, outputs, cursor: Cursor::default(), due_us: 0, slot_us: 0 };
    slots.prepare();
    slots.outputs.latch();
    slots.prepare();
    slots.due_us = now_us().wrapping_add(FIRST_SLOT_US) & !1;
    slots.arm();
    free(|section| SLOTS.borrow(section).replace(Some(slots)));
    timer().inte().write(|it| it.alarm_0().set_bit());
    // SAFETY: no critical section relies on this mask.
    unsafe { NVIC::unmask(pac::Interrupt::TIMER_IRQ_0) };
}

impl Slots {
    fn prepare(&mut self) {
        let codes = &mut [0; MOST_CHANNELS][..self.info.channels as usize];
        self.slot_us = PLAYER.next_slot(&self.info, &mut self.cursor, codes);
        self.outputs.prepare(codes);
    }

    fn arm(&self) {
        // SAFETY: any time is a valid value.
        timer().alarm0().write(|it| unsafe { it.bits(self.due_us.wrapping_sub(LEAD_US)) });
    }
}

#[interrupt]
fn TIMER_IRQ_0() {
    timer().intr().write(|it| it.alarm_0().clear_bit_by_one());
    free(|section| {
        let mut slots = SLOTS.borrow(section).borrow_mut();
        let Some(slots) = slots.as_mut() else { return };
        while slots.due_us.wrapping_sub(now_us()).cast_signed() > 0 {}
        slots.outputs.latch();
        // Each slot is timed from the one before, so that errors do not add up to dc.
        slots.due_us = slots.due_us.wrapping_add(slots.slot_us);
        slots.arm();
        slots.prepare();
    });
    COUNT.store(count().wrapping_add(1), Relaxed);
}
