//! What a bus must know of the chip at its other end.

use super::bit_bang::clock::Clock;
use crate::Error;
use crate::contract::Framing;

/// The form and the limits of one frame. A time that does not apply to the chip is zero.
#[derive(Clone, Copy, Debug)]
pub struct Link {
    pub(crate) framing: &'static Framing,
    pub(crate) clock: &'static Clock,
}

impl Link {
    #[doc(hidden)]
    pub const fn from_parts(framing: &'static Framing, clock: &'static Clock) -> Self {
        Self { framing, clock }
    }

    /// Which end of a byte goes first.
    pub const fn bit_order(self) -> BitOrder {
        self.framing.bit_order
    }

    /// The bits that begin a frame with this `command`, and how many there are, at most 16. They
    /// go out highest first, and only the data follows [`bit_order`](Self::bit_order).
    ///
    /// It is `None` for all but a [`ThreeWireBitsChip`](super::protocol::ThreeWireBitsChip).
    #[inline(always)]
    pub const fn header(self, command: u8) -> Option<(u16, u8)> {
        match &self.framing.header {
            Some(header) => {
                let bits = header.fixed_bits | (command as u16).wrapping_shl(header.shift as u32);
                Some((bits, header.bit_count))
            }
            None => None,
        }
    }

    /// How many bits of data the chip stores at once, and counts an address for: 8 or 4. It drops
    /// fewer at the end of a frame.
    pub const fn bits_per_address(self) -> u8 {
        self.framing.bits_per_address
    }

    /// The 7-bit addresses that the chip's pins can give it.
    ///
    /// There are none for all but an [`AddressedI2cChip`](super::protocol::AddressedI2cChip).
    pub const fn i2c_addresses(self) -> &'static [u8] {
        self.framing.i2c_addresses
    }

    /// `address`, if the chip can have it. A frame to any other might reach another device.
    pub(super) fn check_address<E>(self, address: u8) -> Result<u8, Error<E>> {
        // `contains` would link `memchr`.
        let mut possible = self.i2c_addresses().iter().copied();
        possible
            .find(|it| *it == address)
            .ok_or(Error::WrongAddress)
    }

    /// Whether a ninth clock follows each byte, and what the chip does on it.
    pub const fn ninth_clock(self) -> NinthClock {
        self.framing.ninth_clock
    }

    /// A time for CLK high, and for CLK low, that keeps the chip's limits on clock, data, start
    /// and stop. Add the time that the lines take to rise.
    pub const fn half_period_ns(self) -> u32 {
        self.clock.half_period_ns()
    }

    /// The least time that the ninth clock is high, where that is longer than other clocks.
    pub const fn ack_pulse_ns(self) -> u32 {
        self.framing.ack_pulse_ns as u32
    }

    /// How long the chip may still hold DIO low after CLK falls.
    pub const fn output_delay_ns(self) -> u32 {
        self.framing.output_delay_ns as u32
    }

    /// The least time from a read command's last rising clock to the reply's first falling one.
    pub const fn read_wait_ns(self) -> u32 {
        self.framing.read_wait_ns as u32
    }

    /// The least time from the last rising clock to the rise of STB.
    pub const fn clock_to_strobe_ns(self) -> u32 {
        self.framing.clock_to_strobe_ns as u32
    }

    /// The least time between two frames: STB high, or a UART's line idle.
    pub const fn frame_gap_ns(self) -> u32 {
        self.framing.frame_gap_ns
    }
}

/// Which end of a byte goes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum BitOrder {
    /// Bit 0 first.
    LsbFirst,
    /// Bit 7 first.
    MsbFirst,
}

impl BitOrder {
    /// `byte` for a shifter that works in the order `shifter`. The same call turns it back.
    pub(crate) fn reorder(self, shifter: Self, byte: u8) -> u8 {
        if self == shifter {
            byte
        } else {
            byte.reverse_bits()
        }
    }
}

/// What follows the eighth bit of each byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum NinthClock {
    /// The next byte.
    None,
    /// A clock with DIO released, which the chip does not answer.
    Silent,
    /// A clock with DIO released, before which the chip pulls DIO low.
    Ack,
}
