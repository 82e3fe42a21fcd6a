//! Frames whose commands are not plain bytes: those with headers, and those of a chain.

use super::{Layout, Phase, Reader};
use crate::decode::bits::Bits;
use crate::decode::events::Extent;
use crate::decode::headers::Part;
use crate::time::Ns;
use crate::violation::Rule;

impl Reader {
    pub(super) fn parse(&mut self, now: Ns, bits: Bits) {
        for bit in bits.iter() {
            let Layout::Headers(parser) = &mut self.layout else {
                return;
            };
            if let Some(part) = parser.push(&self.chip, bit) {
                self.take_part(now, part);
            }
        }
    }

    pub(super) fn take_part(&mut self, now: Ns, part: Part) {
        let frame = &mut self.decoded.frame;
        match part {
            Part::Id {
                value,
                bits,
                is_known,
            } => {
                frame.id = Some((value, bits));
                if !is_known {
                    self.events().report(now, Rule::UnknownCommand);
                    self.ignore(Rule::UnknownCommand);
                }
            }
            _ if self.phase != Phase::Commands => {}
            Part::Command(byte) | Part::Byte(byte) => {
                frame.sent.push(byte);
                self.interpreter.receive(now, byte);
            }
            Part::Address(byte) => {
                frame.sent.push(byte);
                self.interpreter.receive_address(now, byte);
            }
            Part::Nibble(nibble) => {
                frame.push_nibble(nibble);
                self.interpreter.receive_nibble(now, nibble);
            }
        }
    }

    /// Returns whether the frame was cut short. Spare clocks after a whole part do no harm, and a
    /// peripheral that sends whole bytes cannot avoid them.
    pub(super) fn end_with_headers(&mut self, now: Ns, spare: Bits) -> bool {
        if self.phase == Phase::Commands {
            self.parse(now, spare);
        }
        if let Layout::Headers(parser) = &mut self.layout {
            self.decoded.spare_bits = parser.restart();
        }
        let frame = &self.decoded.frame;
        let has_begun = frame.id.is_some() || self.decoded.spare_bits > 0;
        let is_short = has_begun && frame.sent.is_empty() || self.interpreter.is_inside_command();
        self.phase == Phase::Commands && is_short
    }

    /// Has each chip of a chain act on the word that it holds, whatever frame brought it. Returns
    /// whether the frame was too short to bring them all.
    pub(super) fn latch(&mut self, now: Ns, spare: Bits) -> bool {
        let bit_count = self.byte_count * 8 + usize::from(spare.count);
        let Layout::Chain(register) = &mut self.layout else {
            return false;
        };
        register.shift_in(spare);
        if bit_count == 0 || self.decoded.extent == Extent::EndMissing {
            return false;
        }
        if bit_count > register.length() {
            self.interpreter.events.report(now, Rule::ExtraByte);
        }
        for (place, word) in register.words(self.order) {
            self.interpreter.begin(place);
            for byte in word {
                self.interpreter.receive(now, byte);
            }
        }
        bit_count < register.length()
    }
}
