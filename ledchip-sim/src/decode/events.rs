//! What a decoder reports.

use std::collections::VecDeque;
use std::time::Duration;

use crate::frame::Frame;
use crate::time::Ns;
use crate::violation::{Rule, Timing, Violation};

/// One report of a decoder.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// A rule was broken. This comes before the frame that broke it.
    Violation(Violation),
    /// A frame has ended.
    Frame(Decoded),
}

/// A frame, and what it told the chip.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decoded {
    /// Its times and bytes.
    pub frame: Frame,
    /// What the chip did, in order.
    pub actions: Vec<Action>,
    /// Whether the capture holds all of it.
    pub extent: Extent,
    /// The address that it began with, on a chip that has one.
    pub i2c_address: Option<u8>,
    /// How many of the MCU's bytes had a low ninth bit.
    pub acks: u32,
    /// How many of them had a high one.
    pub missing_acks: u32,
    /// How many bits at its end made up nothing whole.
    pub spare_bits: u8,
}

/// How much of a frame a capture holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// All of it.
    Whole,
    /// The capture began inside it. Its bytes are counted back from its end, and only a chip that
    /// latches the last of them acts on it.
    StartMissing,
    /// The capture ended inside it.
    EndMissing,
}

/// One thing that a chip did with a frame. `chip` counts along a chain, from 0 at the MCU.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Action {
    /// It carried out a command other than the one that writes RAM.
    Command {
        /// Which chip.
        chip: u8,
        /// The index in the description's `commands`.
        command: usize,
        /// The byte that holds the command's fields.
        byte: u8,
    },
    /// It wrote to RAM.
    Write {
        /// Which chip.
        chip: u8,
        /// The index of the first byte, in that chip's RAM.
        address: u8,
        /// How many bits were stored.
        bits: usize,
    },
    /// It reported its keys.
    Keys {
        /// The names of those that are held.
        held: Vec<String>,
        /// Whether the description allows this reply.
        is_possible: bool,
    },
    /// It reported a port of inputs.
    Input {
        /// The bits of the reply that mean something.
        value: u8,
    },
    /// It stayed out of a frame for this I²C address.
    OtherAddress(u8),
    /// It ignored a command, or the rest of the frame.
    Ignored {
        /// Which chip.
        chip: u8,
        /// Why.
        rule: Rule,
    },
}

/// The events that nobody has taken yet.
#[derive(Clone, Debug, Default)]
pub(super) struct Events {
    pub queue: VecDeque<Event>,
    /// By how much a time may miss its limit and not be reported.
    pub slack: Ns,
    /// Set during a frame for another chip, whose limits may differ.
    pub is_muted: bool,
}

impl Events {
    pub fn report(&mut self, now: Ns, rule: Rule) {
        self.push(Violation::new(now, rule));
    }

    pub fn report_byte(&mut self, now: Ns, rule: Rule, byte: u8) {
        self.push(Violation {
            byte: Some(byte),
            ..Violation::new(now, rule)
        });
    }

    pub fn report_time(&mut self, now: Ns, rule: Rule, measured: Ns, limit: Ns) {
        let [measured, limit] = [measured, limit].map(Duration::from_nanos);
        self.push(Violation {
            timing: Some(Timing { measured, limit }),
            ..Violation::new(now, rule)
        });
    }

    /// Reports `rule` if something happened at `since`, and less than `least` has passed.
    #[inline]
    pub fn require(&mut self, now: Ns, rule: Rule, since: Option<Ns>, least: u32) {
        let Some(since) = since else { return };
        if now - since + self.slack < least as Ns {
            self.report_time(now, rule, now - since, least.into());
        }
    }

    fn push(&mut self, violation: Violation) {
        if !self.is_muted {
            self.queue.push_back(Event::Violation(violation));
        }
    }
}
