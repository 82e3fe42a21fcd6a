//! An open-drain pin, made from one that switches direction.

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

/// An open-drain pin for a HAL that has none: an output while low, and an input while high.
///
/// The line needs a pull-up, which modules have. With rppal's `IoPin`:
///
/// ```text
/// OpenDrain::new(pin, |pin| pin.set_mode(Mode::Output), |pin| pin.set_mode(Mode::Input))
/// ```
#[derive(Debug)]
pub struct OpenDrain<Pin> {
    pin: Pin,
    make_output: fn(&mut Pin),
    make_input: fn(&mut Pin),
}

impl<Pin: OutputPin> OpenDrain<Pin> {
    /// Takes the pin, and the two functions that switch it. It does no I/O, so hand it an input.
    pub const fn new(pin: Pin, make_output: fn(&mut Pin), make_input: fn(&mut Pin)) -> Self {
        Self {
            pin,
            make_output,
            make_input,
        }
    }

    /// Gives the pin back, in the direction that it last had.
    pub fn release(self) -> Pin {
        self.pin
    }
}

impl<Pin: ErrorType> ErrorType for OpenDrain<Pin> {
    type Error = Pin::Error;
}

impl<Pin: OutputPin> OutputPin for OpenDrain<Pin> {
    fn set_low(&mut self) -> Result<(), Pin::Error> {
        // The level goes first, so that the pin never drives high. Some pins refuse a level while
        // they are inputs; they get it once they have switched.
        let is_low = self.pin.set_low().is_ok();
        (self.make_output)(&mut self.pin);
        if is_low { Ok(()) } else { self.pin.set_low() }
    }

    fn set_high(&mut self) -> Result<(), Pin::Error> {
        (self.make_input)(&mut self.pin);
        Ok(())
    }
}

impl<Pin: InputPin> InputPin for OpenDrain<Pin> {
    fn is_high(&mut self) -> Result<bool, Pin::Error> {
        self.pin.is_high()
    }

    fn is_low(&mut self) -> Result<bool, Pin::Error> {
        self.pin.is_low()
    }
}
