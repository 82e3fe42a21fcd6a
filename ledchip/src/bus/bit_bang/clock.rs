//! A chip's limits on CLK and DIO, turned into the delays of the bit-banged buses.

use super::pace::{BARE_RISE_NS, BARE_WAIT_NS, Hold, SLOWEST_BARE_RISE_NS, SPARE_NS};

/// A chip's limits on CLK and DIO, as the delays of the bit-banged buses.
///
/// They are worked out at compile time, so that each delay is a constant.
#[derive(Debug)]
pub struct Clock {
    /// CLK low, once DIO has its level.
    pub(super) low: Hold,
    /// CLK high, once it has risen.
    pub(super) high: Hold,
}

impl Clock {
    /// The fastest clock within these least times, none of which is above 20 µs.
    pub const fn within(period_ns: u32, low_ns: u32, high_ns: u32, setup_ns: u32) -> Self {
        let slowest_rise = SLOWEST_BARE_RISE_NS as u32;
        // Slack in the period goes first to an open-drain CLK's rise, then to an even duty.
        let spare = period_ns.saturating_sub(high_ns + slowest_rise);
        let low = max(max(low_ns, setup_ns), min(period_ns / 2, spare));
        let high = max(high_ns + BARE_RISE_NS as u32, period_ns.saturating_sub(low));
        Self {
            low: hold(low, max(low, slowest_rise + setup_ns)),
            high: hold(high, high),
        }
    }

    /// How long a line has been high, at least, by the end of a low time that began with its release.
    pub(super) fn least_time_after_rise_ns(&self) -> u32 {
        min(self.low.whole_ns.into(), SPARE_NS.into())
    }

    /// See [`Link::half_period_ns`](crate::bus::Link::half_period_ns).
    pub(crate) const fn half_period_ns(&self) -> u32 {
        let high = (BARE_WAIT_NS + self.high.rest_ns) as u32;
        max(high, self.low.whole_ns as u32)
    }
}

/// `with_bare_rise_ns` is the time that is needed from the release of a bare line.
const fn hold(whole_ns: u32, with_bare_rise_ns: u32) -> Hold {
    Hold {
        whole_ns: whole_ns as u16,
        rest_ns: with_bare_rise_ns.saturating_sub(BARE_WAIT_NS as u32) as u16,
    }
}

const fn max(a: u32, b: u32) -> u32 {
    if a > b { a } else { b }
}

const fn min(a: u32, b: u32) -> u32 {
    if a < b { a } else { b }
}
