//! Open-drain pins on port D, where each call is one instruction.

use core::arch::asm;
use core::convert::Infallible;

use avr_device::atmega328p::PORTD;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

/// The I/O address of the direction register. One instruction on it is safe from interrupts.
const DDRD: u8 = 0x0A;

/// The pins of port D that an Arduino Uno leaves free, by their names there.
pub struct Pins {
    pub d2: OpenDrain<2>,
    pub d3: OpenDrain<3>,
    pub d4: OpenDrain<4>,
    pub d5: OpenDrain<5>,
    pub d6: OpenDrain<6>,
    pub d7: OpenDrain<7>,
}

impl Pins {
    /// Takes the port as a reset leaves it: all pins released, and all output bits 0.
    pub fn new(_port: PORTD) -> Self {
        Self {
            d2: OpenDrain(()),
            d3: OpenDrain(()),
            d4: OpenDrain(()),
            d5: OpenDrain(()),
            d6: OpenDrain(()),
            d7: OpenDrain(()),
        }
    }
}

/// A pin that is either an input or drives low. Its line needs a pull-up, as modules have.
pub struct OpenDrain<const BIT: u8>(());

impl<const BIT: u8> ErrorType for OpenDrain<BIT> {
    type Error = Infallible;
}

impl<const BIT: u8> OutputPin for OpenDrain<BIT> {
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

impl<const BIT: u8> InputPin for OpenDrain<BIT> {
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
