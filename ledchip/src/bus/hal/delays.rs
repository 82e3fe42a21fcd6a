//! One delay from two.

use embedded_hal::delay::DelayNs;
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;

/// A blocking delay for the bits, and an async one for long waits.
///
/// An async timer's tick is far longer than a bit, so async bit-banging needs both. A delay that
/// is both already works as it is. If its tick is long, as 30 µs is, a
/// [`CycleDelay`](super::CycleDelay) makes the bus much faster.
#[derive(Debug)]
pub struct Delays<Blocking, Async> {
    blocking: Blocking,
    asynchronous: Async,
}

impl<Blocking: DelayNs, Async: AsyncDelayNs> Delays<Blocking, Async> {
    /// Pairs the two.
    pub const fn new(blocking: Blocking, asynchronous: Async) -> Self {
        Self {
            blocking,
            asynchronous,
        }
    }

    /// Gives them back.
    pub fn release(self) -> (Blocking, Async) {
        (self.blocking, self.asynchronous)
    }
}

// All three methods are passed on, since some HALs get one of them right and another wrong.
impl<Blocking: DelayNs, Async> DelayNs for Delays<Blocking, Async> {
    #[inline(always)]
    fn delay_ns(&mut self, ns: u32) {
        self.blocking.delay_ns(ns);
    }

    #[inline(always)]
    fn delay_us(&mut self, us: u32) {
        self.blocking.delay_us(us);
    }

    #[inline(always)]
    fn delay_ms(&mut self, ms: u32) {
        self.blocking.delay_ms(ms);
    }
}

impl<Blocking, Async: AsyncDelayNs> AsyncDelayNs for Delays<Blocking, Async> {
    async fn delay_ns(&mut self, ns: u32) {
        self.asynchronous.delay_ns(ns).await;
    }

    async fn delay_us(&mut self, us: u32) {
        self.asynchronous.delay_us(us).await;
    }

    async fn delay_ms(&mut self, ms: u32) {
        self.asynchronous.delay_ms(ms).await;
    }
}
