//! Blinking.

use super::{Divide, Stopwatch};

/// A rhythm of lit and dark. Pass its state to whatever should blink.
///
/// ```
/// use ledchip::panel::Blink;
///
/// let mut blink = Blink::new(500, 500);
/// assert!(blink.is_lit(1000));
/// assert!(!blink.is_lit(1500));
/// assert!(blink.is_lit(2000));
/// ```
#[derive(Clone, Debug)]
pub struct Blink {
    lit_ms: u16,
    dark_ms: u16,
    times: Option<u16>,
    stopwatch: Stopwatch,
    /// The time since the current period began.
    phase_ms: u32,
    periods: u32,
}

impl Blink {
    /// Blinks for ever. It begins, lit, at the first call of [`is_lit`](Self::is_lit).
    pub const fn new(lit_ms: u16, dark_ms: u16) -> Self {
        Self {
            lit_ms,
            dark_ms,
            times: None,
            stopwatch: Stopwatch::STOPPED,
            phase_ms: 0,
            periods: 0,
        }
    }

    /// Goes dark this many times, and then stays lit.
    #[must_use]
    pub const fn times(mut self, times: u16) -> Self {
        self.times = Some(times);
        self
    }

    /// Whether it is lit at `now_ms`, from a counter that may wrap but never goes back.
    pub fn is_lit(&mut self, now_ms: u32) -> bool {
        let period_ms = u32::from(self.lit_ms) + u32::from(self.dark_ms);
        let elapsed_ms = self.phase_ms.saturating_add(self.stopwatch.lap(now_ms));
        let (periods, phase_ms) = elapsed_ms.divide(period_ms);
        self.periods = self.periods.saturating_add(periods);
        self.phase_ms = phase_ms;
        self.is_finished() || self.dark_ms == 0 || phase_ms < self.lit_ms.into()
    }

    /// Whether it has blinked as many [`times`](Self::times) as it should.
    pub fn is_finished(&self) -> bool {
        self.times.is_some_and(|times| self.periods >= times.into())
    }

    /// Begins again at the next call, so that a value is lit while it is being changed.
    pub fn restart(&mut self) {
        self.stopwatch = Stopwatch::STOPPED;
        self.phase_ms = 0;
        self.periods = 0;
    }
}
