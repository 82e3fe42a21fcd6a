//! Frames that are given as text, and were never on a wire.

use ledchip_model::chip::Header;

use super::{Phase, Reader};
use crate::decode::bits::Bits;
use crate::decode::headers::Part;
use crate::time::Ns;

impl Reader {
    /// Reads a whole frame as a description's `sequences` give it: no I²C address, and the header
    /// apart from the bytes.
    pub fn read_typed(&mut self, now: Ns, header: Option<Header>, bytes: &[u8]) {
        self.begin(now);
        self.phase = Phase::Commands;
        match (header, self.chip.framing.headers) {
            (Some(header), Some(headers)) => {
                let is_ram = header.has_id_of(headers.ram);
                let id = Part::Id {
                    value: header.id,
                    bits: header.id_bits,
                    is_known: is_ram || header.has_id_of(headers.command),
                };
                self.take_part(now, id);
                for (index, byte) in bytes.iter().enumerate() {
                    let part = match index {
                        _ if !is_ram => Part::Command(*byte),
                        0 => Part::Address(*byte),
                        _ => Part::Byte(*byte),
                    };
                    self.take_part(now, part);
                }
            }
            _ => {
                for byte in bytes {
                    self.receive(now, *byte);
                    if self.has_just_asked() {
                        self.begin_reply();
                    }
                }
            }
        }
        self.end(now, Bits::none(self.order));
    }
}
