//! A simulated chip: a decoder that reads its wires, and what it takes to answer on DIO.

mod keypad;
mod log;
mod noise;

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::sync::Arc;
use std::time::Duration;

use ledchip_model::chip::{Chip, Keys};

pub(crate) use log::Log;
pub use log::Shown;

use crate::decode::{Action, Answer, Decoded, Decoder, Event, Insight, Levels, Request, State};
use crate::line::{Line, LineId, Output};
use crate::time::{NEVER, Ns};
use crate::violation::{Rule, Violation};
use crate::wire::{Edge, Wire};
use keypad::Keypad;
use noise::Noise;

/// The lines that a chip is on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wires {
    pub stb: Option<LineId>,
    pub clk: Option<LineId>,
    pub dio: LineId,
}

impl Wires {
    pub fn iter(self) -> impl Iterator<Item = (Wire, LineId)> {
        let all = [
            (Wire::Stb, self.stb),
            (Wire::Clk, self.clk),
            (Wire::Dio, Some(self.dio)),
        ];
        all.into_iter()
            .filter_map(|(wire, line)| Some((wire, line?)))
    }

    fn find(self, line: LineId) -> Option<Wire> {
        match (self.stb, self.clk) {
            _ if line == self.dio => Some(Wire::Dio),
            (_, Some(clk)) if line == clk => Some(Wire::Clk),
            (Some(stb), _) if line == stb => Some(Wire::Stb),
            _ => None,
        }
    }

    fn levels(self, lines: &[Line]) -> Levels {
        let is_high = |line: Option<LineId>| line.is_none_or(|line| lines[line].high);
        Levels {
            stb: is_high(self.stb),
            clk: is_high(self.clk),
            dio: lines[self.dio].high,
        }
    }
}

/// What differs from one part to the next, within its description.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Variation {
    pub seed: u64,
    /// With none, the longest that the description allows.
    pub output_delay: Option<Ns>,
}

#[derive(Debug)]
pub(crate) struct Device {
    pub chip: Arc<Chip>,
    pub wires: Wires,
    pub i2c_address: Option<u8>,
    pub keypad: Keypad,
    /// The levels on each port of inputs, by the index of the command that reads it.
    pub inputs: BTreeMap<usize, u8>,
    pub log: Log,
    /// Whether it pulls DIO low.
    pub is_pulling: bool,
    decoder: Decoder,
    is_powered: bool,
    noise: Noise,
    output_delay: Ns,
    /// When it is going to pull DIO low, or let it go.
    outputs: VecDeque<(Ns, bool)>,
    reply: Vec<u8>,
    /// Whether this clock is one of the reply.
    is_sending: bool,
    /// Whether the MCU pulled DIO low as that clock rose.
    is_reply_held_low: bool,
    /// The state's count of changes when the history was last brought up to date.
    changes_seen: u64,
    was_scanning: bool,
}

impl Device {
    /// A chip that is not powered yet.
    pub fn new(
        chip: Arc<Chip>,
        wires: Wires,
        i2c_address: Option<u8>,
        variation: Variation,
    ) -> Self {
        let longest_delay = chip.bus.clock().map_or(0, |clock| clock.output_delay_ns);
        let mut noise = Noise(variation.seed);
        Self {
            decoder: Decoder::at_power_on(chip.clone(), 0, || noise.byte()),
            chip,
            wires,
            i2c_address,
            keypad: Keypad::default(),
            inputs: BTreeMap::new(),
            log: Log::default(),
            is_pulling: false,
            is_powered: false,
            noise,
            output_delay: variation.output_delay.unwrap_or(longest_delay.into()),
            outputs: VecDeque::new(),
            reply: Vec::new(),
            is_sending: false,
            is_reply_held_low: false,
            changes_seen: 0,
            was_scanning: false,
        }
    }

    pub fn state(&self) -> &State {
        self.decoder.state()
    }

    pub fn power_on(&mut self, now: Ns) {
        self.decoder = Decoder::at_power_on(self.chip.clone(), now, || self.noise.byte());
        if let Some(address) = self.i2c_address {
            self.decoder.set_i2c_address(address);
        }
        self.is_powered = true;
        self.keypad.power_on(now);
        self.note_state(now);
    }

    pub fn power_off(&mut self, now: Ns) {
        self.decoder.power_off();
        self.outputs.clear();
        (self.is_powered, self.is_sending, self.is_reply_held_low) = (false, false, false);
        self.note_state(now);
    }

    pub fn set_key(&mut self, now: Ns, name: &str, held: bool) {
        self.scan_keys(now);
        if held {
            self.keypad.press(name, self.was_scanning);
        } else {
            self.keypad.release(name);
        }
    }

    /// A line has passed the chip's threshold.
    pub fn on_edge(&mut self, now: Ns, line: LineId, lines: &[Line]) {
        let Some(wire) = self.wires.find(line) else {
            return;
        };
        let (at, high) = (Duration::from_nanos(now), lines[line].high);
        self.log.edges.push(Edge { at, wire, high });
        if !self.is_powered {
            return;
        }
        let dio = &lines[self.wires.dio];
        let mut insight = Insight {
            is_undecided: false,
            is_moved_by_chip: dio.moved_by_chip,
        };
        if wire == Wire::Clk && high {
            let is_masked = self.is_pulling && !dio.mcu.is_low();
            insight.is_undecided = is_masked || dio.is_undecided(now);
            self.is_reply_held_low = self.is_sending && dio.mcu.is_low();
        } else if wire == Wire::Clk && std::mem::take(&mut self.is_reply_held_low) {
            // Reported only now, because a low DIO at a rising clock may be the start of a stop.
            self.report(now, Rule::DioHeldInReply);
        }
        let answer = self
            .decoder
            .edge(now, wire, self.wires.levels(lines), insight);
        self.follow_decoder(now);
        self.answer(now, answer);
    }

