//! Decides how often keys are read for one answer. It does no I/O, so blocking and async share it.

use crate::contract::{KeyMemory, KeyScan};

/// The pause between two reads that wait for a scan.
pub(super) const PAUSE_MS: u16 = 2;

/// On a chip whose read clears its keys, a held key is missing until the next scan. So a key counts
/// as released only when it has stayed away for that long. Any other chip is read once.
pub(super) struct KeyPoll {
    /// The command to send before the first read.
    pub command_before: Option<u8>,
    held_before: u64,
    found: u64,
    ms_left: u16,
}

impl KeyPoll {
    #[inline(always)]
    pub fn new(scan: &KeyScan, memory: &mut impl KeyMemory) -> Self {
        let last = memory.last();
        let held_before = last.unwrap_or(0);
        // A read that fails may still have reached the chip.
        memory.remember(held_before);
        Self {
            command_before: scan.between_reads.filter(|_| last.is_some()),
            held_before,
            found: 0,
            ms_left: scan.rescan_ms,
        }
    }

    /// Takes the keys of one read. Gives the answer, or `None` to pause and read again.
    #[inline(always)]
    pub fn add(&mut self, held: u64, memory: &mut impl KeyMemory) -> Option<u64> {
        self.found |= held;
        if self.ms_left > 0 && self.held_before & !self.found != 0 {
            self.ms_left = self.ms_left.saturating_sub(PAUSE_MS);
            return None;
        }
        memory.remember(self.found);
        Some(self.found)
    }
}
