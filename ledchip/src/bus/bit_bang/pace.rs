//! How long a line takes to move: measured, or given.
//!
//! A pull-up charges a line's capacitor slowly, and a pin drains it fast, so only rising edges
//! cost much. The MCU may read "high" from 0.3 VDD, and the chip needs 0.7 VDD, which comes 3.38
//! times later. A slow MCU, or a coarse delay, takes longer than it is asked to. So the rise is
//! measured in polls (wait, then read), and waited for with 3.5 times as many of the same polls.

use embedded_hal::delay::DelayNs;

use super::pins::DataPin;
use crate::register::Register;

/// The time that a bare line, 10 kΩ with 10 pF, takes to reach 0.7 VDD. One poll waits this long.
pub const BARE_RISE_NS: u16 = 121;
/// The slowest rise that one poll cannot tell from a bare line's.
pub const SLOWEST_BARE_RISE_NS: u16 = 409;
/// The shortest wait for a rising line. The chip's delays count on it.
pub const LEAST_RISE_WAIT_NS: u16 = LEAST_POLLS * BARE_RISE_NS;
/// What that wait has to spare on a bare line. Every slower line is given as much.
pub const SPARE_NS: u16 = LEAST_RISE_WAIT_NS - BARE_RISE_NS;

const LEAST_POLLS: u16 = 4;
/// A line that is still low after this many polls, twice what 10 nF takes, is held low.
const MOST_POLLS: usize = 2048;
/// An interrupt spoils a round, so there is one to spare.
const ROUNDS: u8 = 4;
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

/// The default timing: the bus measures how fast DIO rises, and paces all its lines by that.
#[derive(Debug)]
pub struct SelfTimed {
    /// The wait for a rising line, or zero if it is not known.
    polls: u16,
}

impl SelfTimed {
    pub(super) const UNMEASURED: Self = Self { polls: 0 };
}

#[inline(always)]
fn poll<P: DataPin>(dio: &mut P, delay: &mut impl DelayNs) -> Result<bool, P::Error> {
    delay.delay_ns(BARE_RISE_NS.into());
    dio.sense()
}

impl Pace for SelfTimed {
    fn is_ready(&self) -> bool {
        self.polls != 0
    }

    fn is_slow(&self) -> bool {
        self.polls > SLOW_RISE_NS / BARE_RISE_NS
    }

    fn forget(&mut self) {
        self.polls = 0;
    }

    fn probe<P: DataPin>(
        &mut self,
        dio: &mut P,
        delay: &mut impl DelayNs,
    ) -> Result<bool, P::Error> {
        let mut count = 1;
        for _ in 0..ROUNDS {
            // This lets the line that was moved last, CLK or STB, get there.
            delay.delay_ns(DRAIN_NS);
            dio.set(false)?;
            delay.delay_ns(DRAIN_NS);
            dio.set(true)?;
            // The loop that counts is slower than the loop that waits, and the count must hold for
            // the second. So each round waits for the count so far, and counts only what is left.
            let mut polls = count;
            while !repeat_poll(dio, delay, polls)? {
                polls = 1;
                count += 1;
                if count == MOST_POLLS {
                    return Ok(false);
                }
            }
        }
        self.polls = match count {
            1 => LEAST_POLLS,
            // 3.5 times the polls that it took, and three more to spare.
            _ => (count * 4 - count / 2 + 3) as u16,
        };
        Ok(true)
    }

    #[inline(always)]
    fn wait<P: DataPin>(
        &self,
        dio: &mut P,
        delay: &mut impl DelayNs,
        edge: Edge,
    ) -> Result<(), P::Error> {
        match edge {
            Edge::Rising => repeat_poll(dio, delay, self.polls.into()).map(drop),
            Edge::Falling => {
                // Rounded up on all but a bare line, or a half-charged DIO falls before CLK has.
                let polls = (usize::from(self.polls) + FALL_RATIO - 1 - usize::from(LEAST_POLLS))
                    / FALL_RATIO;
                for _ in 0..polls as Register {
                    poll(dio, delay)?;
                }
                Ok(())
            }
        }
    }
}

/// Polls at least once. With the test at its end, the loop is a quarter shorter on an 8-bit MCU.
#[inline(always)]
fn repeat_poll<P: DataPin>(
    dio: &mut P,
    delay: &mut impl DelayNs,
    mut polls: usize,
) -> Result<bool, P::Error> {
    loop {
        let is_high = poll(dio, delay)?;
        polls = polls.wrapping_sub(1);
        if polls == 0 {
            return Ok(is_high);
        }
    }
}

/// Timing for lines that reach 0.7 VDD within `RISE_NS`. Nothing is measured, which saves flash.
///
/// That time is 1.21 × pull-up × capacitance. The default suits a bare line, 10 kΩ with 10 pF.
#[derive(Debug)]
pub struct Fixed<const RISE_NS: u32 = { BARE_RISE_NS as u32 }> {
    is_ready: bool,
}

impl<const RISE_NS: u32> Fixed<RISE_NS> {
    pub(super) const UNCHECKED: Self = Self { is_ready: false };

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
