//! How long a line takes to move: measured, or given.
//!
//! A pull-up charges a line's capacitor slowly, and a pin drains it fast, so only rising edges
//! cost much.

mod fixed;
mod self_timed;

use embedded_hal::delay::DelayNs;

use super::pins::DataPin;

pub use fixed::Fixed;
pub use self_timed::SelfTimed;

/// The time that a bare line, 10 kΩ with 10 pF, takes to reach 0.7 VDD. One poll waits this long.
pub const BARE_RISE_NS: u16 = 121;
/// The slowest rise that one poll cannot tell from a bare line's.
pub const SLOWEST_BARE_RISE_NS: u16 = 409;
/// The shortest wait for a rising line. The chip's delays count on it.
pub const LEAST_RISE_WAIT_NS: u16 = LEAST_POLLS * BARE_RISE_NS;
/// What that wait has to spare on a bare line. Every slower line is given as much.
pub const SPARE_NS: u16 = LEAST_RISE_WAIT_NS - BARE_RISE_NS;

const LEAST_POLLS: u16 = 4;
/// Time for a pin to drain 10 nF.
const DRAIN_NS: u32 = 4_096;
/// A pin drains a line at least this many times faster than the pull-up charges it.
const FALL_RATIO: usize = 32;
/// From this rise time up, async code yields after each bit, and not only after each byte.
const SLOW_RISE_NS: u16 = 20_000;

/// Enough for any line whose speed is unknown: twice what 10 nF takes to rise.
pub const SAFE_RISE_NS: u32 = 1 << 18;

/// A way to time a bus.
pub trait Pace {
    /// Whether the lines were checked, and nothing has gone wrong since.
    fn is_ready(&self) -> bool;

    fn is_slow(&self) -> bool;

    fn forget(&mut self);

    /// Releases DIO, and tells whether it rose, which makes it ready. No chip may be listening.
    fn probe<P: DataPin>(
        &mut self,
        dio: &mut P,
        delay: &mut impl DelayNs,
    ) -> Result<bool, P::Error>;

    /// Waits for a line to reach `edge`'s level.
    ///
    /// It is inlined, like its callers, so that the HAL sees constants and need not divide.
    fn wait<P: DataPin>(
        &self,
        dio: &mut P,
        delay: &mut impl DelayNs,
        edge: Edge,
    ) -> Result<(), P::Error>;
}

#[derive(Clone, Copy)]
pub enum Edge {
    Falling,
    Rising,
}

impl<T: Pace> Pace for &mut T {
    fn is_ready(&self) -> bool {
        T::is_ready(self)
    }

    fn is_slow(&self) -> bool {
        T::is_slow(self)
    }

    fn forget(&mut self) {
        T::forget(self);
    }

    fn probe<P: DataPin>(
        &mut self,
        dio: &mut P,
        delay: &mut impl DelayNs,
    ) -> Result<bool, P::Error> {
        T::probe(self, dio, delay)
    }

    #[inline(always)]
    fn wait<P: DataPin>(
        &self,
        dio: &mut P,
        delay: &mut impl DelayNs,
        edge: Edge,
    ) -> Result<(), P::Error> {
        T::wait(self, dio, delay, edge)
    }
}
