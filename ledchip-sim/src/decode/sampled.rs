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
/// A stop and a start keep CLK high for at least this share of its usual span, in percent.
const SHORTEST_PAUSE: Ns = 150;
/// A CLK that stays high for this share has surely seen a stop.
const SURE_PAUSE: Ns = 400;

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
    clk_changed_at: Option<Ns>,
    /// How long CLK was last low, and last high.
    clk_spans: [Option<Ns>; 2],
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
        let both_fall = old.clk && !new.clk && old.dio && !new.dio;
        let clk_first = old.clk && !new.clk && !(both_fall && self.may_be_start(now, bus));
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

    /// Whether CLK and DIO, falling in one sample, are a start and not a bit.
    fn may_be_start(&self, now: Ns, bus: &Clocked) -> bool {
        let is_idle = !bus.is_in_frame() || self.doubtful_stop.is_some() && !bus.is_in_ack();
        is_idle && !bus.has_strobe() && self.has_paused(now, SHORTEST_PAUSE)
    }

    /// Whether CLK has stood still for more than `percent` of its usual span.
    fn has_paused(&self, now: Ns, percent: Ns) -> bool {
        let usual = self.clk_spans[0].max(self.clk_spans[1]);
        let known = self.clk_changed_at.zip(usual);
        known.is_some_and(|(since, usual)| now - since > usual.saturating_mul(percent) / 100)
    }

    fn on_clock(&mut self, now: Ns, high: bool, dio: bool, bus: &mut Clocked, to: &mut Reader) {
        if self.doubtful_stop.is_some() {
            let is_first = self.kept_edges.is_empty() && !bus.is_in_ack();
            let is_full = self.kept_edges.len() == MAX_KEPT_EDGES;
            if is_full || is_first && self.has_paused(now, SURE_PAUSE) {
                self.confirm_stop(bus, to);
            }
        }
        let since = self.clk_changed_at.replace(now);
        self.clk_spans[usize::from(!high)] = since.map(|since| now - since);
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
