//! Timing that is given.

use embedded_hal::delay::DelayNs;

use super::{
    BARE_RISE_NS, DRAIN_NS, DataPin, Edge, FALL_RATIO, LEAST_RISE_WAIT_NS, Pace, SLOW_RISE_NS,
    SPARE_NS,
};

/// Timing for lines that reach 0.7 VDD within `RISE_NS`. Nothing is measured, which saves flash.
///
/// That time is 1.21 × pull-up × capacitance. The default suits a bare line, 10 kΩ with 10 pF.
#[derive(Debug)]
pub struct Fixed<const RISE_NS: u32 = { BARE_RISE_NS as u32 }> {
    is_ready: bool,
}

impl<const RISE_NS: u32> Fixed<RISE_NS> {
    pub(in crate::bus) const UNCHECKED: Self = Self { is_ready: false };

    const RISE_WAIT_NS: u32 = match RISE_NS > BARE_RISE_NS as u32 {
        true => RISE_NS.saturating_add(SPARE_NS as u32),
        false => LEAST_RISE_WAIT_NS as u32,
    };
}

impl<const RISE_NS: u32> Pace for Fixed<RISE_NS> {
    fn is_ready(&self) -> bool {
        self.is_ready
    }

    fn is_slow(&self) -> bool {
        RISE_NS > SLOW_RISE_NS.into()
    }

    fn forget(&mut self) {
        self.is_ready = false;
    }

    fn probe<P: DataPin>(
        &mut self,
        dio: &mut P,
        delay: &mut impl DelayNs,
    ) -> Result<bool, P::Error> {
        dio.set(true)?;
        delay.delay_ns(RISE_NS.saturating_add(DRAIN_NS));
        self.is_ready = dio.sense()?;
        Ok(self.is_ready)
    }

    #[inline(always)]
    fn wait<P: DataPin>(
        &self,
        _: &mut P,
        delay: &mut impl DelayNs,
        edge: Edge,
    ) -> Result<(), P::Error> {
        let travel = match edge {
            Edge::Rising => Self::RISE_WAIT_NS,
            // A bare line falls in no time.
            Edge::Falling => RISE_NS.saturating_sub(BARE_RISE_NS.into()) / FALL_RATIO as u32,
        };
        if travel > 0 {
            delay.delay_ns(travel);
        }
        Ok(())
    }
}
