//! Levels for DIO, in wire order.

use crate::bus::{BitOrder, Link};

/// The next level in bit 1, and those after it above. Bit 0 is the level before: only a rise is slow.
#[derive(Clone, Copy)]
pub struct Bits(usize);

impl Bits {
    pub const LOW: Self = Self(0b00);
    pub const RISING: Self = Self(0b10);

    /// `byte` on a line that may have been low, and then a released line for an ACK.
    pub fn of(link: Link, byte: u8) -> Self {
        let lsb_first = link.bit_order().reorder(BitOrder::LsbFirst, byte);
        Self((usize::from(lsb_first) | 0x100) << 1)
    }

    pub fn is_high(self) -> bool {
        self.0 & 0b10 != 0
    }

    pub fn rises(self) -> bool {
        self.0 & 0b11 == Self::RISING.0
    }

    pub fn next(self) -> Self {
        Self(self.0 >> 1)
    }
}
