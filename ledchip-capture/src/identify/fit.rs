//! How well one chip explains some traffic.
//!
//! Only what a chip cannot take counts against it. Appliances clock too fast, fight the ACK, skip
//! the data command and write to bits with no pin, so none of that does.

use std::collections::BTreeMap;
use std::convert::Infallible;
use std::sync::Arc;

use ledchip_model::chip::{BitOrder, Bus, Chip, Role};
use ledchip_sim::Rule;
use ledchip_sim::decode::{Action, Extent, Levels};

use super::excerpt::Piece;
use crate::listener::{Heard, Listener};
use crate::{SampleRate, TypedFrame, Wiring};

/// What the chips are tried on.
pub enum Traffic<'a> {
    Sampled(Wiring, Option<SampleRate>, Vec<Piece>),
    Typed(&'a [TypedFrame]),
}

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
    pub(super) fn of(chip: Arc<Chip>, address: Option<u8>, traffic: &Traffic<'_>) -> Self {
        let mut fit = Self {
            chip: chip.clone(),
            good_frames: 0,
            bad_frames: 0,
            foreign_frames: 0,
            objection: None,
            good_weight: 0,
            bad_weight: 0,
            commands: BTreeMap::new(),
            ram_end: 0,
            longest_reply: 0,
            wired_bits: wired_in_any_mode(&chip),
            sets_pinless_bits: false,
            acks: 0,
            missing_acks: 0,
            lengths: BTreeMap::new(),
            cut_frames: 0,
        };
        match traffic {
            Traffic::Typed(frames) => {
                let mut listener = Listener::new(&chip, address);
                let Ok(()) = listener.typed(frames, &mut |heard| fit.count(&heard, 1, 1));
            }
            Traffic::Sampled(wiring, rate, pieces) => {
                for piece in pieces {
                    let mut listener = Listener::new(&chip, address);
                    listener.allow_for(*rate);
                    let Ok(()) = fit.count_piece(listener, *wiring, piece);
                }
            }
        }
        fit
    }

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

    fn count_piece(
        &mut self,
        mut listener: Listener,
        wiring: Wiring,
        piece: &Piece,
    ) -> Result<(), Infallible> {
        let is_rise = |pair: &&[(u64, Levels)]| match wiring.clk {
            Some(_) => pair[1].1.clk && !pair[0].1.clk,
            None => pair[1].1.dio && !pair[0].1.dio,
        };
        let rises = piece.samples.windows(2).filter(is_rise);
        let rises: Vec<u64> = rises.map(|pair| pair[1].0).collect();
        let mut visit = |heard: Heard<'_>| {
            let frame = &heard.decoded.frame;
            let until = |time: u128| rises.partition_point(|at| u128::from(*at) <= time);
            let clocks = until(frame.end.as_nanos()).saturating_sub(until(frame.start.as_nanos()));
            self.count(&heard, clocks.max(1) as u64, piece.count)
        };
        for &(at, levels) in &piece.samples {
            listener.sample(at, levels, &mut visit)?;
        }
        listener.finish(piece.samples.last().map_or(0, |last| last.0), &mut visit)
    }

    fn count(&mut self, heard: &Heard<'_>, weight: u64, times: u64) -> Result<(), Infallible> {
        let (decoded, frame) = (heard.decoded, &heard.decoded.frame);
        if decoded.extent != Extent::Whole {
            return Ok(());
        }
        *self.lengths.entry(frame.sent.len()).or_default() += times;
        self.cut_frames += times * u64::from(frame.cut_short);
        if self.is_foreign(heard) {
            self.foreign_frames += times;
        } else if let Some(fault) = self.fault(heard) {
            self.bad_frames += times;
            self.bad_weight += times * weight;
            self.objection
                .get_or_insert_with(|| objection(heard, &fault));
        } else if !decoded.actions.is_empty() {
            self.good_frames += times;
            self.good_weight += times * weight;
            self.note_details(heard, times);
        }
        Ok(())
    }

    /// To an I²C controller, the commands of a chip with no address are addresses.
    fn is_foreign(&self, heard: &Heard<'_>) -> bool {
        let (decoded, frame) = (heard.decoded, &heard.decoded.frame);
        let is_unknown = |first: &u8| self.chip.command_for(*first, None).is_none();
        matches!(decoded.actions[..], [Action::OtherAddress(_), ..])
            || (is_i2c_without_address(&self.chip)
                && heard.typed.is_none_or(|typed| typed.is_two_wire)
                && !frame.cut_short
                && frame.sent.first().is_some_and(is_unknown))
    }

    fn fault(&self, heard: &Heard<'_>) -> Option<Fault> {
        let (decoded, frame) = (heard.decoded, &heard.decoded.frame);
        let chained_bytes = 2 * usize::from(self.chip.chain);
        if self.chip.framing.chain_filler.is_some() && frame.sent.len() != chained_bytes {
            return Some(Fault::Length(chained_bytes));
        }
        let mut rules = heard.violations.iter().map(|violation| violation.rule);
        if let Some(rule) = rules.find(|rule| is_decisive(*rule)) {
            return Some(Fault::Rule(rule));
        }
        // A reply of all ones is what a probe sees when the chip answers on another pin.
        let is_answered = frame.reply.iter().any(|byte| *byte != 0xFF);
        let is_impossible = |it: &Action| {
            matches!(
                it,
                Action::Keys {
                    is_possible: false,
                    ..
                }
            )
        };
        let has_typed_reply = heard.typed.is_some_and(|typed| !typed.reply.is_empty());
        let is_wrong_reply = (is_answered && decoded.actions.iter().any(is_impossible))
            || (has_typed_reply && frame.reply.is_empty());
        is_wrong_reply.then_some(Fault::Reply)
    }

    fn note_details(&mut self, heard: &Heard<'_>, times: u64) {
        let decoded = heard.decoded;
        for action in &decoded.actions {
            match action {
                Action::Command { command, .. } => {
                    *self.commands.entry(*command).or_default() += times;
                }
                Action::Write { address, bits, .. } => {
                    let end = usize::from(*address) + bits.div_ceil(8);
                    self.ram_end = self.ram_end.max(end.min(self.chip.ram.bytes.into()));
                    let write = self
                        .chip
                        .commands
                        .iter()
                        .position(|it| it.field(&Role::Address).is_some());
                    *self.commands.entry(write.unwrap_or(0)).or_default() += times;
                }
                Action::Keys { .. } => {
                    self.longest_reply = self.longest_reply.max(decoded.frame.reply.len());
                }
                _ => {}
            }
        }
        if !self.sets_pinless_bits && self.ram_end > 0 {
            let mut bytes = heard
                .decoder
                .state()
                .ram()
                .into_iter()
                .zip(&self.wired_bits);
            self.sets_pinless_bits = bytes.any(|(byte, wired)| byte.unwrap_or(0) & !wired != 0);
        }
        self.acks += times * u64::from(decoded.acks);
        self.missing_acks += times * u64::from(decoded.missing_acks);
    }
}

