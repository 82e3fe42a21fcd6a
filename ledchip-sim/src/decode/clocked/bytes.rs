//! The edges of the clock, which shift bytes in and out.

use ledchip_model::chip::Ack;

use super::{Answer, Clocked, Framing};
use crate::decode::bits::position;
use crate::decode::reader::Reader;
use crate::time::Ns;
use crate::violation::Rule;

impl Clocked {
    /// `is_undecided` says that DIO has not reached the level that the MCU gave it.
    pub fn on_rising_clock(
        &mut self,
        now: Ns,
        dio_high: bool,
        is_undecided: bool,
        reader: &mut Reader,
    ) -> Answer {
        self.clk_rose_at = Some(now);
        if !self.in_frame {
            return Answer::Unchanged;
        }
        let is_slowed = self.read_period_ns > self.period_ns && self.reply_bit(reader).is_some();
        let (rule, period_ns) = if is_slowed {
            (Rule::ReadClockRate, self.read_period_ns)
        } else {
            (Rule::ClockRate, self.period_ns)
        };
        let (transfer, limits, events) = (&mut self.transfer, &self.limits, reader.events());
        events.require(now, rule, transfer.rose_at, period_ns);
        events.require(now, Rule::ClockLow, transfer.fell_at, limits.pulse_ns);
        (transfer.rose_at, transfer.sampled_at) = (Some(now), None);

        if transfer.clocks < 8 {
            transfer.byte |= u8::from(dio_high) << position(self.order, transfer.clocks);
            if !transfer.is_reply {
                if is_undecided {
                    events.report(now, Rule::UndecidedLevel);
                } else {
                    events.require(now, Rule::Setup, self.dio_changed_at, limits.setup_ns);
                }
                transfer.sampled_at = Some(now);
            }
        }
        transfer.clocks += 1;

        match (self.framing, transfer.clocks) {
            (Framing::Strobe { .. }, 8) => {
                self.finish_byte(now, reader);
                self.next_byte(reader);
            }
            (_, 9) => {
                if transfer.is_reply {
                    reader.take_mcu_ack(!dio_high);
                } else {
                    reader.count_ack(!dio_high);
                }
                if self.ack == Some(Ack::UntilRise) {
                    return Answer::Release;
                }
            }
            _ => {}
        }
        Answer::Unchanged
    }

    /// Takes a rise of DIO under a high CLK for the level that CLK should have found.
    pub fn on_late_rise(&mut self, now: Ns, reader: &mut Reader) {
        let transfer = &mut self.transfer;
        if (1..=8).contains(&transfer.clocks) {
            transfer.byte |= 1 << position(self.order, transfer.clocks - 1);
            reader.events().report(now, Rule::UndecidedLevel);
        }
    }

    pub fn on_falling_clock(&mut self, now: Ns, reader: &mut Reader) -> Answer {
        if !self.in_frame {
            return Answer::Unchanged;
        }
        let (transfer, events) = (&mut self.transfer, reader.events());
        events.require(now, Rule::ClockHigh, transfer.rose_at, self.limits.high_ns);
        if let Framing::StartStop { least_ns } = self.framing {
            events.require(now, Rule::StartHold, transfer.started_at.take(), least_ns);
        }
        transfer.fell_at = Some(now);

        match transfer.clocks {
            8 => {
                let is_due = !transfer.is_reply || self.ack_after_keys;
                self.finish_byte(now, reader);
                if self.ack.is_none() {
                    self.next_byte(reader);
                } else if is_due && self.pulls_ack() && reader.is_listening() {
                    return Answer::Ack;
                }
            }
            9 => {
                events.require(now, Rule::AckPulse, transfer.rose_at, self.ack_pulse_ns);
                self.next_byte(reader);
            }
            _ => {}
        }

        let Some(bit) = self.reply_bit(reader) else {
            return Answer::Listen;
        };
        let (asked_at, events) = (self.transfer.asked_at.take(), reader.events());
        events.require(now, Rule::ReadWait, asked_at, self.limits.read_wait_ns);
        bit
    }

    /// The bit that the chip sends at the next rising clock, if that is one of its reply.
    fn reply_bit(&self, reader: &Reader) -> Option<Answer> {
        if !self.transfer.is_reply || self.transfer.clocks >= 8 {
            return None;
        }
        Some(Answer::ReplyBit {
            index: reader.reply_index()?,
            bit: position(self.order, self.transfer.clocks),
        })
    }

    fn finish_byte(&mut self, now: Ns, reader: &mut Reader) {
        let transfer = &mut self.transfer;
        reader.receive(now, transfer.byte);
        if !transfer.is_reply {
            transfer.asked_at = transfer.rose_at;
        }
    }

    fn next_byte(&mut self, reader: &Reader) {
        let transfer = &mut self.transfer;
        (transfer.clocks, transfer.byte) = (0, 0);
        transfer.is_reply = reader.is_replying();
    }
}
