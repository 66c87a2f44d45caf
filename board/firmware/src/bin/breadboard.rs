//! Design A: channels 1 to 12 are PWM on GP0 to GP11.

#![no_std]
#![no_main]

use orthoscan_firmware::{Outputs, Parts, now_us, run};
use orthoscan_protocol::Info;
use rp2040_hal::gpio::FunctionPwm;
use rp2040_hal::{pac, pwm};

const INFO: Info = Info::BREADBOARD;
const SLICES: usize = INFO.channels as usize / 2;
/// A slice takes a new level when its counter wraps. From this count on an even microsecond, that
/// is 1.5 µs later, by when `latch` has written them all.
const FIRST_COUNT: u16 = 50;

struct Slices {
    pwm: pac::PWM,
    levels: [u32; SLICES],
}

impl Slices {
    fn new(Parts { pins, pwm, resets, .. }: Parts) -> Self {
        let pwm = pwm::Slices::new(pwm, resets).free();
        // SAFETY: these fields take any value.
        unsafe {
            for slice in pwm.ch_iter().take(SLICES) {
                slice.top().write(|it| it.top().bits(INFO.top_code as u16 - 1));
                slice.ctr().write(|it| it.ctr().bits(FIRST_COUNT));
            }
            while now_us().is_multiple_of(2) {}
            while !now_us().is_multiple_of(2) {}
            pwm.en().write(|it| it.bits((1 << SLICES) - 1));
        }
        macro_rules! connect {
            ($($pin:ident)*) => { $(pins.$pin.into_function::<FunctionPwm>();)* };
        }
        connect!(gpio0 gpio1 gpio2 gpio3 gpio4 gpio5 gpio6 gpio7 gpio8 gpio9 gpio10 gpio11);
        Self { pwm, levels: [0; SLICES] }
    }
}

impl Outputs for Slices {
    fn prepare(&mut self, codes: &[u16]) {
        for (level, &[a, b]) in self.levels.iter_mut().zip(codes.as_chunks().0) {
            *level = u32::from(b) << 16 | u32::from(a);
        }
    }

    fn latch(&mut self) {
        for (slice, &level) in self.pwm.ch_iter().zip(&self.levels) {
            // SAFETY: the register takes any value.
            slice.cc().write(|it| unsafe { it.bits(level) });
        }
    }
}

#[rp2040_hal::entry]
fn main() -> ! {
    run(INFO, "Orthoscan A", |parts| {
        cortex_m::singleton!(: Slices = Slices::new(parts)).expect("this runs once")
    })
}
