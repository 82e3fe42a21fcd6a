//! Daisy-chained chips, which are one long shift register.

use std::collections::VecDeque;

use ledchip_model::chip::BitOrder;

use super::bits::{Bits, pack};

/// How many bits each chip holds.
const WORD_BITS: usize = 16;

#[derive(Clone, Debug)]
pub(super) struct ShiftRegister {
    /// The last bits that came, oldest first. Any before them are unknown.
    bits: VecDeque<bool>,
    length: usize,
}

impl ShiftRegister {
    pub fn new(chips: usize) -> Self {
        Self {
            bits: VecDeque::new(),
            length: chips * WORD_BITS,
        }
    }

    /// How many bits a frame needs to fill it.
    pub fn length(&self) -> usize {
        self.length
    }

    pub fn shift_in(&mut self, bits: Bits) {
        self.bits.extend(bits.iter());
        self.bits
            .drain(..self.bits.len().saturating_sub(self.length));
    }

    /// Each chip's place and two bytes, from the farthest chip whose bits are known.
    pub fn words(&self, order: BitOrder) -> impl Iterator<Item = (u8, [u8; 2])> {
        (0..self.bits.len() / WORD_BITS).rev().map(move |place| {
            let start = self.bits.len() - (place + 1) * WORD_BITS;
            let byte = |start: usize| pack(self.bits.range(start..).copied(), order);
            (place as u8, [byte(start), byte(start + 8)])
        })
    }
}
