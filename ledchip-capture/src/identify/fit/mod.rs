//! How well one chip explains some traffic.

mod count;
mod fault;

use std::collections::BTreeMap;
use std::sync::Arc;

use ledchip_model::chip::Chip;

pub(super) use count::Traffic;

/// How well a chip explains a capture.
#[derive(Clone, Debug)]
pub struct Fit {
    /// The chip, with the length of its chain.
    pub chip: Arc<Chip>,
    /// The frames that it takes.
    pub good_frames: u64,
    /// The frames that it cannot take. Those that the capture has only a part of are neither.
    pub bad_frames: u64,
    /// The frames for other devices on an I²C bus.
    pub foreign_frames: u64,
    /// The first of the bad frames, with what is wrong.
    pub objection: Option<String>,
    /// Frames are weighed by their clocks, which all chips count alike.
    good_weight: u64,
    bad_weight: u64,
    /// How often each command came, by its index.
    commands: BTreeMap<usize, u64>,
    /// One more than the highest address written.
    ram_end: usize,
    longest_reply: usize,
    /// The bits of RAM that have a pin in some mode, and whether any other was set.
    wired_bits: Vec<u8>,
    sets_pinless_bits: bool,
    acks: u64,
    missing_acks: u64,
    /// How many frames have each number of bytes.
    lengths: BTreeMap<usize, u64>,
    cut_frames: u64,
}

impl Fit {
    /// Whether the chip explains the traffic: at least two thirds of what may be for it. On a bus
    /// with other devices that must include a write to RAM, as a lone command may be chance.
    pub fn is_good(&self) -> bool {
        self.good_frames > 0
            && self.good_weight >= 2 * self.bad_weight
            && (self.foreign_frames == 0 || self.ram_end > 0)
    }

    /// Chips with the same score cannot be told apart.
    pub(super) fn score(&self) -> i64 {
        self.good_weight as i64 - self.bad_weight as i64
    }

    /// The details that suggest this chip over others with the same score, the weightiest first.
    pub(super) fn exact_matches(&self) -> (usize, [bool; 3]) {
        // Boards of four digits are common on chips of any size.
        let fills_ram = self.fills_ram() && self.ram_end > 4;
        let details = [fills_ram, self.reads_all_keys(), !self.sets_pinless_bits];
        // Frames that are several commands to one chip may all be writes to another.
        (self.commands.len(), details)
    }

    /// Whether it explains more than it does not, so that a user may want to know why it lost.
    pub fn is_near(&self) -> bool {
        self.score() > 0 && self.good_frames > self.foreign_frames
    }

    /// How many frames end inside a byte, which says that even the framing is not this chip's.
    pub(super) fn cut_frames(&self) -> u64 {
        self.cut_frames
    }

    /// The most common number of bytes in a frame, of those that are a multiple of `unit`.
    pub(super) fn usual_length(&self, unit: usize) -> Option<usize> {
        let lengths = self
            .lengths
            .iter()
            .filter(|it| *it.0 > 0 && it.0 % unit == 0);
        lengths.max_by_key(|(_, count)| **count).map(|it| *it.0)
    }

    /// What speaks for the chip, a sentence each.
    pub fn evidence(&self) -> Vec<String> {
        let chip = &self.chip;
        let (good, all) = (self.good_frames, self.good_frames + self.bad_frames);
        let mut lines = vec![format!("{good} of {all} whole frames are valid")];
        if chip.chain > 1 {
            lines.push(format!(
                "most frames have a word for each of {} chips",
                chip.chain
            ));
        }
        let commands = self.commands.iter();
        let commands = commands.map(|(index, n)| format!("{} ×{n}", chip.commands[*index].name));
        if !self.commands.is_empty() {
            lines.push(format!("commands: {}", Vec::from_iter(commands).join(", ")));
        }
        if self.fills_ram() {
            lines.push(format!(
                "writes reach the end of its {} bytes of RAM",
                self.ram_end
            ));
        } else if self.ram_end > 0 {
            let (end, size) = (self.ram_end, chip.ram.bytes);
            lines.push(format!(
                "writes stay in the first {end} of its {size} bytes of RAM"
            ));
        }
        if self.sets_pinless_bits {
            lines.push("some bits that have no pin are set, as appliances often do".into());
        }
        if self.reads_all_keys() {
            lines.push("key reads are as long as its reply".into());
        }
        if self.acks + self.missing_acks > 0 {
            let all = self.acks + self.missing_acks;
            lines.push(format!("{} of {all} bytes are acknowledged", self.acks));
        }
        if self.foreign_frames > 0 {
            let count = self.foreign_frames;
            lines.push(format!("frames that may be for other devices: {count}"));
        }
        lines
    }

    fn fills_ram(&self) -> bool {
        self.ram_end == usize::from(self.chip.ram.bytes)
    }

    fn reads_all_keys(&self) -> bool {
        (self.chip.keys.as_ref()).is_some_and(|keys| keys.reply_bytes() == self.longest_reply)
    }
}