    /// What drives a line has changed. `turned_back` says that an edge under way is now lost.
    pub fn on_drive(&mut self, now: Ns, line: LineId, turned_back: bool, lines: &[Line]) {
        if !self.is_powered {
            return;
        }
        let dio = &lines[self.wires.dio];
        // A frame begins when this line falls. If it turns back with no clock, nothing is lost.
        let opener = &lines[self.wires.stb.unwrap_or(self.wires.dio)];
        let is_framing = || self.decoder.is_in_clocked_frame() || opener.high && opener.is_moving();
        let rule = match self.wires.find(line) {
            Some(Wire::Dio) if self.is_pulling && dio.mcu == Output::High => Rule::Contention,
            Some(Wire::Stb | Wire::Clk) if turned_back && is_framing() => Rule::LostPulse,
            _ => return,
        };
        self.report(now, rule);
    }

    /// When the chip next acts with no edge to prompt it.
    pub fn next_event(&self) -> Ns {
        match self.outputs.front() {
            Some((at, _)) => *at,
            None if self.is_powered => self.decoder.deadline(),
            None => NEVER,
        }
    }

    /// Acts at `next_event`, and returns whether it now pulls DIO low, if that may have changed.
    pub fn on_time(&mut self, now: Ns) -> Option<bool> {
        if let Some((_, is_pulling)) = self.outputs.pop_front() {
            return Some(is_pulling);
        }
        self.decoder.advance_to(now);
        self.follow_decoder(now);
        None
    }

    fn answer(&mut self, now: Ns, answer: Answer) {
        let (delay, is_pulling) = match answer {
            Answer::Unchanged => return,
            Answer::Release => {
                self.outputs.clear();
                self.is_reply_held_low = false;
                (0, false)
            }
            Answer::Listen => (self.output_delay, false),
            Answer::Ack => (self.output_delay, true),
            Answer::ReplyBit { index, bit } => {
                (self.output_delay, self.reply_byte(index) >> bit & 1 == 0)
            }
        };
        self.is_sending = matches!(answer, Answer::ReplyBit { .. });
        if is_pulling || self.is_pulling || !self.outputs.is_empty() {
            self.outputs.push_back((now + delay, is_pulling));
        }
    }

    fn follow_decoder(&mut self, now: Ns) {
        while let Some(event) = self.decoder.next_event() {
            match event {
                Event::Violation(violation) => self.log.violations.push(violation),
                Event::Frame(decoded) => self.log_frame(decoded),
            }
        }
        if self.state().changes() != self.changes_seen {
            self.note_state(now);
        }
        if let Some(request) = self.decoder.take_request() {
            self.reply = self.reply_to(now, request);
        }
    }

    fn log_frame(&mut self, decoded: Decoded) {
        if let [Action::OtherAddress(_)] = decoded.actions[..] {
            return;
        }
        // The log has what the chip sent, which a slow or a held line may not show.
        let mut frame = decoded.frame;
        for (index, byte) in frame.reply.iter_mut().enumerate() {
            *byte = self.reply_byte(index);
        }
        self.reply.clear();
        self.log.add_frame(frame);
    }

    fn note_state(&mut self, now: Ns) {
        self.scan_keys(now);
        self.was_scanning = self.is_powered && self.state().is_scanning();
        self.changes_seen = self.state().changes();
        self.log.show(now, self.decoder.state().lit_ram(None));
    }

    fn scan_keys(&mut self, now: Ns) {
        if let Some(keys) = &self.chip.keys {
            self.keypad.catch_up(keys, now, self.was_scanning);
        }
    }

    fn reply_to(&mut self, now: Ns, request: Request) -> Vec<u8> {
        self.scan_keys(now);
        match (request, &self.chip.clone().keys) {
            (Request::Keys { follows_read }, Some(keys)) => self.key_reply(keys, follows_read),
            (Request::Keys { .. }, None) => Vec::new(),
            (Request::Input { command, mask }, _) => {
                let levels = self.inputs.get(&command).copied().unwrap_or(0);
                vec![levels & mask | self.noise.byte() & !mask]
            }
        }
    }

    fn key_reply(&mut self, keys: &Keys, follows_read: bool) -> Vec<u8> {
        let found = if follows_read && keys.between_reads.is_some() {
            BTreeSet::new()
        } else {
            self.keypad.read(keys, self.was_scanning)
        };
        self.keypad.reply(&keys.layout, &found, &mut self.noise)
    }

    /// Past the end of its reply, the chip leaves DIO to the pull-up.
    fn reply_byte(&self, index: usize) -> u8 {
        self.reply.get(index).copied().unwrap_or(0xFF)
    }

    fn report(&mut self, now: Ns, rule: Rule) {
        self.log.violations.push(Violation::new(now, rule));
    }
}
