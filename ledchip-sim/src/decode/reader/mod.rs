//! Takes a frame apart, whichever bus its bytes came on: I²C address, headers or a chain's words,
//! then commands, then a reply.

mod layouts;
mod reply;
mod typed;

use std::mem::{replace, take};
use std::sync::Arc;
use std::time::Duration;

use ledchip_model::chip::{BitOrder, Bus, Chip};

use super::bits::{Bits, align_to_end};
use super::chain::ShiftRegister;
use super::commands::{Interpreter, Request};
use super::events::{Action, Decoded, Event, Events, Extent};
use super::headers::HeaderParser;
use crate::frame::Frame;
use crate::time::Ns;
use crate::violation::Rule;

/// How much of one frame is read. This bounds the memory that a stuck line can take.
pub(super) const MAX_FRAME_BYTES: usize = 16 * 1024;

/// How commands lie in a frame.
#[derive(Clone, Debug)]
enum Layout {
    Bytes,
    Headers(HeaderParser),
    Chain(ShiftRegister),
}

/// What the next byte is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    Address,
    Commands,
    /// The chip sends this many bytes.
    Reply(usize),
    /// Bytes are noted, and not acted on.
    Ignored,
    ForAnotherChip,
}

#[derive(Clone, Debug)]
pub(super) struct Reader {
    pub interpreter: Interpreter,
    /// With none, the first of the chip's addresses that is seen becomes its own.
    pub own_address: Option<u8>,
    /// When the chip was powered, if that is known.
    pub powered_at: Option<Ns>,
    /// Set as a reply begins, for whoever makes its bytes.
    pub new_request: Option<Request>,
    chip: Arc<Chip>,
    order: BitOrder,
    layout: Layout,
    phase: Phase,
    decoded: Decoded,
    started_at: Ns,
    /// How many bytes the frame has had, in both directions.
    byte_count: usize,
}

impl Reader {
    pub fn new(chip: Arc<Chip>) -> Self {
        let layout = match (chip.framing.headers, &chip.framing.chain_filler) {
            (Some(headers), _) => Layout::Headers(HeaderParser::new(&chip, headers)),
            (_, Some(_)) => Layout::Chain(ShiftRegister::new(chip.chain.max(1).into())),
            _ => Layout::Bytes,
        };
        let order = match chip.bus {
            Bus::ThreeWire { bit_order, .. } | Bus::TwoWire { bit_order, .. } => bit_order,
            Bus::Uart { .. } => BitOrder::LsbFirst,
        };
        Self {
            interpreter: Interpreter::new(chip.clone()),
            own_address: None,
            powered_at: None,
            new_request: None,
            chip,
            order,
            layout,
            phase: Phase::Ignored,
            decoded: empty_frame(),
            started_at: 0,
            byte_count: 0,
        }
    }

    #[inline]
    pub fn events(&mut self) -> &mut Events {
        &mut self.interpreter.events
    }

    pub fn begin(&mut self, now: Ns) {
        (self.started_at, self.byte_count) = (now, 0);
        self.interpreter.begin(0);
        self.phase = if self.has_address() {
            Phase::Address
        } else {
            Phase::Commands
        };
    }

    /// Says that the capture began inside this frame.
    pub fn miss_start(&mut self) {
        self.decoded.extent = Extent::StartMissing;
        if !matches!(self.layout, Layout::Chain(_)) {
            self.phase = Phase::Ignored;
        }
    }

    /// Says that the capture ended inside this frame.
    pub fn miss_end(&mut self) {
        self.decoded.extent = Extent::EndMissing;
    }

    /// Notes the rest of the frame, and does not act on it.
    pub fn ignore(&mut self, rule: Rule) {
        self.interpreter.note_ignored(rule);
        self.phase = Phase::Ignored;
    }

    /// Whether the chip takes part in this frame.
    pub fn is_listening(&self) -> bool {
        self.phase != Phase::ForAnotherChip && self.too_early_by().is_none()
    }

    /// Takes the ninth bit of a byte from the MCU.
    pub fn count_ack(&mut self, is_low: bool) {
        let decoded = &mut self.decoded;
        decoded.acks = decoded.acks.saturating_add(is_low.into());
        decoded.missing_acks = decoded.missing_acks.saturating_add((!is_low).into());
    }

