//! The job that is measured: start up, then keep showing four changing digits on a TM1637.

#![no_std]

use atmega328p::Pins;
use avr_device::atmega328p::{CPU, Peripherals};
use panic_halt as _;

/// Takes the pins, and a source of digits.
#[inline(always)]
pub fn board() -> (Pins, Digits) {
    // SAFETY: each firmware calls this once. `take` would add a check to all of them alike.
    let board = unsafe { Peripherals::steal() };
    (Pins::new(board.PORTD), Digits(board.CPU))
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
