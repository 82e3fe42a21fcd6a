//! How a chip's keys are read, and what a driver keeps between two reads.

use super::sizes::Plain;
use crate::bus::Link;

/// How a chip's keys are read.
#[derive(Debug)]
pub struct KeyScan {
    /// The form and timing of the read.
    pub link: Link,
    /// The command that the driver reads with.
    pub opcode: u8,
    /// What the reply looks like.
    pub layout: KeyLayout,
    /// The command that must come between two reads.
    pub between_reads: Option<u8>,
    /// If a read clears the keys: how long a held key can take to show again. Otherwise zero.
    pub rescan_ms: u16,
}

/// What the reply to a key read looks like.
#[derive(Debug)]
pub enum KeyLayout {
    /// A bit per key. Each mask covers the whole reply, with the first byte lowest.
    Bits {
        /// The bits that are keys.
        keys: u64,
        /// The bits that the chip never sets.
        zeros: u64,
    },
    /// One byte that names what is held.
    Codes {
        /// Each code, and the slots of the two keys that it names. For one key, both are the same.
        codes: &'static [(u8, [u8; 2])],
        /// The bits that tell that no key is held.
        idle_mask: u8,
        /// What they are then.
        idle_bits: u8,
    },
}

/// What a driver keeps of its last key read. Each chip takes the smallest that serves it.
pub trait KeyMemory: Plain {
    /// Before the first read.
    const NEW: Self;

    /// The keys of the last read, as far as they are kept. `None` if there was none.
    fn last(&self) -> Option<u64>;

    /// Notes a read that found these keys.
    fn remember(&mut self, held: u64);
}

/// For a chip whose reads do not depend on each other.
#[derive(Clone, Copy, Debug)]
pub struct KeepNothing;

impl KeyMemory for KeepNothing {
    const NEW: Self = Self;

    fn last(&self) -> Option<u64> {
        None
    }

    fn remember(&mut self, _: u64) {}
}

/// For a chip that needs a command between two reads.
#[derive(Clone, Copy, Debug)]
pub struct KeepWhetherRead(bool);

impl KeyMemory for KeepWhetherRead {
    const NEW: Self = Self(false);

    fn last(&self) -> Option<u64> {
        self.0.then_some(0)
    }

    fn remember(&mut self, _: u64) {
        self.0 = true;
    }
}

/// For a chip whose read clears its keys.
#[derive(Clone, Copy, Debug)]
pub struct KeepHeldKeys(Option<u64>);

impl KeyMemory for KeepHeldKeys {
    const NEW: Self = Self(None);

    fn last(&self) -> Option<u64> {
        self.0
    }

    fn remember(&mut self, held: u64) {
        self.0 = Some(held);
    }
}
