//! The job that is measured: start up, then keep showing four changing digits on a TM1637.
//!
//! The pins and the delay stand in for those of avr-hal, which is not on crates.io.

#![no_std]
#![feature(asm_experimental_arch)]

mod delay;
mod memset;
mod pins;

use avr_device::atmega328p::{CPU, Peripherals};
use panic_halt as _;
use tm1637_embedded_hal::TM1637Builder;

pub use delay::Delay;
pub use pins::{Pin, Pins};

/// Takes the pins, and a source of digits.
#[inline(always)]
pub fn board() -> (Pins, Digits) {
    // SAFETY: each firmware calls this once. `take` would add a check to all of them alike.
    let board = unsafe { Peripherals::steal() };
    (Pins::new(board.PORTD), Digits(board.CPU))
}

/// The job with tm1637-embedded-hal.
#[inline(always)]
pub fn run_peer(delay_us: u32) -> ! {
    let (pins, mut digits) = board();
    let builder = TM1637Builder::new(pins.d2, pins.d3, Delay);
    let mut chip = builder.delay_us(delay_us).build_blocking::<4>();
    chip.init().ok();
    loop {
        chip.display_slice(0, &digits.next_four()).ok();
    }
}

/// Counts 1, 2, 3 and so on in a register, so that the compiler knows nothing of the digits.
pub struct Digits(CPU);

impl Digits {
    /// The next four counts.
    #[inline(always)]
    pub fn next_four(&mut self) -> [u8; 4] {
        [self.count(), self.count(), self.count(), self.count()]
    }

    #[inline(always)]
    fn count(&mut self) -> u8 {
        let count = self.0.gpior0.read().bits().wrapping_add(1);
        self.0.gpior0.write(|register| register.bits(count));
        count
    }
}
