//! Timing that is measured.
//!
//! The MCU may read "high" from 0.3 VDD, and the chip needs 0.7 VDD, which comes 3.38 times later.
//! A slow MCU, or a coarse delay, takes longer than it is asked to. So the rise is measured in
//! polls (wait, then read), and waited for with 3.5 times as many of the same polls.

use embedded_hal::delay::DelayNs;

use super::{BARE_RISE_NS, DRAIN_NS, DataPin, Edge, FALL_RATIO, LEAST_POLLS, Pace, SLOW_RISE_NS};
use crate::bus::counter::Counter;

/// A line that is still low after this many polls, twice what 10 nF takes, is held low.
const MOST_POLLS: usize = 2048;
/// An interrupt spoils a round, so there is one to spare.
const ROUNDS: u8 = 4;

/// The default timing: the bus measures how fast DIO rises, and paces all its lines by that.
#[derive(Debug)]
pub struct SelfTimed {
    /// The wait for a rising line, or zero if it is not known.
    polls: u16,
}

impl SelfTimed {
    pub(in crate::bus) const UNMEASURED: Self = Self { polls: 0 };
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
                for _ in 0..polls as Counter {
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
