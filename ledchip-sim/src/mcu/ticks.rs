//! How the delays of real HALs differ from what they are asked for.

use std::time::Duration;

use crate::time::{Ns, nanoseconds};

/// How a delay counts time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ticks {
    /// It takes as long as asked.
    Exact,
    /// It rounds up to whole ticks, and waits until a free-running counter has moved that often.
    /// So it ends up to a tick early. The delays of embassy-time, rp2040-hal and esp-hal do this.
    Counter(Duration),
    /// It takes a whole number of ticks, rounded up, as cortex-m's does.
    RoundUp(Duration),
    /// It takes a whole number of ticks, rounded down, so a short one returns at once, as
    /// atsamd-hal's does.
    RoundDown(Duration),
}

impl Ticks {
    /// When a delay of `span` that begins `now` is over.
    pub(super) fn end(self, now: Ns, span: Ns) -> Ns {
        let length = |tick| nanoseconds(tick).max(1);
        match self {
            Self::Exact => now + span,
            Self::Counter(tick) => {
                let last_tick = now - now % length(tick);
                now.max(last_tick + span.next_multiple_of(length(tick)))
            }
            Self::RoundUp(tick) => now + span.next_multiple_of(length(tick)),
            Self::RoundDown(tick) => now + span - span % length(tick),
        }
    }
}
