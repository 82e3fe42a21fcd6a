//! Plain bit-banging with every wait in a field, so that a test can spoil one at a time.

use std::time::Duration;

use embedded_hal::digital::{InputPin, OutputPin};
use ledchip::sim::Sim;

/// Waits in nanoseconds. The defaults are slow enough for every chip.
#[derive(Clone, Copy, Debug)]
pub struct Waits {
    pub low: u64,
    pub high: u64,
    /// The end of `low`, in which the data bit stands.
    pub setup: u64,
    /// The start of `high`, after which a three-wire master inverts the data bit.
    pub hold: u64,
    pub ninth_high: u64,
    /// From the last rising clock of a read command to the next falling one.
    pub read_wait: u64,
    pub after_start: u64,
    /// From the last rising clock to the stop, or to the rise of STB.
    pub before_end: u64,
    pub between_frames: u64,
}

impl Default for Waits {
    fn default() -> Self {
        Self {
            low: 10_000,
            high: 10_000,
            setup: 10_000,
            hold: u64::MAX,
            ninth_high: 10_000,
            read_wait: 10_000,
            after_start: 10_000,
            before_end: 10_000,
            between_frames: 10_000,
        }
    }
}

pub struct Master {
    pub sim: Sim<()>,
    pub waits: Waits,
    /// What is left of the high phase of the last clock.
    owed: u64,
    msb_first: bool,
}

impl Master {
    pub fn new(sim: &Sim<()>) -> Self {
        Self {
            sim: sim.clone(),
            waits: Waits::default(),
            owed: 0,
            msb_first: false,
        }
    }

    pub fn msb_first(sim: &Sim<()>) -> Self {
        Self {
            msb_first: true,
            ..Self::new(sim)
        }
    }

    pub fn wait(&self, ns: u64) {
        self.sim.advance(Duration::from_nanos(ns));
    }

    pub fn dio(&self, high: bool) {
        self.sim.dio().set_state(high.into()).unwrap();
    }

    pub fn clk(&self, high: bool) {
        self.sim.clk().set_state(high.into()).unwrap();
    }

    /// A falling and a rising clock. Returns DIO just before the rise.
    pub fn clock(&mut self, bit: bool) -> bool {
        let setup = self.waits.setup.min(self.waits.low);
        self.wait(self.owed);
        self.clk(false);
        self.wait(self.waits.low - setup);
        self.dio(bit);
        self.wait(setup);
        let level = self.sim.dio().is_high().unwrap();
        self.clk(true);
        self.owed = self.waits.high;
        if self.waits.hold < self.waits.high {
            self.wait(self.waits.hold);
            self.dio(!bit);
            self.owed -= self.waits.hold;
        }
        level
    }

    pub fn exchange(&mut self, byte: u8) -> u8 {
        let order = |byte: u8, reversed| if reversed { byte.reverse_bits() } else { byte };
        let byte = order(byte, self.msb_first);
        let bits = (0..8).map(|at| u8::from(self.clock(byte >> at & 1 == 1)) << at);
        order(bits.sum(), self.msb_first)
    }

    pub fn select(&mut self) {
        self.sim.stb().set_low().unwrap();
        self.owed = self.waits.after_start;
    }

    pub fn deselect(&mut self) {
        self.wait(self.waits.before_end);
        self.sim.stb().set_high().unwrap();
        self.wait(self.waits.between_frames);
    }

    pub fn three_wire(&mut self, frames: &[&[u8]]) {
        for frame in frames {
            self.select();
            for byte in *frame {
                self.exchange(*byte);
            }
            self.deselect();
        }
    }

    pub fn three_wire_keys(&mut self, count: usize) -> Vec<u8> {
        self.three_wire_read(0x42, count)
    }

    pub fn three_wire_read(&mut self, command: u8, count: usize) -> Vec<u8> {
        self.select();
        self.exchange(command);
        self.owed = self.waits.read_wait;
        let reply = (0..count).map(|_| self.exchange(0xFF)).collect();
        self.deselect();
        reply
    }

    pub fn start(&mut self) {
        self.dio(false);
        self.owed = self.waits.after_start;
    }

    pub fn stop(&mut self) {
        self.clock(false);
        self.wait(self.waits.before_end);
        self.dio(true);
        self.wait(self.waits.between_frames);
    }

    /// The ninth clock. Returns whether the chip acknowledged.
    pub fn ack(&mut self) -> bool {
        let level = self.clock(true);
        self.owed = self.waits.ninth_high;
        !level
    }

    /// Returns whether every byte was acknowledged.
    pub fn two_wire(&mut self, frames: &[&[u8]]) -> bool {
        let mut acknowledged = true;
        for frame in frames {
            self.start();
            for byte in *frame {
                self.exchange(*byte);
                acknowledged &= self.ack();
            }
            self.stop();
        }
        acknowledged
    }

    /// Returns the key byte, and whether the chip acknowledged that too.
    pub fn two_wire_keys(&mut self, command: u8) -> (u8, bool) {
        self.start();
        self.exchange(command);
        self.ack();
        let reply = (self.exchange(0xFF), self.ack());
        self.stop();
        reply
    }
}
