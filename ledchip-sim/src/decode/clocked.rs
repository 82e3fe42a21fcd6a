//! The receiver of three-wire and two-wire chips: it times every edge, and shifts bits.

use ledchip_model::chip::{Ack, BitOrder, Bus, Chip, Clock};

use super::bits::{Bits, position};
use super::reader::Reader;
use crate::time::Ns;
use crate::violation::Rule;

/// What the chip does to DIO because of an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Answer {
    Unchanged,
    /// It lets go at once.
    Release,
    /// After its output delay, it lets go for the next clock.
    Listen,
    /// After its output delay, it pulls DIO low.
    Ack,
    /// After its output delay, it sends this bit of this byte of its reply.
    ReplyBit {
        index: usize,
        bit: u8,
    },
}

/// What frames a transfer, with the limits that go with it.
#[derive(Clone, Copy, Debug)]
enum Framing {
    Strobe { pulse_ns: u32, after_clock_ns: u32 },
    StartStop { least_ns: u32 },
}

/// A frame under way.
#[derive(Clone, Debug, Default)]
struct Transfer {
    /// The rising clocks of this byte so far, the ninth included.
    clocks: u8,
    byte: u8,
    /// Whether this byte is the chip's.
    is_reply: bool,
    started_at: Option<Ns>,
    rose_at: Option<Ns>,
    fell_at: Option<Ns>,
    /// The last rising clock, if the chip took a bit at it.
    sampled_at: Option<Ns>,
    /// The read command's eighth rising clock, until the reply starts.
    asked_at: Option<Ns>,
}

#[derive(Clone, Debug)]
pub(super) struct Clocked {
    limits: Clock,
    period_ns: u32,
    read_period_ns: u32,
    framing: Framing,
    order: BitOrder,
    ack: Option<Ack>,
    ack_after_keys: bool,
    ack_pulse_ns: u32,
    in_frame: bool,
    transfer: Transfer,
    clk_rose_at: Option<Ns>,
    dio_changed_at: Option<Ns>,
    ended_at: Option<Ns>,
}

impl Clocked {
    /// `None` if the chip has no clock.
    pub fn new(chip: &Chip) -> Option<Self> {
        let plain = |limits: &Clock, order, framing| Self {
            limits: limits.clone(),
            period_ns: 1_000_000_000 / limits.max_hz,
            read_period_ns: 1_000_000_000 / limits.max_read_hz,
            framing,
            order,
            ack: None,
            ack_after_keys: false,
            ack_pulse_ns: 0,
            in_frame: false,
            transfer: Transfer::default(),
            clk_rose_at: None,
            dio_changed_at: None,
            ended_at: None,
        };
        match chip.bus {
            Bus::ThreeWire {
                bit_order,
                ref clock,
                strobe_pulse_ns: pulse_ns,
                clock_to_strobe_ns: after_clock_ns,
            } => {
                let framing = Framing::Strobe {
                    pulse_ns,
                    after_clock_ns,
                };
                Some(plain(clock, bit_order, framing))
            }
            Bus::TwoWire {
                bit_order,
                ref clock,
                ack,
                ack_after_keys,
                ack_pulse_ns,
                start_stop_ns: least_ns,
            } => Some(Self {
                ack: match ack {
                    Some(Ack::Silent) if chip.framing.ack_is_optional => Some(Ack::UntilRise),
                    _ => ack,
                },
                ack_after_keys,
                ack_pulse_ns,
                ..plain(clock, bit_order, Framing::StartStop { least_ns })
            }),
            Bus::Uart { .. } => None,
        }
    }

    pub fn has_strobe(&self) -> bool {
        matches!(self.framing, Framing::Strobe { .. })
    }

    pub fn is_in_frame(&self) -> bool {
        self.in_frame
    }

    /// How many rising clocks this byte has had, the ninth included.
    pub fn clocks(&self) -> u8 {
        self.transfer.clocks
    }

    /// Whether this is a ninth clock in which the chip may move DIO.
    pub fn is_in_ack(&self) -> bool {
        self.in_frame && self.transfer.clocks == 9 && self.pulls_ack()
    }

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

    /// Takes a rise of DIO under a high CLK for the level that CLK should have found.
    pub fn on_late_rise(&mut self, now: Ns, reader: &mut Reader) {
        let transfer = &mut self.transfer;
        if (1..=8).contains(&transfer.clocks) {
            transfer.byte |= 1 << position(self.order, transfer.clocks - 1);
            reader.events().report(now, Rule::UndecidedLevel);
        }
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

    fn pulls_ack(&self) -> bool {
        matches!(self.ack, Some(Ack::UntilRise | Ack::UntilFall))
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
