//! Timing that is measured.
//!
//! The bus has no clock, and a delay may take far longer than it is asked to. So it measures in
//! *polls*: it releases DIO, and counts the reads until that is high. Those polls are a *run*. To
//! wait for a line, it makes them again, which takes the same time whatever the MCU and the delay.
//!
//! The MCU may read "high" long before the chip does, so a wait is several runs. After the first
//! run DIO must be high, which checks the measurement at every rise.

use core::mem;

use embedded_hal::delay::DelayNs;

use super::{BARE_RISE_NS, DataPin, Hold, Pace, SAFE_RISE_NS, Waits, pause};
use crate::bus::counter::Counter;

/// The chip needs 0.7 VDD, which comes four times later than 0.26 VDD.
const RUNS: Counter = 4;
/// An interrupt makes a rise look short, so a count must hold for this many rises in a row.
const ROUNDS: Counter = 6;

/// A line that takes more bare reads than this is polled with delays. Bare reads are tried first,
/// as most delays take a tick of 1 or 30 µs.
const MOST_READS: Counter = 16;
/// With a run no longer than this, a line that is driven gets there by the next call to a pin.
const FEW_READS: Counter = 8;
/// From this number up, a poll is a delay and a read. A run is all of one kind.
const FIRST_DELAYED: Counter = 32;
/// Where a run ends on a bare line, with its spare poll, if reads take no time.
const BARE_END: Counter = FIRST_DELAYED + 2;
/// A run that ends here takes 730 µs.
const LAST_END: Counter = FIRST_DELAYED + 64;
/// A poll that is long enough for a pin to drain 10 nF.
const DRAIN_POLL: Counter = FIRST_DELAYED + 23;

/// The default timing: the bus measures how fast DIO rises, and paces all its lines by that.
#[derive(Debug)]
pub struct SelfTimed {
    /// The number after that of a run's last poll, or zero if the lines are not measured.
    end: u8,
    /// Whether DIO has risen late since then.
    was_late: bool,
}

impl SelfTimed {
    pub(in crate::bus) const UNMEASURED: Self = Self {
        end: 0,
        was_late: false,
    };

    /// Counts the polls of a rise, and becomes ready unless that takes too many.
    fn measure<P: DataPin>(
        &mut self,
        dio: &mut P,
        delay: &mut impl DelayNs,
    ) -> Result<(), P::Error> {
        let (mut end, mut round) = (1, 0);
        while round < ROUNDS {
            dio.set(false)?;
            // The rounds differ in length, by more than a tick of 30 µs in all. Otherwise a timer's
            // interrupt could strike each at the same point.
            poll(dio, delay, DRAIN_POLL + 12 * round)?;
            round += 1;
            dio.set(true)?;
            // The loop that counts is slower than the loop that waits, and the count must hold for
            // the second. So each round waits for the count so far, and counts only what is left.
            let mut is_high = run(dio, delay, end, 1)?;
            while !is_high {
                match end {
                    MOST_READS => end = FIRST_DELAYED,
                    LAST_END => return Ok(()),
                    _ => {}
                }
                is_high = poll(dio, delay, end)?;
                (end, round) = (end + 1, 0);
            }
        }
        // One poll to spare, so that a line on the edge between two counts is not found late. If
        // the last count did not hold, interrupts may be spoiling every round.
        let spare = if mem::take(&mut self.was_late) { 4 } else { 1 };
        self.end = end as u8 + spare;
        Ok(())
    }
}

/// Makes the poll with this number, and gives DIO's level.
///
/// The first delay is all that a bare line needs, and the second, its spare, costs only the call.
/// From there they grow, so that a slow line takes few polls and is still measured to a tenth.
#[inline(never)]
fn poll<P: DataPin>(
    dio: &mut P,
    delay: &mut impl DelayNs,
    number: Counter,
) -> Result<bool, P::Error> {
    if number >= FIRST_DELAYED {
        let ns = match number.checked_sub(FIRST_DELAYED + 1) {
            None => BARE_RISE_NS,
            Some(step) => 9 * step as u16 * step as u16 + 1,
        };
        delay.delay_ns(ns.into());
    }
    dio.sense()
}

/// Makes a run `times` times, and gives the last level of DIO.
///
/// It stays a call: a compiler makes copies of a loop that differ in speed, on AVR by twice.
#[inline(never)]
fn run<P: DataPin>(
    dio: &mut P,
    delay: &mut impl DelayNs,
    end: Counter,
    times: Counter,
) -> Result<bool, P::Error> {
    if end > FIRST_DELAYED {
        return run_delayed(dio, delay, end, times);
    }
    let mut left = end * times;
    loop {
        let is_high = dio.sense()?;
        left = left.wrapping_sub(1);
        if left == 0 {
            return Ok(is_high);
        }
    }
}

#[cfg_attr(target_arch = "avr", inline(never))]
fn run_delayed<P: DataPin>(
    dio: &mut P,
    delay: &mut impl DelayNs,
    end: Counter,
    mut times: Counter,
) -> Result<bool, P::Error> {
    let mut number = FIRST_DELAYED;
    loop {
        let is_high = poll(dio, delay, number)?;
        number += 1;
        if number == end {
            number = FIRST_DELAYED;
            times -= 1;
            if times == 0 {
                return Ok(is_high);
            }
        }
    }
}

impl Pace for SelfTimed {
    type Waits = Self;

    #[inline(always)]
    fn waits(&mut self) -> &mut Self {
        self
    }
}

impl Waits for SelfTimed {
    fn is_ready(&self) -> bool {
        self.end != 0
    }

    fn is_slow(&self) -> bool {
        Counter::from(self.end) > FIRST_DELAYED
    }

    fn forget(&mut self) {
        self.end = 0;
    }

    fn was_late(&self) -> bool {
        self.was_late
    }

    fn check<P: DataPin>(&mut self, dio: &mut P, delay: &mut impl DelayNs) -> Result<(), P::Error> {
        dio.set(true)?;
        // This also lets the line that was moved last, CLK or STB, get there.
        if !poll(dio, delay, DRAIN_POLL)? {
            // One long delay finds a short sooner than many polls that take a tick each.
            delay.delay_ns(SAFE_RISE_NS);
            if !dio.sense()? {
                return Ok(());
            }
        }
        self.measure(dio, delay)
    }

    #[inline(always)]
    fn await_drive<P: DataPin>(
        &self,
        dio: &mut P,
        delay: &mut impl DelayNs,
        hold_ns: u32,
    ) -> Result<(), P::Error> {
        // The last poll is at least a twentieth of a run, which is ample.
        if Counter::from(self.end) > FEW_READS {
            poll(dio, delay, Counter::from(self.end) - 1)?;
        }
        pause(delay, hold_ns);
        Ok(())
    }

    #[inline(always)]
    fn await_rise<P: DataPin>(
        &mut self,
        dio: &mut P,
        delay: &mut impl DelayNs,
        hold: Hold,
        is_watched: bool,
    ) -> Result<(), P::Error> {
        let (end, mut runs) = (Counter::from(self.end), RUNS);
        if is_watched {
            runs -= 1;
            if !run(dio, delay, end, 1)? {
                self.was_late = true;
            }
        }
        run(dio, delay, end, runs)?;
        if end == BARE_END {
            pause(delay, hold.rest_ns.into());
        } else {
            pause(delay, hold.whole_ns.into());
        }
        Ok(())
    }
}
