//! Fading.

use super::{Divide, Stopwatch};

/// A brightness that moves evenly from one percentage to another. It does not block.
///
/// ```
/// use ledchip::panel::Fade;
///
/// let mut fade = Fade::new(100, 0, 2000);
/// assert_eq!(fade.percent(5000), 100);
/// assert_eq!(fade.percent(5500), 75);
/// assert_eq!(fade.percent(9000), 0);
/// assert!(fade.is_finished());
/// ```
#[derive(Clone, Debug)]
pub struct Fade {
    from_percent: u8,
    to_percent: u8,
    duration_ms: u16,
    elapsed_ms: u16,
    stopwatch: Stopwatch,
}

impl Fade {
    /// It begins at the first call of [`percent`](Self::percent).
    pub const fn new(from_percent: u8, to_percent: u8, duration_ms: u16) -> Self {
        Self {
            from_percent,
            to_percent,
            duration_ms,
            elapsed_ms: 0,
            stopwatch: Stopwatch::STOPPED,
        }
    }

    /// The value for `set_brightness_percent` at `now_ms`, from a counter that may wrap but never
    /// goes back.
    pub fn percent(&mut self, now_ms: u32) -> u8 {
        let lap_ms = u16::try_from(self.stopwatch.lap(now_ms)).unwrap_or(u16::MAX);
        self.elapsed_ms = self.elapsed_ms.saturating_add(lap_ms);
        let (from, to) = (self.from_percent.min(100), self.to_percent.min(100));
        if self.is_finished() {
            return to;
        }
        let scaled = u32::from(from.abs_diff(to)) * u32::from(self.elapsed_ms);
        let (moved, _) = scaled.divide(self.duration_ms.into());
        if to > from {
            from + moved as u8
        } else {
            from - moved as u8
        }
    }

    /// Whether it has reached its last value.
    pub fn is_finished(&self) -> bool {
        self.elapsed_ms >= self.duration_ms
    }

    /// Begins again at the next call.
    pub fn restart(&mut self) {
        self.stopwatch = Stopwatch::STOPPED;
        self.elapsed_ms = 0;
    }
}
