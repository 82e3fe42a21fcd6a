//! GPIO pins.

use embedded_hal::digital::{self, ErrorType, InputPin};

use super::{Error, Port};
use crate::sim::Drive;
use crate::sim::circuit::LineId;
use crate::sim::line::Output;

/// A pin that can only be written.
#[derive(Debug)]
pub struct OutputPin {
    port: Port,
    line: LineId,
    drive: Drive,
}

impl OutputPin {
    pub(in crate::sim) fn new(port: Port, line: LineId, drive: Drive) -> Self {
        Self { port, line, drive }
    }

    fn set(&mut self, high: bool) -> Result<(), Error> {
        let output = match self.drive {
            Drive::PushPull => Output::push_pull(high),
            Drive::OpenDrain => Output::open_drain(high),
        };
        let mut circuit = self.port.0.borrow_mut();
        circuit.call()?;
        circuit.drive(self.line, output);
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
    pub(in crate::sim) fn new(port: Port, line: LineId) -> Self {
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
        let circuit = &mut *self.0.port.0.borrow_mut();
        circuit.call()?;
        Ok(circuit.reads_high(self.0.line))
    }

    fn is_low(&mut self) -> Result<bool, Error> {
        Ok(!self.is_high()?)
    }
}
