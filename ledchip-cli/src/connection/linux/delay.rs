//! Waits of nanoseconds on a computer.

use std::time::{Duration, Instant};

use embedded_hal::delay::DelayNs;

/// A sleep takes tens of microseconds, however short it should be.
const SHORTEST_SLEEP: Duration = Duration::from_micros(200);

/// Watches the clock for a short wait, and sleeps for a long one.
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        let (start, span) = (Instant::now(), Duration::from_nanos(ns.into()));
        if span >= SHORTEST_SLEEP {
            std::thread::sleep(span);
        }
        while start.elapsed() < span {
            std::hint::spin_loop();
        }
    }
}
