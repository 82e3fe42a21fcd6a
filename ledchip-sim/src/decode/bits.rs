//! Up to a byte of bits, in the order of the wire.

use ledchip_model::chip::BitOrder;

#[derive(Clone, Copy, Debug)]
pub(super) struct Bits {
    /// The byte that they begin, with zeros for the bits that have not come.
    pub byte: u8,
    pub count: u8,
    pub order: BitOrder,
}

impl Bits {
    pub fn whole(byte: u8, order: BitOrder) -> Self {
        let count = 8;
        Self { byte, count, order }
    }

    pub fn none(order: BitOrder) -> Self {
        let (byte, count) = (0, 0);
        Self { byte, count, order }
    }

    pub fn iter(self) -> impl Iterator<Item = bool> {
        (0..self.count).map(move |sent| self.byte >> position(self.order, sent) & 1 == 1)
    }
}

/// The place in its byte of the bit that goes after `sent` others.
pub(super) fn position(order: BitOrder, sent: u8) -> u8 {
    match order {
        BitOrder::LsbFirst => sent,
        BitOrder::MsbFirst => 7 - sent,
    }
}

/// The byte that these eight bits spell.
pub(super) fn pack(bits: impl Iterator<Item = bool>, order: BitOrder) -> u8 {
    let placed = (0..8).zip(bits);
    placed
        .map(|(sent, bit)| u8::from(bit) << position(order, sent))
        .sum()
}

/// Makes the bytes end where the frame does: drops as many bits from the front as are `spare`.
pub(super) fn align_to_end(bytes: &mut [u8], spare: Bits) {
    for index in 0..bytes.len() {
        let next = bytes.get(index + 1).copied().unwrap_or(spare.byte);
        let pair = [bytes[index], next].map(|byte| Bits::whole(byte, spare.order));
        let bits = pair.into_iter().flat_map(Bits::iter);
        bytes[index] = pack(bits.skip(spare.count.into()), spare.order);
    }
}
