//! Turns the samples of a logic analyser into edges for a clocked receiver.
//!
//! An analyser knows less than the chip does. It cannot order the edges of one sample, and it
//! cannot tell a stop from the end of an ACK, or from a slow DIO that is still rising when CLK is
//! high already. So a stop counts only once what follows bears it out: after a real one, DIO next
//! falls for a start.

use super::clocked::Clocked;
use super::reader::Reader;
use crate::time::Ns;

/// How many edges of CLK are kept back while a stop is in doubt.
const MAX_KEPT_EDGES: usize = 4096;
/// A CLK that stays high this many times as long as it did before has seen a real stop.
const PAUSE_FACTOR: Ns = 4;

/// The levels of a chip's wires at one moment. A wire that the chip lacks is not looked at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Levels {
    /// Whether the strobe is high.
    pub stb: bool,
    /// Whether the clock is high.
    pub clk: bool,
    /// Whether the data line is high. It is the only wire of a UART chip.
    pub dio: bool,
}

impl Levels {
    /// Every wire high.
    pub const IDLE: Self = Self {
        stb: true,
        clk: true,
        dio: true,
    };
}

#[derive(Clone, Debug, Default)]
pub(super) struct Sampled {
    /// When DIO rose under a high CLK, while it is not known whether that was a stop.
    doubtful_stop: Option<Ns>,
    /// The edges of CLK since then. The first one falls.
    kept_edges: Vec<Ns>,
    clk_changed_at: Ns,
    /// How long CLK was last low, and last high.
    clk_spans: [Ns; 2],
}

impl Sampled {
    /// Orders the edges of one sample so that they make sense: data changes while CLK is low, and
    /// a frame encloses its clocks.
    #[inline]
    pub fn change(
        &mut self,
        now: Ns,
        old: Levels,
        new: Levels,
        bus: &mut Clocked,
        to: &mut Reader,
    ) {
        if old.stb && !new.stb {
            bus.on_strobe(now, false, to);
        }
        let is_idle = !bus.is_in_frame() || self.doubtful_stop.is_some();
        let may_be_start = is_idle && !bus.has_strobe() && self.kept_edges.len() % 2 == 0;
        let clk_first = old.clk && !new.clk && !(may_be_start && !bus.is_in_ack());
        if clk_first {
            self.on_clock(now, false, old.dio, bus, to);
        }
        if old.dio != new.dio {
            self.on_data(now, new.dio, old.clk && !clk_first, bus, to);
        }
        if old.clk != new.clk && !clk_first {
            self.on_clock(now, new.clk, new.dio, bus, to);
        }
        if !old.stb && new.stb {
            bus.on_strobe(now, true, to);
        }
    }

    /// Takes a stop that is still in doubt for a real one.
    pub fn confirm_stop(&mut self, bus: &mut Clocked, to: &mut Reader) {
        if let Some(at) = self.doubtful_stop.take() {
            bus.on_data(at, true, true, to);
            self.replay(bus, to);
        }
    }

    fn on_clock(&mut self, now: Ns, high: bool, dio: bool, bus: &mut Clocked, to: &mut Reader) {
        let span = now - self.clk_changed_at;
        if self.doubtful_stop.is_some() {
            let usual = self.clk_spans[0].max(self.clk_spans[1]);
            let has_paused = self.kept_edges.is_empty() && span / PAUSE_FACTOR > usual;
            if has_paused && !bus.is_in_ack() || self.kept_edges.len() == MAX_KEPT_EDGES {
                self.confirm_stop(bus, to);
            }
        }
        self.clk_spans[usize::from(!high)] = span;
        self.clk_changed_at = now;
        if self.doubtful_stop.is_some() {
            self.kept_edges.push(now);
        } else if high {
            bus.on_rising_clock(now, dio, false, to);
        } else {
            bus.on_falling_clock(now, to);
        }
    }

    fn on_data(&mut self, now: Ns, high: bool, clk: bool, bus: &mut Clocked, to: &mut Reader) {
        if clk {
            self.confirm_stop(bus, to);
        } else if let Some(at) = self.doubtful_stop.take() {
            bus.on_late_rise(at, to);
            self.replay(bus, to);
        }
        let is_inside = clk && bus.is_in_frame() && !bus.has_strobe() && bus.clocks() > 0;
        if is_inside && high {
            self.doubtful_stop = Some(now);
        } else if is_inside && bus.is_in_ack() {
            // An ACK that is late, or that the MCU has fought until now.
            bus.on_data_from_chip(now);
        } else {
            bus.on_data(now, high, clk, to);
        }
    }

    /// Hands over the edges that were kept back, during which DIO was high.
    fn replay(&mut self, bus: &mut Clocked, to: &mut Reader) {
        for (index, at) in self.kept_edges.drain(..).enumerate() {
            if index % 2 == 0 {
                bus.on_falling_clock(at, to);
            } else {
                bus.on_rising_clock(at, true, false, to);
            }
        }
    }
}
