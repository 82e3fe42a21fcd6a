//! Waveforms as an analyser records them.

use ledchip_model::chip::Chip;
use ledchip_sim::decode::{Decoder, Levels};

use crate::Report;

/// Half a clock period that suits every chip, in nanoseconds.
pub const HALF: u64 = 10_000;

pub struct Wave {
    pub samples: Vec<(u64, Levels)>,
    pub now: u64,
    pub half: u64,
}

pub fn lsb_first(byte: u8) -> impl Iterator<Item = bool> {
    (0..8).map(move |bit| byte >> bit & 1 == 1)
}

pub fn msb_first(byte: u8) -> impl Iterator<Item = bool> {
    lsb_first(byte.reverse_bits())
}

impl Wave {
    pub fn new() -> Self {
        Self {
            samples: vec![(0, Levels::IDLE)],
            now: 10 * HALF,
            half: HALF,
        }
    }

    /// Changes the levels, and waits. Changes with no wait between them share a sample.
    fn change(&mut self, wait: u64, edit: impl FnOnce(&mut Levels)) -> &mut Self {
        let (at, mut levels) = *self.samples.last().unwrap();
        edit(&mut levels);
        if at == self.now {
            self.samples.pop();
        }
        self.samples.push((self.now, levels));
        self.now += wait;
        self
    }

    pub fn stb(&mut self, high: bool, wait: u64) -> &mut Self {
        self.change(wait, |levels| levels.stb = high)
    }

    pub fn clk(&mut self, high: bool, wait: u64) -> &mut Self {
        self.change(wait, |levels| levels.clk = high)
    }

    pub fn dio(&mut self, high: bool, wait: u64) -> &mut Self {
        self.change(wait, |levels| levels.dio = high)
    }

    /// Data changes in the sample in which CLK falls.
    pub fn bits(&mut self, bits: impl IntoIterator<Item = bool>) -> &mut Self {
        let half = self.half;
        for bit in bits {
            self.clk(false, 0).dio(bit, half).clk(true, half);
        }
        self
    }

    pub fn strobed(&mut self, bits: impl IntoIterator<Item = bool>) -> &mut Self {
        self.stb(false, HALF).bits(bits).stb(true, HALF)
    }

    pub fn start(&mut self) -> &mut Self {
        self.dio(false, HALF)
    }

    pub fn stop(&mut self) -> &mut Self {
        self.bits([false]).dio(true, HALF)
    }

    /// Bytes with a low ninth bit each. `order` gives a byte's bits.
    pub fn acked<I>(&mut self, bytes: &[u8], order: fn(u8) -> I) -> &mut Self
    where
        I: Iterator<Item = bool>,
    {
        self.bits(bytes.iter().flat_map(|byte| order(*byte).chain([false])))
    }

    pub fn feed(&self, mut decoder: Decoder) -> Report {
        for (at, levels) in &self.samples {
            decoder.sample(*at, *levels);
        }
        decoder.finish(self.now);
        Report::of(decoder)
    }

    pub fn read_as(&self, chip: Chip) -> Report {
        self.feed(Decoder::new(chip))
    }

    /// The capture of an analyser that started at this sample.
    pub fn starting_at(&self, sample: usize) -> Self {
        Self {
            samples: self.samples[sample..].to_vec(),
            ..*self
        }
    }
}
