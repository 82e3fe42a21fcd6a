//! GPIO pins.

use embedded_hal::digital::{self, ErrorType, InputPin};

use super::Port;
use crate::error::Error;
use crate::line::{LineId, Output};

/// How an MCU pin drives its line high.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Drive {
    /// The pin drives the line.
    PushPull,
    /// The pin lets go, and the pull-up charges the line.
    OpenDrain,
}

/// A pin that can only be written.
#[derive(Debug)]
pub struct OutputPin {
    port: Port,
    line: LineId,
    drive: Drive,
}

impl OutputPin {
    pub(crate) fn new(port: Port, line: LineId, drive: Drive) -> Self {
        Self { port, line, drive }
    }

    fn set(&mut self, high: bool) -> Result<(), Error> {
        let output = match self.drive {
            Drive::PushPull => Output::push_pull(high),
            Drive::OpenDrain => Output::open_drain(high),
        };
        let mcu = &mut *self.port.mcu();
        mcu.call()?;
        if mcu.undriven_line != Some(self.line) {
            mcu.circuit.drive(self.line, output);
        }
        Ok(())
    }
}

impl ErrorType for OutputPin {
    type Error = Error;
}

impl digital::OutputPin for OutputPin {
    fn set_low(&mut self) -> Result<(), Error> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), Error> {
        self.set(true)
    }
}

/// An open-drain pin that reads the real level of its line.
#[derive(Debug)]
pub struct DioPin(OutputPin);

impl DioPin {
    pub(crate) fn new(port: Port, line: LineId) -> Self {
        Self(OutputPin::new(port, line, Drive::OpenDrain))
    }
}

impl ErrorType for DioPin {
    type Error = Error;
}

impl digital::OutputPin for DioPin {
    fn set_low(&mut self) -> Result<(), Error> {
        self.0.set(false)
    }

    fn set_high(&mut self) -> Result<(), Error> {
        self.0.set(true)
    }
}

impl InputPin for DioPin {
    fn is_high(&mut self) -> Result<bool, Error> {
        let mcu = &mut *self.0.port.mcu();
        mcu.call()?;
        Ok(mcu.circuit.reads_high(self.0.line))
    }

    fn is_low(&mut self) -> Result<bool, Error> {
        Ok(!self.is_high()?)
    }
}
