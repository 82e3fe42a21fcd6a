//! How keys are read, and what the reply looks like.

use crate::chip::{self, Chip, KeyBit, KeyCode, Keys};

const NS_PER_MS: u32 = 1_000_000;

/// How keys are read.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct KeyScan {
    /// Every key, in the order of the description.
    pub keys: Vec<Key>,
    pub opcode: u8,
    pub reply_bytes: usize,
    pub layout: KeyLayout,
    pub between_reads: Option<u8>,
    pub rescan_ms: u16,
    /// What the driver must keep from one read to the next.
    pub memory: KeyMemory,
}

/// One key.
#[derive(Clone, Debug, PartialEq)]
pub struct Key {
    /// Its enum variant.
    pub name: String,
    /// Its bit in a set of keys.
    pub slot: u8,
    /// Its reply, on a chip that sends codes.
    pub code: Option<u8>,
}

/// What the reply to a key read looks like.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum KeyLayout {
    Bits {
        keys: u64,
        zeros: u64,
    },
    Codes {
        codes: Vec<(u8, [u8; 2])>,
        idle_mask: u8,
        idle_bits: u8,
    },
}

/// What a driver keeps of the last key read. Each is named as its type in the runtime.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum KeyMemory {
    KeepNothing,
    KeepWhetherRead,
    KeepHeldKeys,
}

impl KeyScan {
    pub(super) fn of(chip: &Chip) -> Option<Self> {
        let (scan, read) = chip.keys.as_ref().zip(chip.read_command())?;
        let key = |(name, slot): (&str, u8)| Key {
            name: name.into(),
            slot,
            code: code_of(scan, name),
        };
        let keys: Vec<_> = scan.slots().into_iter().map(key).collect();
        let between_reads = scan.between_reads.as_ref();
        let between_reads = between_reads.and_then(|name| chip.command(name));
        let rescan_ns = scan.scan_time_ns.filter(|_| scan.latch_until_read);
        Some(Self {
            opcode: read.opcode,
            reply_bytes: scan.reply_bytes(),
            layout: KeyLayout::of(&scan.layout, &keys),
            keys,
            between_reads: between_reads.map(|command| command.opcode),
            rescan_ms: rescan_ns.map_or(0, |ns| ns.div_ceil(NS_PER_MS) as u16),
            memory: match (rescan_ns, between_reads) {
                (Some(_), _) => KeyMemory::KeepHeldKeys,
                (None, Some(_)) => KeyMemory::KeepWhetherRead,
                (None, None) => KeyMemory::KeepNothing,
            },
        })
    }
}

fn code_of(scan: &Keys, name: &str) -> Option<u8> {
    let chip::KeyLayout::Codes { codes, .. } = &scan.layout else {
        return None;
    };
    let entry = codes.iter().find(|entry| entry.keys == [name]);
    entry.map(|entry| entry.code)
}

impl KeyLayout {
    fn of(layout: &chip::KeyLayout, keys: &[Key]) -> Self {
        match layout {
            chip::KeyLayout::Bits(rows) => {
                let mask = |wanted: fn(&KeyBit) -> bool| {
                    let bits = rows.iter().flatten().rev();
                    bits.fold(0, |mask, bit| mask << 1 | u64::from(wanted(bit)))
                };
                Self::Bits {
                    keys: mask(|bit| matches!(bit, KeyBit::Key(_))),
                    zeros: mask(|bit| *bit == KeyBit::Zero),
                }
            }
            chip::KeyLayout::Codes {
                codes,
                idle,
                held_bit,
            } => {
                let slot = |name: Option<&String>| {
                    let key = keys.iter().find(|key| Some(&key.name) == name);
                    key.expect("each key of a code has its own too").slot
                };
                let entry = |it: &KeyCode| (it.code, [it.keys.first(), it.keys.last()].map(slot));
                let ever_set = codes.iter().fold(*idle, |bits, entry| bits | entry.code);
                let (idle_mask, idle_bits) = match held_bit {
                    Some(bit) => (1 << bit | !ever_set, 0),
                    None => (0xFF, *idle),
                };
                Self::Codes {
                    codes: codes.iter().map(entry).collect(),
                    idle_mask,
                    idle_bits,
                }
            }
        }
    }
}