    /// Takes a byte, from the MCU or from the chip.
    pub fn receive(&mut self, now: Ns, byte: u8) {
        self.byte_count = self.byte_count.saturating_add(1);
        if self.byte_count > MAX_FRAME_BYTES {
            if self.phase == Phase::Commands {
                self.events().report_byte(now, Rule::ExtraByte, byte);
                self.ignore(Rule::ExtraByte);
            }
            return;
        }
        if self.phase == Phase::Address {
            self.receive_address(byte);
            return self.check_awake(now);
        }
        if self.byte_count == 1 {
            self.check_awake(now);
        }
        match self.phase {
            Phase::Commands => self.receive_sent(now, byte),
            Phase::Reply(length) => {
                if self.decoded.frame.reply.len() == length {
                    self.events().report(now, Rule::ExtraByte);
                }
                self.decoded.frame.reply.push(byte);
            }
            _ => self.decoded.frame.sent.push(byte),
        }
    }

    /// Ends the frame, and reports it unless it was empty. `spare` came after its last whole byte.
    pub fn end(&mut self, now: Ns, spare: Bits) {
        let is_whole = self.decoded.extent == Extent::Whole;
        self.decoded.spare_bits = spare.count;
        let is_short = match (&self.layout, self.phase) {
            (_, Phase::ForAnotherChip) => false,
            (Layout::Headers(_), _) => self.end_with_headers(now, spare),
            (Layout::Chain(_), Phase::Commands) => self.latch(now, spare),
            _ => spare.count > 0 || self.interpreter.is_inside_command(),
        };
        if is_short && is_whole {
            self.events().report(now, Rule::CutShort);
        }
        self.read_reply();
        self.events().is_muted = false;

        let mut decoded = replace(&mut self.decoded, empty_frame());
        decoded.actions = take(&mut self.interpreter.actions);
        let frame = &mut decoded.frame;
        frame.start = Duration::from_nanos(self.started_at);
        frame.end = Duration::from_nanos(now);
        frame.cut_short = is_short && is_whole;
        if decoded.extent == Extent::StartMissing {
            align_to_end(&mut frame.sent, spare);
        }
        let has_bytes = !(frame.sent.is_empty() && frame.reply.is_empty());
        if has_bytes || is_short || !decoded.actions.is_empty() {
            self.events().queue.push_back(Event::Frame(decoded));
        }
    }

    fn has_address(&self) -> bool {
        !self.chip.framing.i2c_addresses.is_empty()
    }

    /// If the frame began before the power-on wait was over: the time since power-on, and that wait.
    fn too_early_by(&self) -> Option<(Ns, Ns)> {
        let waited = self.started_at - self.powered_at?;
        let wait = Ns::from(self.chip.power_on.wait_ms) * 1_000_000;
        (waited < wait).then_some((waited, wait))
    }

    fn check_awake(&mut self, now: Ns) {
        let is_for_chip = !matches!(self.phase, Phase::Ignored | Phase::ForAnotherChip);
        if let Some((waited, wait)) = self.too_early_by().filter(|_| is_for_chip) {
            let rule = Rule::PowerOnWait;
            self.events().report_time(now, rule, waited, wait);
            self.ignore(rule);
        }
    }

    fn receive_address(&mut self, byte: u8) {
        let (address, is_read) = (byte >> 1, byte & 1 == 1);
        self.decoded.i2c_address = Some(address);
        if self.chip.framing.i2c_addresses.contains(&address) {
            self.own_address.get_or_insert(address);
        }
        if self.own_address != Some(address) {
            self.interpreter.actions.push(Action::OtherAddress(address));
            self.events().is_muted = true;
            self.phase = Phase::ForAnotherChip;
        } else if is_read {
            self.begin_reply();
        } else {
            self.phase = Phase::Commands;
        }
    }

    fn receive_sent(&mut self, now: Ns, byte: u8) {
        let bits = Bits::whole(byte, self.order);
        match &mut self.layout {
            Layout::Headers(_) => return self.parse(now, bits),
            Layout::Chain(register) => register.shift_in(bits),
            Layout::Bytes => self.interpreter.receive(now, byte),
        }
        self.decoded.frame.sent.push(byte);
        // On I²C, the reply is a transfer of its own.
        if !self.has_address() && self.has_just_asked() {
            self.begin_reply();
        }
    }
}

fn empty_frame() -> Decoded {
    Decoded {
        frame: Frame::empty(),
        actions: Vec::new(),
        extent: Extent::Whole,
        i2c_address: None,
        acks: 0,
        missing_acks: 0,
        spare_bits: 0,
    }
}
