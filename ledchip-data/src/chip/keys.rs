//! How a chip reports its keys.

/// The key scan.
#[derive(Clone, Debug, PartialEq)]
pub struct Keys {
    /// What the reply looks like.
    pub layout: KeyLayout,
    /// How long a scan takes, if known.
    pub scan_time_ns: Option<u32>,
    /// Whether the scan stops while the display is off.
    pub only_while_on: bool,
    /// Whether a change of mode stops the scan until the display is switched on.
    pub mode_change_stops_scan: bool,
    /// Whether presses add up until a read, which clears them. A held key is then missing until the
    /// next scan, so the chip has a `scan_time_ns`.
    pub latch_until_read: bool,
    /// The one-byte command that the driver sends between two reads, on a chip that reports no key
    /// to a read that directly follows another.
    pub between_reads: Option<String>,
}

impl Keys {
    /// How many bytes the reply has.
    pub fn reply_bytes(&self) -> usize {
        match &self.layout {
            KeyLayout::Bits(rows) => rows.len(),
            KeyLayout::Codes { .. } => 1,
        }
    }

    /// Every key's name, with its place in a set of 64 bits: its bit of the reply, or its turn
    /// among the codes.
    pub fn slots(&self) -> Vec<(&str, u8)> {
        match &self.layout {
            KeyLayout::Bits(rows) => rows
                .iter()
                .flatten()
                .zip(0..)
                .filter_map(|(bit, slot)| match bit {
                    KeyBit::Key(name) => Some((name.as_str(), slot)),
                    _ => None,
                })
                .collect(),
            KeyLayout::Codes { codes, .. } => codes
                .iter()
                .filter_map(|code| match &code.keys[..] {
                    [name] => Some(name.as_str()),
                    _ => None,
                })
                .zip(0..)
                .collect(),
        }
    }
}

/// What the reply to a key read looks like. It names from 1 to 64 keys.
#[derive(Clone, Debug, PartialEq)]
pub enum KeyLayout {
    /// A bit per key, set while it is held: up to eight rows, each from bit 0 to bit 7.
    Bits(Vec<[KeyBit; 8]>),
    /// One byte that names what is held.
    Codes {
        /// The code of each key, and of each pair that the chip can tell.
        codes: Vec<KeyCode>,
        /// The reply before any key was pressed.
        idle: u8,
        /// The bit that is set only while a key is held. Without one, only `idle` means no key.
        held_bit: Option<u8>,
    },
}

/// One bit of a key byte.
#[derive(Clone, Debug, PartialEq)]
pub enum KeyBit {
    /// A key, by its enum variant name.
    Key(String),
    /// The chip always sends 0.
    Zero,
    /// The chip may send anything.
    Undefined,
}

/// One reply of a chip that sends codes.
#[derive(Clone, Debug, PartialEq)]
pub struct KeyCode {
    /// The byte, as a number and not in wire order.
    pub code: u8,
    /// One key, or two that each have a code of their own too.
    pub keys: Vec<String>,
}
