//! A chip's limits on CLK and DIO, turned into the delays of the bit-banged buses.

use super::pace::{BARE_RISE_NS, LEAST_RISE_WAIT_NS, SLOWEST_BARE_RISE_NS};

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

    /// See [`Link::half_period_ns`](crate::bus::Link::half_period_ns).
    pub(crate) const fn half_period_ns(&self) -> u32 {
        let high = (LEAST_RISE_WAIT_NS + self.high_rest_ns) as u32;
        max(high, self.low_ns as u32)
    }
}

const fn max(a: u32, b: u32) -> u32 {
    if a > b { a } else { b }
}

const fn min(a: u32, b: u32) -> u32 {
    if a < b { a } else { b }
}
