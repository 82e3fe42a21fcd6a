//! Feeds a capture to the simulator's passive decoder, and hands back each frame with its faults.

use std::sync::Arc;

use ledchip_model::chip::{Chip, Header, KeyLayout};
use ledchip_sim::Violation;
use ledchip_sim::decode::{Decoded, Decoder, Event, Levels};

use crate::{SampleRate, TypedFrame};

/// No frame of a chip breaks more rules in earnest. This bounds the memory for one that never ends.
const VIOLATIONS_PER_FRAME: usize = 10_000;

/// One frame, as a chip took it.
pub struct Heard<'a> {
    pub decoded: &'a Decoded,
    /// The rules that it broke.
    pub violations: &'a [Violation],
    /// The decoder, with the state after the frame.
    pub decoder: &'a Decoder,
    /// What it was made from, if it was typed.
    pub typed: Option<&'a TypedFrame>,
}

impl Heard<'_> {
    /// When the frame began and ended. A typed frame has one time for both, or none.
    pub fn span_ns(&self) -> Option<(u64, u64)> {
        let frame = &self.decoded.frame;
        match self.typed {
            Some(typed) => typed.at_ns.map(|at| (at, at)),
            None => Some((frame.start.as_nanos() as u64, frame.end.as_nanos() as u64)),
        }
    }

    /// Whether the reply was typed as `??`, so that the decoder was given a stand-in.
    pub fn is_reply_unknown(&self) -> bool {
        self.typed.is_some_and(|typed| typed.reply.contains(&None))
    }
}

pub struct Listener {
    chip: Arc<Chip>,
    address: Option<u8>,
    decoder: Decoder,
    violations: Vec<Violation>,
}

impl Listener {
    /// `address` picks one of several chips on an I²C bus.
    pub fn new(chip: &Arc<Chip>, address: Option<u8>) -> Self {
        let mut decoder = Decoder::new(chip.clone());
        if let Some(address) = address {
            decoder.set_i2c_address(address);
        }
        Self {
            chip: chip.clone(),
            address,
            decoder,
            violations: Vec::new(),
        }
    }

    /// Each edge is seen up to a sample late, so a time must miss its limit by more than that.
    pub fn allow_for(&mut self, rate: Option<SampleRate>) {
        self.decoder
            .allow_for_sample_period(rate.map_or(1, SampleRate::period_ns));
    }

    pub fn decoder(&self) -> &Decoder {
        &self.decoder
    }

    pub fn sample<E>(
        &mut self,
        at: u64,
        levels: Levels,
        visit: &mut impl FnMut(Heard<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        self.decoder.sample(at, levels);
        self.drain(None, visit)
    }

    /// Ends a waveform. Some files end at their last change, so the lines are taken to stay as they are.
    pub fn finish<E>(
        &mut self,
        last_change: u64,
        visit: &mut impl FnMut(Heard<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        self.decoder.finish(last_change + 1_000_000_000);
        self.drain(None, visit)
    }

    pub fn typed<E>(
        &mut self,
        frames: &[TypedFrame],
        visit: &mut impl FnMut(Heard<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        let stripped = self.without_addresses(frames);
        let idle = match self.chip.keys.as_ref().map(|keys| &keys.layout) {
            Some(KeyLayout::Codes { idle, .. }) => *idle,
            _ => 0,
        };
        for frame in stripped.as_deref().unwrap_or(frames) {
            let reply = frame.reply.iter().map(|byte| byte.unwrap_or(idle));
            let bytes: Vec<u8> = frame.sent.iter().copied().chain(reply).collect();
            let header = frame.header.map(|header| self.whole_header(header));
            self.decoder
                .typed_frame(frame.at_ns.unwrap_or(0), header, &bytes);
            self.drain(Some(frame), visit)?;
        }
        Ok(())
    }

    /// The chip's header with the ID that was typed.
    fn whole_header(&self, typed: Header) -> Header {
        let headers = self.chip.framing.headers.iter();
        (headers.flat_map(|headers| [headers.ram, headers.command]))
            .find(|header| header.has_id_of(typed))
            .unwrap_or(typed)
    }

    /// The notation leaves out an I²C address, but a sniffer logs it. If these frames start with
    /// one, returns those for this chip without it, each read joined to the command before it.
    fn without_addresses(&self, frames: &[TypedFrame]) -> Option<Vec<TypedFrame>> {
        let addresses = &self.chip.framing.i2c_addresses;
        let address_of = |frame: &TypedFrame| match frame.sent[..] {
            [first, _, ..] if addresses.contains(&(first >> 1)) => Some(first >> 1),
            _ => None,
        };
        let address = self
            .address
            .or_else(|| frames.iter().find_map(address_of))?;
        let own = frames.iter().filter(|it| address_of(it) == Some(address));
        if !frames[0].is_two_wire && own.clone().count() * 2 <= frames.len() {
            return None;
        }
        let mut stripped: Vec<TypedFrame> = Vec::new();
        let can_read = self.chip.read_command().is_some();
        for frame in own {
            let bytes = &frame.sent[1..];
            match stripped.last_mut() {
                Some(last) if can_read && frame.sent[0] & 1 == 1 => {
                    last.reply.extend(bytes.iter().copied().map(Some));
                }
                _ => stripped.push(TypedFrame {
                    sent: bytes.into(),
                    ..frame.clone()
                }),
            }
        }
        Some(stripped)
    }

    #[inline]
    fn drain<E>(
        &mut self,
        typed: Option<&TypedFrame>,
        visit: &mut impl FnMut(Heard<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        while let Some(event) = self.decoder.next_event() {
            match event {
                Event::Violation(_) if self.violations.len() == VIOLATIONS_PER_FRAME => {}
                Event::Violation(violation) => self.violations.push(violation),
                Event::Frame(decoded) => {
                    visit(Heard {
                        decoded: &decoded,
                        violations: &self.violations,
                        decoder: &self.decoder,
                        typed,
                    })?;
                    self.violations.clear();
                }
            }
        }
        Ok(())
    }
}
