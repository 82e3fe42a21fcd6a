//! How long the bus waits for a line to move: measured, or given.
//!
//! A pull-up charges a line's capacitor slowly, and a pin drives it fast. So there are two waits:
//! a long one for a line that was released, and a short one for a line that is driven.

mod fixed;
mod self_timed;

use embedded_hal::delay::DelayNs;

use super::pins::DataPin;

pub use fixed::Fixed;
pub use self_timed::SelfTimed;

/// The time that a bare line, 10 kΩ with 10 pF, takes to reach 0.7 VDD.
pub const BARE_RISE_NS: u16 = 121;
/// The slowest rise that an MCU which switches at 0.3 VDD cannot tell from a bare line's.
pub const SLOWEST_BARE_RISE_NS: u16 = 409;
/// The wait for a bare line, where it is made of delays.
pub const BARE_WAIT_NS: u16 = 488;
/// What that wait has to spare. Every slower line is given as much.
pub const SPARE_NS: u16 = BARE_WAIT_NS - BARE_RISE_NS;

/// Time for a pin to drain 10 nF.
const DRAIN_NS: u32 = 1 << 12;
/// Enough for any line whose speed is unknown: about 1 ms, where 50 kΩ with 10 nF take 605 µs.
pub const SAFE_RISE_NS: u32 = 1 << 20;

/// What the chip needs once a line has risen, in two forms that are both constants.
#[derive(Clone, Copy, Debug)]
pub struct Hold {
    /// All of it.
    pub whole_ns: u16,
    /// What is left of it after a wait of [`BARE_WAIT_NS`].
    pub rest_ns: u16,
}

/// The waits of a bus.
///
/// They are inlined, like their callers, so that the HAL sees constants and need not divide.
pub trait Waits {
    /// Whether the lines were checked, and nothing has gone wrong since.
    fn is_ready(&self) -> bool;

    /// Whether a byte takes so long that async code should yield inside it.
    fn is_slow(&self) -> bool;

    /// Asks for a check of the lines before the next frame.
    fn forget(&mut self);

    /// Releases DIO, and becomes ready if it rises. No chip may be listening.
    fn check<P: DataPin>(&mut self, dio: &mut P, delay: &mut impl DelayNs) -> Result<(), P::Error>;

    /// Waits for a line that a pin drives, and then for `hold_ns`, which may be zero.
    fn await_drive<P: DataPin>(
        &self,
        dio: &mut P,
        delay: &mut impl DelayNs,
        hold_ns: u32,
    ) -> Result<(), P::Error>;

    /// Waits for a line that was released, and then for `hold`.
    ///
    /// If `is_watched`, the line is DIO and nothing holds it low, so its rise can be checked.
    fn await_rise<P: DataPin>(
        &mut self,
        dio: &mut P,
        delay: &mut impl DelayNs,
        hold: Hold,
        is_watched: bool,
    ) -> Result<(), P::Error>;

    /// Whether DIO has risen later than was measured. Edges of CLK may then have been lost.
    fn was_late(&self) -> bool {
        false
    }
}

/// The timing of a bus: [`SelfTimed`], [`Fixed`], or either in a [`PushPullClock`].
pub trait Pace {
    type Waits: Waits;
    const IS_CLOCK_PUSH_PULL: bool = false;

    fn waits(&mut self) -> &mut Self::Waits;
}

/// The timing `P`, on a bus whose CLK is push-pull, so that only DIO needs a pull-up's time to rise.
///
/// `with_push_pull_clock` makes it.
#[derive(Debug)]
pub struct PushPullClock<P = SelfTimed>(pub(super) P);

impl<P: Pace> Pace for PushPullClock<P> {
    type Waits = P::Waits;
    const IS_CLOCK_PUSH_PULL: bool = true;

    #[inline(always)]
    fn waits(&mut self) -> &mut P::Waits {
        self.0.waits()
    }
}

impl<P: Pace> Pace for &mut P {
    type Waits = P::Waits;
    const IS_CLOCK_PUSH_PULL: bool = P::IS_CLOCK_PUSH_PULL;

    #[inline(always)]
    fn waits(&mut self) -> &mut P::Waits {
        P::waits(self)
    }
}

/// Waits, unless for no time: some HALs hang on that, and others take a tick.
///
/// Half a clock is often 1 µs. Asked for in nanoseconds, that costs most HALs a division.
#[inline(always)]
pub fn pause(delay: &mut impl DelayNs, ns: u32) {
    match ns {
        0 => {}
        1_000 => delay.delay_us(1),
        _ => delay.delay_ns(ns),
    }
}
