//! The board's serial number. An RP2040 has none, so it is the unique id of the flash beside it.

use core::mem::transmute;

use rp2040_hal::{pac, rom_data};

use crate::BOOT2;

/// The W25Q16's command. Four dummy bytes follow it, and then the id's eight.
const READ_UNIQUE_ID: u8 = 0x4B;
const ID_START: usize = 5;
const ID_BYTES: usize = 8;

type Routine = unsafe extern "C" fn();

/// The id in hexadecimal, as the Pico SDK gives it. Call this before the slots start, since it keeps
/// interrupts waiting.
pub fn read(digits: &mut [u8; 2 * ID_BYTES]) -> &str {
    let mut bytes = [0; ID_START + ID_BYTES];
    bytes[0] = READ_UNIQUE_ID;
    // The second-stage loader sets the flash up for fast reads, and returns if it was called.
    let loader: [u32; 64] =
        core::array::from_fn(|index| u32::from_le_bytes(BOOT2.as_chunks().0[index]));
    // SAFETY: the loader runs from any word-aligned address, and its lowest bit marks Thumb code.
    let load = unsafe { transmute::<*const u8, Routine>(loader.as_ptr().cast::<u8>().add(1)) };
    let before = [rom_data::connect_internal_flash::ptr(), rom_data::flash_exit_xip::ptr()];
    let after = [rom_data::flash_flush_cache::ptr(), load];
    // SAFETY: interrupts are off, and neither the second core nor the DMA has been started.
    cortex_m::interrupt::free(|_| unsafe { exchange(&before, &mut bytes, &after) });
    core::hint::black_box(&loader);

    for (pair, byte) in digits.as_chunks_mut().0.iter_mut().zip(&bytes[ID_START..]) {
        *pair = [byte >> 4, byte & 15].map(|digit| b"0123456789ABCDEF"[usize::from(digit)]);
    }
    str::from_utf8(digits).expect("digits are ASCII")
}

/// Sends `bytes` to the flash, and puts its answer in their place. The steps are those of the Pico
/// SDK's `flash_do_cmd`.
///
/// # Safety
/// Nothing may read the flash meanwhile. So this runs from RAM and all that it calls is inlined,
/// which the emulator checks in the shipped image.
#[unsafe(link_section = ".data.exchange")]
#[inline(never)]
unsafe fn exchange(
    before: &[Routine; 2],
    bytes: &mut [u8; ID_START + ID_BYTES],
    after: &[Routine; 2],
) {
    // SAFETY: the caller's promise, and the data register takes any value.
    unsafe {
        let (port, pins) = (&*pac::XIP_SSI::ptr(), &*pac::IO_QSPI::ptr());
        let select = pins.gpio_qspiss().gpio_ctrl();
        before[0]();
        before[1]();
        // The port would let go of the chip select between two bytes.
        select.modify(|_, it| it.outover().low());
        for byte in bytes {
            port.dr0().write(|it| it.bits(u32::from(*byte)));
            while port.sr().read().rfne().bit_is_clear() {}
            *byte = port.dr0().read().bits() as u8;
        }
        select.modify(|_, it| it.outover().high());
        // Flushing the cache also gives the chip select back.
        after[0]();
        after[1]();
    }
}
