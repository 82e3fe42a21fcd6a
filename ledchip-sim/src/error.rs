//! How a simulated pin or peripheral fails.

use std::fmt;

use embedded_hal::{digital, i2c, spi};

/// The error of every simulated pin and peripheral.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The test asked for it, with `Sim::fail_call`.
    Injected,
    /// I²C: nothing acknowledged a byte.
    NoAck(i2c::NoAcknowledgeSource),
    /// I²C: the data line is low where it should be high.
    BusStuck,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Injected => f.write_str("the simulator was told to fail this call"),
            Self::NoAck(source) => source.fmt(f),
            Self::BusStuck => f.write_str("the I²C data line is stuck low"),
        }
    }
}

impl std::error::Error for Error {}

impl digital::Error for Error {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for Error {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl i2c::Error for Error {
    fn kind(&self) -> i2c::ErrorKind {
        match *self {
            Self::Injected => i2c::ErrorKind::Other,
            Self::NoAck(source) => i2c::ErrorKind::NoAcknowledge(source),
            Self::BusStuck => i2c::ErrorKind::Bus,
        }
    }
}

impl embedded_io::Error for Error {
    fn kind(&self) -> embedded_io::ErrorKind {
        embedded_io::ErrorKind::Other
    }
}
