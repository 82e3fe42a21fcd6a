//! An interrupt that comes again and again.

use crate::time::{LATEST, Ns};

/// The MCU stands still for `length`, at `phase` and every `period` before and after it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Interrupts {
    pub length: Ns,
    /// More than `length`.
    pub period: Ns,
    pub phase: Ns,
}

impl Interrupts {
    /// When the program, from `now`, has had `work` for itself and is running.
    pub fn after_work(self, now: Ns, work: Ns) -> Ns {
        let offset = (now + self.period - self.phase % self.period) % self.period;
        let resumed_at = now + self.length.saturating_sub(offset);
        let worked_already = offset.saturating_sub(self.length);
        let interrupts = (worked_already + work) / (self.period - self.length);
        resumed_at + work + interrupts.saturating_mul(self.length).min(LATEST)
    }
}
