//! What both designs share: start-up, the main loop, and the way out of a fault.
//!
//! The slot interrupt needs nothing of the main loop, so a hung loop leaves whole cycles playing
//! until the watchdog restarts the board. A restart begins by making all electrodes equal.

#![no_std]

mod controller;
mod descriptors;
mod serial;
mod slots;
mod usb;

use cortex_m::peripheral::NVIC;
use orthoscan_protocol::{Info, Player};
use rp2040_hal::fugit::ExtU32;
use rp2040_hal::pac::{self, interrupt};
use rp2040_hal::{Sio, Timer, Watchdog, clocks, gpio};
use usb_device::bus::UsbBusAllocator;

pub use slots::now_us;

const CRYSTAL_HZ: u32 = 12_000_000;
/// Above the longest slot, and well under the longest cycle.
const WATCHDOG_MS: u32 = 50;
/// Two banks of the larger design's memory.
const CODES: usize = 2 * Info::FULL.memory_codes as usize;

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

static PLAYER: Player<CODES> = Player::new();

/// A design's way from codes to volts. All electrodes must change together.
pub trait Outputs: Send {
    /// Gets the next slot's codes ready, without showing them.
    fn prepare(&mut self, codes: &[u16]);
    /// Shows what was prepared. It is called on an even microsecond if all slots are even.
    fn latch(&mut self);
}

/// What a design may build its outputs from.
pub struct Parts<'a> {
    pub pins: gpio::Pins,
    pub pwm: pac::PWM,
    pub spi: pac::SPI0,
    pub resets: &'a mut pac::RESETS,
}

pub fn run(
    info: Info,
    product: &'static str,
    outputs: impl FnOnce(Parts) -> &'static mut dyn Outputs,
) -> ! {
    let mut chip = pac::Peripherals::take().expect("this runs once");
    let mut watchdog = Watchdog::new(chip.WATCHDOG);
    let resets = &mut chip.RESETS;
    let clocks = clocks::init_clocks_and_plls(
        CRYSTAL_HZ,
        chip.XOSC,
        chip.CLOCKS,
        chip.PLL_SYS,
        chip.PLL_USB,
        resets,
        &mut watchdog,
    );
    let Ok(clocks) = clocks else { restart() };
    watchdog.start(WATCHDOG_MS.millis());
    let mut digits = Default::default();
    let serial = serial::read(&mut digits);
    Timer::new(chip.TIMER, resets, &clocks);
    let bank = Sio::new(chip.SIO).gpio_bank0;
    let pins = gpio::Pins::new(chip.IO_BANK0, chip.PADS_BANK0, bank, resets);
    slots::start(info, outputs(Parts { pins, pwm: chip.PWM, spi: chip.SPI0, resets }));

    // The workaround for erratum RP2040-E5 reads the chip's revision from here. On B0 and B1 it
    // borrows GP15 after each reset of the bus, so no design may use that pin.
    resets.reset().modify(|_, it| it.sysinfo().clear_bit());
    while resets.reset_done().read().sysinfo().bit_is_clear() {}
    let (registers, memory) = (chip.USBCTRL_REGS, chip.USBCTRL_DPRAM);
    let bus = rp2040_hal::usb::UsbBus::new(registers, memory, clocks.usb_clock, true, resets);
    let bus = UsbBusAllocator::new(controller::Controller::new(bus));
    let mut port = usb::Port::new(&bus, info, product, serial);
    let mut seen = slots::count();
    loop {
        // It takes both this loop and the slot interrupt to keep the watchdog away.
        if core::mem::replace(&mut seen, slots::count()) != seen {
            watchdog.feed();
        }
        if !port.serve() {
            NVIC::unpend(pac::Interrupt::USBCTRL_IRQ);
            // SAFETY: no critical section relies on this mask.
            unsafe { NVIC::unmask(pac::Interrupt::USBCTRL_IRQ) };
            cortex_m::asm::wfe();
        }
    }
}

/// Only wakes the main loop.
#[interrupt]
fn USBCTRL_IRQ() {
    NVIC::mask(pac::Interrupt::USBCTRL_IRQ);
}

fn restart() -> ! {
    cortex_m::interrupt::disable();
    // SAFETY: nothing else runs from here on.
    let (states, watchdog) = unsafe { (pac::PSM::steal(), pac::WATCHDOG::steal()) };
    // SAFETY: these are all of the register's bits but the two oscillators'.
    states.wdsel().write(|it| unsafe { it.bits(0x1_FFFC) });
    loop {
        watchdog.ctrl().write(|it| it.trigger().set_bit());
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    restart()
}

#[cortex_m_rt::exception(trampoline = false)]
unsafe fn HardFault() -> ! {
    restart()
}
