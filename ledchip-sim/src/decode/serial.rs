//! The receiver of UART chips. It finds the bit time from the edges, since the chips follow a
//! wider range of rates than sampling at a fixed one could.

use ledchip_model::chip::{BitOrder, Bus, Parity};

use super::bits::Bits;
use super::reader::{MAX_FRAME_BYTES, Reader};
use crate::time::{NEVER, Ns};
use crate::violation::Rule;

/// How far from the boundary of two bits an edge may lie, in bits.
const JITTER: f64 = 0.2;

#[derive(Clone, Debug)]
pub(super) struct Serial {
    /// When the line will have idled long enough, perhaps, to end the frame.
    pub deadline: Ns,
    baud: u32,
    baud_range: (u32, u32),
    parity: Parity,
    frame_gap: Ns,
    max_byte_gap: Ns,
    /// The times of the frame's edges. The first one falls.
    edges: Vec<Ns>,
    /// When a capture began, until its first frame has ended.
    joined_at: Option<Ns>,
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
            joined_at: None,
        }
    }

    /// Says that a capture begins, perhaps inside a frame.
    pub fn join(&mut self, now: Ns) {
        self.joined_at = Some(now);
    }

    pub fn on_edge(&mut self, now: Ns, high: bool, reader: &mut Reader) {
        if high && self.edges.is_empty() {
            return;
        }
        self.edges.push(now);
        self.deadline = if high { now + self.frame_gap } else { NEVER };
        // A line that never idles must not take ever more memory.
        if high && self.edges.len() >= MAX_FRAME_BYTES {
            let bit = self.bit_time();
            self.end_frame(now, bit, &self.decode(bit), reader);
        }
    }

    pub fn on_deadline(&mut self, reader: &mut Reader) {
        let now = self.deadline;
        let bit = self.bit_time();
        let characters = self.decode(bit);
        let end = characters.last().map_or(now, |last| last.end);
        // A receiver takes the stop bit in its middle, and counts the gap from there.
        self.deadline = (end - (bit / 2.0) as Ns).saturating_add(self.frame_gap);
        if self.deadline <= now {
            self.end_frame(now, bit, &characters, reader);
        }
    }

    /// Reports the frame under way as a capture ends, without a byte that it ends inside.
    pub fn finish(&mut self, now: Ns, reader: &mut Reader) {
        let is_low = self.edges.len() % 2 == 1;
        if is_low {
            self.edges.push(now);
        }
        if self.edges.is_empty() {
            return;
        }
        let bit = self.bit_time();
        let mut characters = self.decode(bit);
        let is_cut = |last: &Character| is_low || last.end - bit as Ns > now;
        if characters.last().is_some_and(is_cut) {
            characters.pop();
            reader.miss_end();
        }
        self.end_frame(now, bit, &characters, reader);
    }

    fn end_frame(&mut self, now: Ns, bit: f64, characters: &[Character], reader: &mut Reader) {
        let start = self.edges[0];
        reader.begin(start);
        let may_have_begun = |joined_at| start - joined_at < self.frame_gap;
        let is_garbled =
            self.baud_limit(bit, 0).is_some() || characters.iter().any(|c| c.fault.is_some());
        if self.joined_at.is_some_and(may_have_begun) && is_garbled {
            reader.miss_start();
        } else if let Some(rule) = self.judge(bit, characters, reader) {
            reader.ignore(rule);
        }
        for character in characters {
            reader.receive(now, character.byte);
        }
        let end = characters.last().map_or(now, |last| last.end);
        reader.end(end, Bits::none(BitOrder::LsbFirst));
        self.edges.clear();
        (self.deadline, self.joined_at) = (NEVER, None);
    }

    /// The limit that this bit time misses by more than `slack`, if it misses one.
    fn baud_limit(&self, bit: f64, slack: Ns) -> Option<Ns> {
        let (slowest, fastest) = self.baud_range;
        let measured = bit.round() as Ns;
        let allowed = measured.clamp(
            1_000_000_000 / Ns::from(fastest),
            1_000_000_000_u64.div_ceil(slowest.into()),
        );
        (measured.abs_diff(allowed) > slack).then_some(allowed)
    }

    /// Reports what is wrong with a frame, and returns the first rule that makes it unreadable.
    fn judge(&self, bit: f64, characters: &[Character], reader: &mut Reader) -> Option<Rule> {
        let events = reader.events();
        let mut fault = None;
        if let Some(limit) = self.baud_limit(bit, events.slack) {
            events.report_time(self.edges[0], Rule::Baud, bit.round() as Ns, limit);
            fault = Some(Rule::Baud);
        }
        let mut idle_since = NEVER;
        for character in characters {
            let (at, limit) = (character.start, self.max_byte_gap);
            let gap = at.saturating_sub(idle_since);
            if gap > limit + events.slack {
                events.report_time(at, Rule::ByteGap, gap, limit);
            }
            if let Some(rule) = character.fault {
                events.report_byte(at, rule, character.byte);
            }
            fault = fault.or(character.fault);
            idle_since = character.end;
        }
        fault
    }

    /// The first low period is a whole number of bits. Of the bit times that this allows, takes
    /// the one that explains the frame best, and then the one nearest to the nominal.
    fn bit_time(&self) -> f64 {
        let first_low = (self.edges[1] - self.edges[0]).max(1) as f64;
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
                end: start.saturating_add((bit * f64::from(self.bits())) as Ns),
                byte,
                fault,
            });
            // The next character starts at a falling edge.
            rest = &rest[own.len().next_multiple_of(2)..];
        }
        characters
    }
}
