//! Frames that are not whole bytes, packed for a peripheral that only shifts bytes.
//!
//! Padding fills the last byte, and the chip drops it as long as it is less than an address holds.
//! Where it would be more, it would overwrite the next address. So that frame ends a byte early,
//! inside its last nibble, and a second frame carries that nibble alone, which needs less padding.

use crate::bus::peripheral::buffer::Buffer;
use crate::bus::{BitOrder, Link};

/// The frame for `command` and `data`, and the second one if it takes two.
pub(super) fn pack(link: Link, command: u8, data: &[u8]) -> (Buffer, Option<Buffer>) {
    let in_wire_order = |byte| link.bit_order().reorder(BitOrder::MsbFirst, byte);
    let mut frame = Packer::with_header(link, command);
    for byte in data {
        frame.push(in_wire_order(*byte).into(), 8);
    }
    match data.last() {
        Some(last) if frame.padding() >= link.bits_per_address() => {
            let nibbles_before = (2 * data.len() - 1) as u8;
            let mut second = Packer::with_header(link, command.wrapping_add(nibbles_before));
            second.push((in_wire_order(*last) & 0x0F).into(), 4);
            (frame.whole_bytes, Some(second.padded()))
        }
        _ => (frame.padded(), None),
    }
}

/// Collects bits into bytes, highest first.
struct Packer {
    whole_bytes: Buffer,
    /// Its lowest `spare_count` bits make no byte yet.
    spare: u32,
    spare_count: u8,
}

impl Packer {
    fn with_header(link: Link, command: u8) -> Self {
        let mut packer = Self {
            whole_bytes: Buffer::EMPTY,
            spare: 0,
            spare_count: 0,
        };
        let (bits, count) = link.header(command).unwrap_or_default();
        packer.push(bits, count);
        packer
    }

    fn push(&mut self, bits: u16, count: u8) {
        self.spare = self.spare.wrapping_shl(count.into()) | u32::from(bits);
        self.spare_count += count;
        while self.spare_count >= 8 {
            self.spare_count -= 8;
            let byte = self.spare.wrapping_shr(self.spare_count.into());
            self.whole_bytes.push(byte as u8);
        }
    }

    fn padding(&self) -> u8 {
        (8 - self.spare_count) % 8
    }

    fn padded(mut self) -> Buffer {
        self.push(0, self.padding());
        self.whole_bytes
    }
}
