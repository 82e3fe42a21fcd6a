//! Pins, and their errors.

use core::fmt;

use embedded_hal::digital::{InputPin, OutputPin};

/// The error of one of a bus's pins. A two-wire bus has `Infallible` for STB.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum PinError<Stb, Clk, Dio> {
    /// STB failed.
    Stb(Stb),
    /// CLK failed.
    Clk(Clk),
    /// DIO failed.
    Dio(Dio),
}

impl<Stb: fmt::Debug, Clk: fmt::Debug, Dio: fmt::Debug> fmt::Display for PinError<Stb, Clk, Dio> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Stb(error) => write!(f, "the pin for STB failed: {error:?}"),
            Self::Clk(error) => write!(f, "the pin for CLK failed: {error:?}"),
            Self::Dio(error) => write!(f, "the pin for DIO failed: {error:?}"),
        }
    }
}

impl<Stb: fmt::Debug, Clk: fmt::Debug, Dio: fmt::Debug> core::error::Error
    for PinError<Stb, Clk, Dio>
{
}

/// A data pin that cannot be read. The `write_only` constructors make it.
#[derive(Debug)]
pub struct WriteOnly<Pin>(pub Pin);

/// The pin for DIO, readable or not.
pub trait DataPin {
    type Error: fmt::Debug;
    const CAN_READ: bool;

    fn set(&mut self, high: bool) -> Result<(), Self::Error>;

    /// Whether the line is high. A pin that cannot tell says that it is.
    fn sense(&mut self) -> Result<bool, Self::Error>;
}

impl<Pin: OutputPin + InputPin> DataPin for Pin {
    type Error = Pin::Error;
    const CAN_READ: bool = true;

    fn set(&mut self, high: bool) -> Result<(), Pin::Error> {
        self.set_state(high.into())
    }

    fn sense(&mut self) -> Result<bool, Pin::Error> {
        self.is_high()
    }
}

impl<Pin: OutputPin> DataPin for WriteOnly<Pin> {
    type Error = Pin::Error;
    const CAN_READ: bool = false;

    fn set(&mut self, high: bool) -> Result<(), Pin::Error> {
        self.0.set_state(high.into())
    }

    fn sense(&mut self) -> Result<bool, Pin::Error> {
        Ok(true)
    }
}
