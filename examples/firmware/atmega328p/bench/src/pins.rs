//! Open-drain pins on port D, where each call is one instruction.

use core::arch::asm;
use core::convert::Infallible;

use avr_device::atmega328p::PORTD;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

/// The I/O address of the direction register. One instruction on it is safe from interrupts.
const DDRD: u8 = 0x0A;

/// The pins for CLK and DIO, by their names on an Arduino Uno.
pub struct Pins {
    pub d2: Pin<2>,
    pub d3: Pin<3>,
}

impl Pins {
    /// Takes the port as a reset leaves it: all pins released, and all output bits 0.
    pub fn new(_port: PORTD) -> Self {
        Self {
            d2: Pin(()),
            d3: Pin(()),
        }
    }
}

/// A pin that is either an input or drives low. Its line needs a pull-up, as modules have.
pub struct Pin<const BIT: u8>(());

impl<const BIT: u8> ErrorType for Pin<BIT> {
    type Error = Infallible;
}

impl<const BIT: u8> OutputPin for Pin<BIT> {
    #[inline(always)]
    fn set_low(&mut self) -> Result<(), Infallible> {
        // SAFETY: this sets only the pin's own bit.
        unsafe { asm!("sbi {}, {}", const DDRD, const BIT, options(nostack, preserves_flags)) };
        Ok(())
    }

    #[inline(always)]
    fn set_high(&mut self) -> Result<(), Infallible> {
        // SAFETY: this clears only the pin's own bit.
        unsafe { asm!("cbi {}, {}", const DDRD, const BIT, options(nostack, preserves_flags)) };
        Ok(())
    }
}

impl<const BIT: u8> InputPin for Pin<BIT> {
    #[inline(always)]
    fn is_high(&mut self) -> Result<bool, Infallible> {
        // SAFETY: reading the pins has no side effect.
        let levels = unsafe { &*PORTD::ptr() }.pind.read().bits();
        Ok(levels & (1 << BIT) != 0)
    }

    #[inline(always)]
    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(!self.is_high()?)
    }
}
