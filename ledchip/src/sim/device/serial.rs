//! The receiver of UART chips. It finds the bit time from the edges, since the chips follow a
//! wider range of rates than sampling at a fixed one could.

use std::vec::Vec;

use ledchip_model::chip::{Bus, Parity};

use super::logic::Logic;
use crate::sim::{NEVER, Ns, Rule};

/// How far from the boundary of two bits an edge may lie, in bits.
const JITTER: f64 = 0.2;

#[derive(Debug)]
pub struct Serial {
    /// When the line will have idled long enough, perhaps, to end the frame.
    pub deadline: Ns,
    baud: u32,
    baud_range: (u32, u32),
    parity: Parity,
    frame_gap: Ns,
    max_byte_gap: Ns,
    /// The times of the frame's edges. The first one falls.
    edges: Vec<Ns>,
}

/// One byte with its start, parity and stop bits.
struct Character {
    start: Ns,
    end: Ns,
    byte: u8,
    fault: Option<Rule>,
}

impl Serial {
    pub fn new(bus: &Bus) -> Self {
        let Bus::Uart {
            baud,
            baud_range,
            parity,
            frame_gap_ns,
            max_byte_gap_ns,
        } = *bus
        else {
            unreachable!("only a UART has a baud rate");
        };
        Self {
            deadline: NEVER,
            baud,
            baud_range,
            parity,
            frame_gap: frame_gap_ns.into(),
            max_byte_gap: max_byte_gap_ns.into(),
            edges: Vec::new(),
        }
    }

    pub fn on_edge(&mut self, now: Ns, high: bool) {
        if !(high && self.edges.is_empty()) {
            self.edges.push(now);
            self.deadline = if high { now + self.frame_gap } else { NEVER };
        }
    }

    pub fn on_idle(&mut self, now: Ns, logic: &mut Logic) {
        let bit = self.bit_time();
        let characters = self.decode(bit);
        let end = characters.last().map_or(now, |last| last.end);
        // A receiver takes the stop bit in its middle, and counts the gap from there.
        self.deadline = end - (bit / 2.0) as Ns + self.frame_gap;
        if self.deadline > now {
            return;
        }

        logic.begin_frame(self.edges[0]);
        if !self.judge(bit, &characters, logic) {
            logic.ignore_frame();
        }
        for character in &characters {
            logic.receive(now, character.byte);
        }
        logic.end_frame(end, &[], false);
        self.edges.clear();
        self.deadline = NEVER;
    }

    /// Reports what is wrong with a frame, and returns whether the chip can still read it.
    fn judge(&self, bit: f64, characters: &[Character], logic: &mut Logic) -> bool {
        let (slowest, fastest) = self.baud_range;
        let measured = bit.round() as Ns;
        let allowed = measured.clamp(
            1_000_000_000 / Ns::from(fastest),
            1_000_000_000_u64.div_ceil(slowest.into()),
        );
        if measured != allowed {
            (logic.log).report_time(self.edges[0], Rule::Baud, measured, allowed);
        }
        let mut idle_since = NEVER;
        for character in characters {
            let (at, limit) = (character.start, self.max_byte_gap);
            let gap = at.saturating_sub(idle_since);
            if gap > limit {
                logic.log.report_time(at, Rule::ByteGap, gap, limit);
            }
            if let Some(rule) = character.fault {
                logic.log.report_byte(at, rule, character.byte);
            }
            idle_since = character.end;
        }
        measured == allowed && characters.iter().all(|c| c.fault.is_none())
    }

    /// The first low period is a whole number of bits. Of the bit times that this allows, takes
    /// the one that explains the frame best, and then the one nearest to the nominal.
    fn bit_time(&self) -> f64 {
        let first_low = (self.edges[1] - self.edges[0]) as f64;
        let nominal = 1e9 / f64::from(self.baud);
        let badness = |bit: &f64| {
            let characters = self.decode(*bit);
            let misframed = characters.iter().any(|c| c.fault == Some(Rule::Framing));
            (misframed, ((bit / nominal).ln().abs() * 1e6) as u64)
        };
        let candidates = (1..self.bits()).map(|bits| first_low / f64::from(bits));
        candidates.min_by_key(badness).unwrap_or(nominal)
    }

    /// The length of a character.
    fn bits(&self) -> u32 {
        10 + u32::from(self.parity != Parity::None)
    }

    fn decode(&self, bit: f64) -> Vec<Character> {
        let mut characters = Vec::new();
        let mut rest = &self.edges[..];
        while let Some(&start) = rest.first() {
            let bits_in = |edge: &Ns| (edge - start) as f64 / bit;
            let edges_before = |n: u32| rest.partition_point(|e| bits_in(e) < f64::from(n) + 0.5);
            let is_high = |n: u32| edges_before(n) % 2 == 0;
            let stop = self.bits() - 1;
            let own = &rest[..edges_before(stop)];

            let byte: u8 = (0..8).map(|n| u8::from(is_high(n + 1)) << n).sum();
            let odd = (byte.count_ones() + u32::from(is_high(9))) % 2 == 1;
            let in_step = (own.iter().map(bits_in)).all(|at| (at - at.round()).abs() <= JITTER);
            let fault = match self.parity {
                _ if is_high(0) || !is_high(stop) || !in_step => Some(Rule::Framing),
                Parity::Odd if !odd => Some(Rule::Parity),
                Parity::Even if odd => Some(Rule::Parity),
                _ => None,
            };
            characters.push(Character {
                start,
                end: start + (bit * f64::from(self.bits())) as Ns,
                byte,
                fault,
            });
            // The next character starts at a falling edge.
            rest = &rest[own.len().next_multiple_of(2)..];
        }
        characters
    }
}
