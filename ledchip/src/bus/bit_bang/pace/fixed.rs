//! Timing that is given.

use embedded_hal::delay::DelayNs;

use super::{BARE_RISE_NS, DRAIN_NS, DataPin, Hold, Pace, SPARE_NS, Waits, pause};

/// A pin drives a line at least this many times faster than the pull-up charges it.
const DRIVE_RATIO: u32 = 32;
/// Above this rise time, a byte counts as slow.
const SLOW_RISE_NS: u32 = 20_000;

/// Timing for lines that reach 0.7 VDD within `RISE_NS`. Nothing is measured, which saves flash.
///
/// That time is 1.21 × pull-up × capacitance. The default suits a bare line, 10 kΩ with 10 pF.
#[derive(Debug)]
pub struct Fixed<const RISE_NS: u32 = { BARE_RISE_NS as u32 }> {
    is_ready: bool,
}

impl<const RISE_NS: u32> Fixed<RISE_NS> {
    pub(in crate::bus) const UNCHECKED: Self = Self { is_ready: false };

    /// How much slower than a bare line it rises.
    const EXCESS_NS: u32 = RISE_NS.saturating_sub(BARE_RISE_NS as u32);
    const RISE_WAIT_NS: u32 = Self::EXCESS_NS.saturating_add((BARE_RISE_NS + SPARE_NS) as u32);
}

impl<const RISE_NS: u32> Pace for Fixed<RISE_NS> {
    type Waits = Self;

    #[inline(always)]
    fn waits(&mut self) -> &mut Self {
        self
    }
}

impl<const RISE_NS: u32> Waits for Fixed<RISE_NS> {
    fn is_ready(&self) -> bool {
        self.is_ready
    }

    fn is_slow(&self) -> bool {
        RISE_NS > SLOW_RISE_NS
    }

    fn forget(&mut self) {
        self.is_ready = false;
    }

    fn check<P: DataPin>(&mut self, dio: &mut P, delay: &mut impl DelayNs) -> Result<(), P::Error> {
        dio.set(true)?;
        delay.delay_ns(Self::EXCESS_NS.saturating_add(DRAIN_NS));
        if dio.sense()? {
            self.is_ready = true;
        }
        Ok(())
    }

    #[inline(always)]
    fn await_drive<P: DataPin>(
        &self,
        _: &mut P,
        delay: &mut impl DelayNs,
        hold_ns: u32,
    ) -> Result<(), P::Error> {
        pause(delay, Self::EXCESS_NS / DRIVE_RATIO + hold_ns);
        Ok(())
    }

    #[inline(always)]
    fn await_rise<P: DataPin>(
        &mut self,
        _: &mut P,
        delay: &mut impl DelayNs,
        hold: Hold,
        _: bool,
    ) -> Result<(), P::Error> {
        delay.delay_ns(Self::RISE_WAIT_NS.saturating_add(hold.rest_ns.into()));
        Ok(())
    }
}