/// Whether an I²C controller can drive the chip, if need be by ignoring its ACK.
fn is_i2c_without_address(chip: &Chip) -> bool {
    let is_i2c = matches!(
        chip.bus,
        Bus::TwoWire {
            bit_order: BitOrder::MsbFirst,
            ack: Some(_),
            ..
        }
    );
    is_i2c && chip.framing.i2c_addresses.is_empty()
}

fn wired_in_any_mode(chip: &Chip) -> Vec<u8> {
    let mut all = vec![0; chip.ram.bytes.into()];
    for mode in &chip.modes {
        all.iter_mut()
            .zip(mode.wired_bits(&chip.ram))
            .for_each(|(all, wired)| *all |= wired);
    }
    all
}

enum Fault {
    Rule(Rule),
    /// The frame does not have this many bytes, as all of a chain's have.
    Length(usize),
    Reply,
}

/// Whether breaking the rule says that the frame is not for this chip.
fn is_decisive(rule: Rule) -> bool {
    use Rule::{CutShort, ExtraByte, Framing, Parity, PastEndOfRam, UnknownCommand};
    matches!(
        rule,
        UnknownCommand | PastEndOfRam | ExtraByte | CutShort | Parity | Framing
    )
}

fn objection(heard: &Heard<'_>, fault: &Fault) -> String {
    const LONGEST: usize = 26;
    let mut bytes = heard.decoded.frame.to_string();
    if let Some((end, _)) = bytes.char_indices().nth(LONGEST) {
        bytes.replace_range(end.., " …");
    }
    match fault {
        Fault::Rule(rule) => format!("`{bytes}`: {rule}"),
        Fault::Length(length) => format!("`{bytes}`: not {length} bytes long"),
        Fault::Reply => format!("`{bytes}`: a reply that the chip cannot send"),
    }
}
