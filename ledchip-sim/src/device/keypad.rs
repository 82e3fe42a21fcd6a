//! The keys that are held, and the chip's report of them.

use std::collections::BTreeSet;

use ledchip_model::chip::{KeyBit, KeyLayout, Keys};

use super::noise::Noise;
use crate::time::Ns;

#[derive(Debug, Default)]
pub(crate) struct Keypad {
    pub forced_reply: Option<Vec<u8>>,
    held: BTreeSet<String>,
    /// On a chip that latches keys: those that it has seen since the last read.
    latched: BTreeSet<String>,
    /// Up to when scans have been accounted for.
    scanned_until: Ns,
    /// The last code that was reported as held.
    last_code: Option<u8>,
}

impl Keypad {
    /// Forgets what the chip knew. The user's fingers stay where they are.
    pub(super) fn power_on(&mut self, now: Ns) {
        self.latched.clear();
        (self.scanned_until, self.last_code) = (now, None);
    }

    /// Latches the held keys, if a scan has ended since the last call. Scans follow one another
    /// from time zero. This must be called before the keys or `is_scanning` change.
    pub(super) fn catch_up(&mut self, keys: &Keys, now: Ns, is_scanning: bool) {
        let scan_time = Ns::from(keys.scan_time_ns.unwrap_or(0)).max(1);
        let has_scanned = now / scan_time > self.scanned_until / scan_time;
        if keys.latch_until_read && is_scanning && has_scanned {
            self.latched.extend(self.held.iter().cloned());
        }
        self.scanned_until = now;
    }

    /// A chip that is scanning sees the press at once.
    pub(super) fn press(&mut self, name: &str, is_scanning: bool) {
        if self.held.insert(name.into()) && is_scanning {
            self.latched.insert(name.into());
        }
    }

    pub(super) fn release(&mut self, name: &str) {
        self.held.remove(name);
    }

    pub fn is_held(&self, name: &str) -> bool {
        self.held.contains(name)
    }

    /// Takes the keys that a read finds.
    pub(super) fn read(&mut self, keys: &Keys, is_scanning: bool) -> BTreeSet<String> {
        let latched = std::mem::take(&mut self.latched);
        if keys.latch_until_read {
            latched
        } else if is_scanning {
            self.held.clone()
        } else {
            BTreeSet::new()
        }
    }

    /// The bytes that report the keys in `found`.
    pub(super) fn reply(
        &mut self,
        layout: &KeyLayout,
        found: &BTreeSet<String>,
        noise: &mut Noise,
    ) -> Vec<u8> {
        let is_held = |name: &String| found.contains(name);
        let mut reply: Vec<u8> = match layout {
            KeyLayout::Bits(rows) => {
                let mut level = |bit: &KeyBit| match bit {
                    KeyBit::Key(name) => is_held(name).into(),
                    KeyBit::Zero => 0,
                    KeyBit::Undefined => noise.byte() & 1,
                };
                let byte = |row: &[KeyBit; 8]| (0..8).map(|at| level(&row[at]) << at).sum::<u8>();
                rows.iter().map(byte).collect()
            }
            KeyLayout::Codes {
                codes,
                idle,
                held_bit,
            } => {
                // A pair wins over a single key, and otherwise the first that is listed.
                let candidates = codes.iter().filter(|code| code.keys.iter().all(is_held));
                let winner = candidates.rev().max_by_key(|code| code.keys.len());
                let held = winner.map(|winner| winner.code);
                self.last_code = held.or(self.last_code);
                let released = (self.last_code.zip(*held_bit)).map(|(code, at)| code & !(1 << at));
                vec![held.or(released).unwrap_or(*idle)]
            }
        };
        if let Some(forced) = &self.forced_reply {
            for (index, byte) in reply.iter_mut().enumerate() {
                *byte = forced.get(index).copied().unwrap_or(0xFF);
            }
        }
        reply
    }
}
