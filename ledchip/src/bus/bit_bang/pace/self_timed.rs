//! Timing that is measured.
//!
//! The bus has no clock, and a delay may take far longer than it is asked to. So it measures in
//! *polls*: it releases DIO, and counts the reads until that is high. To wait for a line, it makes
//! the same polls again, which take the same time, whatever the MCU and the delay.
//!
//! The MCU may read "high" long before the chip does, so a wait is several runs of those polls.
//! After the first run DIO must be high, which checks the measurement at every rise.

use embedded_hal::delay::DelayNs;

use super::{BARE_RISE_NS, DRAIN_NS, DataPin, Hold, Pace, SAFE_RISE_NS, Waits, pause};
use crate::bus::counter::Counter;

/// The chip needs 0.7 VDD, which comes four times later than 0.26 VDD.
const RUNS: Counter = 4;
/// A line that takes more bare reads than this is polled with delays.
const MOST_READS: Counter = 15;
/// These polls, with their delays, take 730 µs.
const MOST_DELAYS: Counter = 64;
/// What a bare line takes, with the spare poll, if reads take no time.
const BARE_DELAYS: u8 = 2;

/// The default timing: the bus measures how fast DIO rises, and paces all its lines by that.
#[derive(Debug)]
pub struct SelfTimed {
    /// How many polls a rise takes, and one to spare. Before a measurement, where that starts.
    polls: u8,
    state: State,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    Unmeasured,
    /// A poll is a bare read. This is best, as most delays take a tick of 1 or 30 µs.
    Reads,
    /// A poll is a delay and a read.
    Delays,
}

impl SelfTimed {
    pub(in crate::bus) const UNMEASURED: Self = Self {
        polls: 0,
        state: State::Unmeasured,
    };

    /// Counts the polls of a rise, and becomes ready unless that takes more than `most`.
    #[inline(always)]
    fn measure<P: DataPin>(
        &mut self,
        dio: &mut P,
        delay: &mut impl DelayNs,
        (state, most): (State, Counter),
    ) -> Result<(), P::Error> {
        let mut polls = Counter::from(self.polls.max(1));
        // An interrupt makes a rise look short, so there are several rounds. They differ in
        // length, or a timer's interrupt could strike each at the same point.
        let mut drain_ns = 4 * DRAIN_NS;
        while drain_ns >= DRAIN_NS / 8 {
            dio.set(false)?;
            delay.delay_ns(drain_ns);
            dio.set(true)?;
            // The loop that counts is slower than the loop that waits, and the count must hold for
            // the second. So each round waits for the count so far, and counts only what is left.
            let mut done = 0;
            while !poll(dio, delay, state, done, polls)? {
                if polls >= most {
                    return Ok(());
                }
                done = polls;
                polls += 1;
            }
            drain_ns /= 2;
        }
        self.polls = polls as u8 + 1;
        self.state = state;
        Ok(())
    }
}

/// The delay before a poll, counted from 0.
///
/// The first is all that a bare line needs, and the second, its spare, costs only the call. From
/// there they grow, so that a slow line takes few polls and is still measured to a tenth.
fn delay_ns(poll: Counter) -> u32 {
    match poll.checked_sub(1) {
        None => BARE_RISE_NS.into(),
        Some(step) => u32::from(9 * step as u16 * step as u16) + 1,
    }
}

/// Makes the polls from number `first` up to `end`, at least one, and gives the last one's level.
#[cfg_attr(target_arch = "avr", inline(always))]
fn poll<P: DataPin>(
    dio: &mut P,
    delay: &mut impl DelayNs,
    state: State,
    first: Counter,
    end: Counter,
) -> Result<bool, P::Error> {
    let mut number = first;
    loop {
        if state != State::Reads {
            delay.delay_ns(delay_ns(number));
        }
        let is_high = dio.sense()?;
        number += 1;
        if number >= end {
            return Ok(is_high);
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
        self.state != State::Unmeasured
    }

    fn is_slow(&self) -> bool {
        self.state != State::Reads
    }

    fn forget(&mut self) {
        // What `slow_down` has learnt stays, for the next measurement to start from.
        if self.is_ready() {
            *self = Self::UNMEASURED;
        }
    }

    fn check<P: DataPin>(&mut self, dio: &mut P, delay: &mut impl DelayNs) -> Result<(), P::Error> {
        dio.set(true)?;
        // This also lets the line that was moved last, CLK or STB, get there.
        delay.delay_ns(DRAIN_NS);
        if !dio.sense()? {
            // One long delay finds a short sooner than many polls that take a tick each.
            delay.delay_ns(SAFE_RISE_NS);
            if !dio.sense()? {
                return Ok(());
            }
        }
        let mut kind = (State::Reads, MOST_READS);
        loop {
            self.measure(dio, delay, kind)?;
            if self.is_ready() || kind.0 == State::Delays {
                return Ok(());
            }
            kind = (State::Delays, MOST_DELAYS);
        }
    }

    #[inline(always)]
    fn await_drive<P: DataPin>(
        &self,
        dio: &mut P,
        delay: &mut impl DelayNs,
        hold_ns: u32,
    ) -> Result<(), P::Error> {
        // The last poll is at least a twentieth of a run, which is ample. Where it is a bare read,
        // the next call to a pin stands in for it.
        if self.state != State::Reads {
            let polls = Counter::from(self.polls);
            poll(dio, delay, self.state, polls.saturating_sub(1), polls)?;
        }
        pause(delay, hold_ns);
        Ok(())
    }

    #[inline(always)]
    fn await_rise<P: DataPin>(
        &self,
        dio: &mut P,
        delay: &mut impl DelayNs,
        hold: Hold,
    ) -> Result<bool, P::Error> {
        let mut is_in_time = true;
        for _ in 0..RUNS {
            is_in_time &= poll(dio, delay, self.state, 0, self.polls.into())?;
        }
        if self.state == State::Delays && self.polls == BARE_DELAYS {
            pause(delay, hold.rest_ns.into());
        } else {
            pause(delay, hold.whole_ns.into());
        }
        Ok(is_in_time)
    }

    fn slow_down(&mut self) {
        self.polls = (self.polls + self.polls / 4).min(MOST_DELAYS as u8);
        self.state = State::Unmeasured;
    }
}
