//! What a bus must know of the chip at its other end.

use super::bit_bang::pace::{BARE_RISE_NS, LEAST_RISE_WAIT_NS, SLOWEST_BARE_RISE_NS};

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

    /// Whether a ninth clock follows each byte, and what the chip does on it.
    pub const fn ninth_clock(self) -> NinthClock {
        self.framing.ninth_clock
    }

    /// A time for CLK high, and for CLK low, that keeps the chip's limits on clock, data, start
    /// and stop. Add the time that the lines take to rise.
    pub const fn half_period_ns(self) -> u32 {
        let high = (LEAST_RISE_WAIT_NS + self.clock.high_rest_ns) as u32;
        max(high, self.clock.low_ns as u32)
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
        match self == shifter {
            true => byte,
            false => byte.reverse_bits(),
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

/// The facts behind the methods of [`Link`].
#[derive(Debug)]
#[allow(missing_docs)]
pub struct Framing {
    pub bit_order: BitOrder,
    pub ninth_clock: NinthClock,
    pub ack_pulse_ns: u16,
    pub output_delay_ns: u16,
    pub read_wait_ns: u16,
    pub clock_to_strobe_ns: u16,
    pub frame_gap_ns: u32,
}

/// A chip's limits on CLK and DIO, as the delays of the bit-banged buses.
///
/// A "rest" is what remains after the wait for a rising line, which on a bare line covers most
/// of a half period. They are worked out at compile time, so that each delay is a constant.
#[derive(Debug)]
pub struct Clock {
    /// CLK low, while DIO stays or falls.
    pub(crate) low_ns: u16,
    /// The rest of CLK low, while DIO rises.
    pub(crate) low_rest_ns: u16,
    /// The rest of CLK high.
    pub(crate) high_rest_ns: u16,
}

impl Clock {
    /// The fastest clock within these least times, none of which is above 20 µs.
    pub const fn within(period_ns: u32, low_ns: u32, high_ns: u32, setup_ns: u32) -> Self {
        let (least_wait, slowest_rise) = (LEAST_RISE_WAIT_NS as u32, SLOWEST_BARE_RISE_NS as u32);
        // Slack in the period goes first to an open-drain CLK's rise, then to an even duty.
        let spare = period_ns.saturating_sub(high_ns + slowest_rise);
        let low = max(max(low_ns, setup_ns), min(period_ns / 2, spare));
        let high = max(high_ns + BARE_RISE_NS as u32, period_ns.saturating_sub(low));
        Self {
            low_ns: low as u16,
            low_rest_ns: max(low, slowest_rise + setup_ns).saturating_sub(least_wait) as u16,
            high_rest_ns: high.saturating_sub(least_wait) as u16,
        }
    }
}

const fn max(a: u32, b: u32) -> u32 {
    if a > b { a } else { b }
}

const fn min(a: u32, b: u32) -> u32 {
    if a < b { a } else { b }
}
