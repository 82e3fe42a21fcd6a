//! The edges that begin and end a frame: those of the strobe, and those of DIO.

use super::{Answer, Clocked, Framing, Transfer};
use crate::decode::bits::Bits;
use crate::decode::reader::Reader;
use crate::time::Ns;
use crate::violation::Rule;

impl Clocked {
    pub fn on_strobe(&mut self, now: Ns, high: bool, reader: &mut Reader) -> Answer {
        let Framing::Strobe {
            pulse_ns,
            after_clock_ns,
        } = self.framing
        else {
            return Answer::Unchanged;
        };
        let events = reader.events();
        if !high {
            events.require(now, Rule::StrobePulse, self.ended_at, pulse_ns);
            self.begin(now, reader);
        } else if self.in_frame {
            let rose_at = self.transfer.rose_at;
            events.require(now, Rule::ClockToStrobe, rose_at, after_clock_ns);
            return self.end(now, reader);
        }
        Answer::Unchanged
    }

    /// A chip does not take its own ACK or key bit for a start or a stop.
    pub fn on_data_from_chip(&mut self, now: Ns) {
        self.dio_changed_at = Some(now);
    }

    pub fn on_data(&mut self, now: Ns, high: bool, clk_high: bool, reader: &mut Reader) -> Answer {
        self.dio_changed_at = Some(now);
        let mut answer = Answer::Unchanged;
        let events = reader.events();
        match self.framing {
            Framing::StartStop { least_ns } if clk_high => {
                if !high {
                    let since = self.clk_rose_at.max(self.ended_at);
                    events.require(now, Rule::StartSetup, since, least_ns);
                    if self.limits.bus_free_ns > least_ns && !self.in_frame {
                        let free_ns = self.limits.bus_free_ns;
                        events.require(now, Rule::StartSetup, self.ended_at, free_ns);
                    }
                } else if self.in_frame {
                    events.require(now, Rule::StopSetup, self.transfer.rose_at, least_ns);
                }
                if self.in_frame {
                    answer = self.end(now, reader);
                }
                if !high {
                    self.begin(now, reader);
                }
            }
            _ if self.in_frame => {
                let sampled_at = self.transfer.sampled_at;
                events.require(now, Rule::Hold, sampled_at, self.limits.hold_ns);
            }
            _ => {}
        }
        answer
    }

    pub fn begin(&mut self, now: Ns, reader: &mut Reader) {
        self.in_frame = true;
        self.transfer = Transfer {
            started_at: Some(now),
            ..Transfer::default()
        };
        reader.begin(now);
    }

    pub fn end(&mut self, now: Ns, reader: &mut Reader) -> Answer {
        let count = match (self.framing, self.transfer.clocks) {
            // The first clock of a byte is the one that a stop needs.
            (Framing::StartStop { .. }, 1 | 9) => 0,
            (_, clocks) => clocks,
        };
        let (byte, order) = (self.transfer.byte, self.order);
        reader.end(now, Bits { byte, count, order });
        (self.in_frame, self.ended_at) = (false, Some(now));
        Answer::Release
    }
}
