//! What the user knows of a capture.

use ledchip_model::chip::{BitOrder, Chip};

use super::bit_order;
use crate::BusKind;

/// What the user knows. Each part takes the place of a guess.
#[derive(Clone, Copy, Debug, Default)]
pub struct Hints {
    /// The index of the strobe's channel.
    pub stb: Option<usize>,
    /// The index of the clock's channel.
    pub clk: Option<usize>,
    /// The index of the data's channel.
    pub dio: Option<usize>,
    /// The kind of bus.
    pub bus: Option<BusKind>,
    /// Which end of a byte goes first.
    pub bit_order: Option<BitOrder>,
    /// How many chips are daisy-chained.
    pub chain: Option<u8>,
    /// The chip's I²C address.
    pub address: Option<u8>,
}

impl Hints {
    pub(super) fn allow(&self, chip: &Chip) -> bool {
        let (kind, framing) = (BusKind::of(&chip.bus), &chip.framing);
        self.bus.is_none_or(|bus| bus == kind)
            && (self.stb.is_none() || kind == BusKind::ThreeWire)
            && (self.clk.is_none() || kind != BusKind::Uart)
            && self.bit_order.is_none_or(|order| order == bit_order(chip))
            && self
                .chain
                .is_none_or(|chain| chain == 1 || framing.chain_filler.is_some())
            && self
                .address
                .is_none_or(|it| framing.i2c_addresses.contains(&it))
    }
}
