//! What can go wrong at run time.

use core::fmt;

/// Why a frame did not get through. `E` is the bus's own error.
///
/// A driver loses nothing to an error: its next `flush` starts the chip up again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// A pin or a peripheral failed.
    Bus(E),
    /// The chip did not acknowledge a byte.
    NoAck,
    /// DIO stayed low after it was released.
    DioStuckLow,
    /// The reply to a key read is one that the chip cannot send.
    ImpossibleKeys,
    /// A blocking call met an async frame of another chip on the same lines.
    Busy,
    /// A command's data would run past the end of RAM, so it was not sent.
    PastEndOfRam,
    /// A UART took none of the bytes that it was given.
    WriteZero,
    /// The bus was given an I²C address that the chip cannot have, so nothing was sent.
    WrongAddress,
    /// A command has more data than the bus takes in one frame, so it was not sent.
    FrameTooLong,
    /// DIO stayed high while the MCU pulled it low.
    DioStuckHigh,
    /// DIO rose later than the bus had measured, so the chip may have missed clocks. The next
    /// call measures again.
    LineSlowed,
    /// An SPI device refused `Operation::DelayNs`.
    SpiCannotPause,
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Bus(error) => return write!(f, "a pin or peripheral failed: {error:?}"),
            Self::NoAck => "no chip acknowledged: check its supply, and the wires to CLK and DIO",
            Self::DioStuckLow => "DIO stays low: it is shorted to ground, or has no pull-up",
            Self::ImpossibleKeys => {
                "the chip cannot have sent these key bytes: it is missing, or DIO is not open-drain"
            }
            Self::Busy => "another chip on the shared lines is in the middle of an async frame",
            Self::PastEndOfRam => "the data runs past the end of the chip's RAM",
            Self::WriteZero => "the UART took no bytes",
            Self::WrongAddress => "the chip cannot have this I²C address: see its page",
            Self::FrameTooLong => "the bus takes less data in one frame: send it in parts",
            Self::DioStuckHigh => {
                "DIO stays high: its pin is not set up as an output, or is shorted to the supply"
            }
            Self::LineSlowed => {
                "DIO rose later than was measured, as after a change of cable or CPU clock: try again"
            }
            Self::SpiCannotPause => {
                "the SPI device cannot pause inside a frame: use `Spi::slow` with a clock of at most 250 kHz, or a device that has a delay"
            }
        })
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}

/// A number that is no address, grid, segment or brightness level of the chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct OutOfRange {
    pub(crate) quantity: Quantity,
    pub(crate) value: u8,
}

/// What a number was meant to be. Not a string, which every firmware would have to carry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) enum Quantity {
    Address,
    Grid,
    Segment,
    Level,
}

impl fmt::Display for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let value = self.value;
        match self.quantity {
            Quantity::Address => write!(f, "the chip has no RAM address {value}"),
            Quantity::Grid => write!(f, "the mode has no grid {value}; they count from 1"),
            Quantity::Segment => write!(f, "the mode has no segment {value}; they count from 1"),
            Quantity::Level => write!(f, "the chip has no brightness level {value}"),
        }
    }
}

impl core::error::Error for OutOfRange {}
