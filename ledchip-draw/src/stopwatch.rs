//! Time from a caller's millisecond counter, which may wrap.

/// Tells the time between calls. It starts at the first one.
#[derive(Clone, Copy, Debug)]
pub struct Stopwatch {
    last_ms: Option<u32>,
}

impl Stopwatch {
    /// One that starts at its first lap.
    pub const STOPPED: Self = Self { last_ms: None };

    /// The milliseconds since the last call.
    pub fn lap(&mut self, now_ms: u32) -> u32 {
        now_ms.wrapping_sub(self.last_ms.replace(now_ms).unwrap_or(now_ms))
    }
}
