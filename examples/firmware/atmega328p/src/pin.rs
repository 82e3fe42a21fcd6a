//! The pins of port D, which avr-device gives only as registers. A HAL would have this.

use core::convert::Infallible;

use avr_device::atmega328p::PORTD;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

/// A pin that switches between input and output. No interrupt may write to its port.
pub struct Pin<'a> {
    port: &'a PORTD,
    mask: u8,
}

impl<'a> Pin<'a> {
    /// Takes a pin as a reset leaves it: an input.
    pub fn new(port: &'a PORTD, number: u8) -> Self {
        let mask = 1 << number;
        Self { port, mask }
    }

    pub fn make_output(&mut self) {
        self.write_directions(self.port.ddrd.read().bits() | self.mask);
    }

    pub fn make_input(&mut self) {
        self.write_directions(self.port.ddrd.read().bits() & !self.mask);
    }

    fn write_directions(&self, bits: u8) {
        // SAFETY: the register takes any value.
        self.port.ddrd.write(|ddrd| unsafe { ddrd.bits(bits) });
    }

    fn write_levels(&self, bits: u8) {
        // SAFETY: the register takes any value.
        self.port.portd.write(|portd| unsafe { portd.bits(bits) });
    }
}

impl ErrorType for Pin<'_> {
    type Error = Infallible;
}

impl OutputPin for Pin<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.write_levels(self.port.portd.read().bits() & !self.mask);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.write_levels(self.port.portd.read().bits() | self.mask);
        Ok(())
    }
}

impl InputPin for Pin<'_> {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(self.port.pind.read().bits() & self.mask != 0)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(!self.is_high()?)
    }
}
