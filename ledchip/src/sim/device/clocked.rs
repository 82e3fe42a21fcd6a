//! The receiver of three-wire and two-wire chips: it times every edge, and shifts bits.

use std::collections::VecDeque;
use std::vec::Vec;

use ledchip_model::chip::{Ack, BitOrder, Bus, Clock};

use super::logic::Logic;
use crate::sim::line::Line;
use crate::sim::{NEVER, Ns, Rule};

/// What frames a transfer, with the limits that go with it.
#[derive(Clone, Copy, Debug)]
enum Framing {
    Strobe { pulse_ns: u32, after_clock_ns: u32 },
    StartStop { least_ns: u32 },
}

/// A frame under way.
#[derive(Debug, Default)]
struct Transfer {
    /// The rising clocks of this byte so far, the ninth included.
    clocks: u8,
    byte: u8,
    /// The key bytes, from when the chip has understood the read command.
    keys: Option<Vec<u8>>,
    /// How many bytes the chip has sent, from when the read command is over.
    replied: Option<usize>,
    started_at: Option<Ns>,
    rose_at: Option<Ns>,
    fell_at: Option<Ns>,
    /// The last rising clock, if the chip took a bit at it.
    sampled_at: Option<Ns>,
    /// The read command's eighth rising clock, until the reply starts.
    asked_at: Option<Ns>,
    /// Whether the MCU pulled DIO low at the last rising clock of a key bit.
    held_low: bool,
}

#[derive(Debug)]
pub struct Clocked {
    limits: Clock,
    framing: Framing,
    bit_order: BitOrder,
    ack: Option<Ack>,
    ack_after_keys: bool,
    ack_pulse_ns: u32,
    output_delay: Ns,
    in_frame: bool,
    transfer: Transfer,
    clk_rose_at: Option<Ns>,
    dio_changed_at: Option<Ns>,
    ended_at: Option<Ns>,
    /// When the chip is going to pull DIO low, or let it go.
    outputs: VecDeque<(Ns, bool)>,
}

impl Clocked {
    pub fn new(bus: &Bus, output_delay: Option<Ns>) -> Self {
        let plain = |limits: &Clock, bit_order, framing| Self {
            limits: limits.clone(),
            framing,
            bit_order,
            ack: None,
            ack_after_keys: false,
            ack_pulse_ns: 0,
            output_delay: output_delay.unwrap_or(limits.output_delay_ns.into()),
            in_frame: false,
            transfer: Transfer::default(),
            clk_rose_at: None,
            dio_changed_at: None,
            ended_at: None,
            outputs: VecDeque::new(),
        };
        match *bus {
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
                plain(clock, bit_order, framing)
            }
            Bus::TwoWire {
                bit_order,
                ref clock,
                ack,
                ack_after_keys,
                ack_pulse_ns,
                start_stop_ns: least_ns,
            } => Self {
                ack,
                ack_after_keys,
                ack_pulse_ns,
                ..plain(clock, bit_order, Framing::StartStop { least_ns })
            },
            Bus::Uart { .. } => unreachable!("a UART has no clock"),
        }
    }

    pub fn is_in_frame(&self) -> bool {
        self.in_frame
    }

    pub fn next_output_at(&self) -> Ns {
        self.outputs.front().map_or(NEVER, |(at, _)| *at)
    }

    pub fn take_output(&mut self) -> Option<bool> {
        self.outputs.pop_front().map(|(_, pulling)| pulling)
    }

    pub fn on_strobe(&mut self, now: Ns, high: bool, logic: &mut Logic) {
        let Framing::Strobe {
            pulse_ns,
            after_clock_ns,
        } = self.framing
        else {
            return;
        };
        if !high {
            (logic.log).require(now, Rule::StrobePulse, self.ended_at, pulse_ns);
            self.begin(now, logic);
        } else if self.in_frame {
            let rose_at = self.transfer.rose_at;
            (logic.log).require(now, Rule::ClockToStrobe, rose_at, after_clock_ns);
            self.end(now, self.transfer.clocks != 0, logic);
        }
    }

    pub fn on_data(&mut self, now: Ns, dio: &Line, clk_high: bool, logic: &mut Logic) {
        self.dio_changed_at = Some(now);
        // A chip does not take its own ACK or key bit for a start or a stop.
        if dio.moved_by_chip {
            return;
        }
        match self.framing {
            Framing::StartStop { least_ns } if clk_high => {
                if !dio.high {
                    let since = self.clk_rose_at.max(self.ended_at);
                    logic.log.require(now, Rule::StartSetup, since, least_ns);
                } else if self.in_frame {
                    let since = self.transfer.rose_at;
                    logic.log.require(now, Rule::StopSetup, since, least_ns);
                }
                if self.in_frame {
                    // The first clock of a byte is the one that a stop needs.
                    self.end(now, (2..=8).contains(&self.transfer.clocks), logic);
                }
                if !dio.high {
                    self.begin(now, logic);
                }
            }
            _ if self.in_frame => {
                let sampled_at = self.transfer.sampled_at;
                (logic.log).require(now, Rule::Hold, sampled_at, self.limits.hold_ns);
            }
            _ => {}
        }
    }

    pub fn on_rising_clock(&mut self, now: Ns, dio: &Line, pulling: bool, logic: &mut Logic) {
        self.clk_rose_at = Some(now);
        if !self.in_frame {
            return;
        }
        let is_key_bit = self.key_bit().is_some();
        let (transfer, limits, log) = (&mut self.transfer, &self.limits, &mut logic.log);
        let (rule, hz) = match is_key_bit && limits.max_read_hz < limits.max_hz {
            true => (Rule::ReadClockRate, limits.max_read_hz),
            false => (Rule::ClockRate, limits.max_hz),
        };
        log.require(now, rule, transfer.rose_at, 1_000_000_000 / hz);
        log.require(now, Rule::ClockLow, transfer.fell_at, limits.pulse_ns);
        (transfer.rose_at, transfer.sampled_at) = (Some(now), None);
        transfer.held_low = is_key_bit && dio.mcu.is_low();

        if transfer.clocks < 8 && transfer.replied.is_none() {
            if dio.is_undecided(now) || (pulling && !dio.mcu.is_low()) {
                log.report(now, Rule::UndecidedLevel);
            } else {
                log.require(now, Rule::Setup, self.dio_changed_at, limits.setup_ns);
            }
            transfer.sampled_at = Some(now);
            transfer.byte |= u8::from(dio.high) << position(self.bit_order, transfer.clocks);
        }
        transfer.clocks += 1;

        match (self.framing, transfer.clocks) {
            (Framing::Strobe { .. }, 8) => {
                self.finish_byte(now, logic);
                self.next_byte();
            }
            (_, 9) if self.ack == Some(Ack::UntilRise) => self.release(now),
            _ => {}
        }
    }

    pub fn on_falling_clock(&mut self, now: Ns, logic: &mut Logic) {
        if !self.in_frame {
            return;
        }
        let (transfer, limits, log) = (&mut self.transfer, &self.limits, &mut logic.log);
        log.require(now, Rule::ClockHigh, transfer.rose_at, limits.pulse_ns);
        if let Framing::StartStop { least_ns } = self.framing {
            log.require(now, Rule::StartHold, transfer.started_at.take(), least_ns);
        }
        // Reported only now, because a low DIO at a rising clock may be the start of a stop.
        if core::mem::take(&mut transfer.held_low) {
            log.report(now, Rule::DioHeldInReply);
        }
        transfer.fell_at = Some(now);

        let mut acknowledges = false;
        match transfer.clocks {
            8 => {
                let is_due = transfer.replied.is_none() || self.ack_after_keys;
                let pulls = matches!(self.ack, Some(Ack::UntilRise | Ack::UntilFall));
                acknowledges = is_due && pulls && logic.is_awake();
                self.finish_byte(now, logic);
                if self.ack.is_none() {
                    self.next_byte();
                }
            }
            9 => {
                log.require(now, Rule::AckPulse, transfer.rose_at, self.ack_pulse_ns);
                self.next_byte();
            }
            _ => {}
        }

        let key_bit = self.key_bit();
        if key_bit.is_some() {
            let asked_at = self.transfer.asked_at.take();
            (logic.log).require(now, Rule::ReadWait, asked_at, self.limits.read_wait_ns);
        }
        let pulling = acknowledges || key_bit == Some(false);
        self.outputs.push_back((now + self.output_delay, pulling));
    }

    /// The level that the chip sends at the next rising clock, if that is one of a key bit.
    fn key_bit(&self) -> Option<bool> {
        let transfer = &self.transfer;
        let byte = transfer.keys.as_ref()?.get(transfer.replied?)?;
        (transfer.clocks < 8).then(|| byte >> position(self.bit_order, transfer.clocks) & 1 == 1)
    }

    fn finish_byte(&mut self, now: Ns, logic: &mut Logic) {
        let transfer = &mut self.transfer;
        if let Some(replied) = &mut transfer.replied {
            if Some(*replied) == transfer.keys.as_ref().map(Vec::len) {
                logic.log.report(now, Rule::ExtraByte);
            }
            *replied += 1;
        } else {
            transfer.keys = logic.receive(now, transfer.byte);
            transfer.asked_at = transfer.rose_at;
        }
    }

    fn next_byte(&mut self) {
        let transfer = &mut self.transfer;
        (transfer.clocks, transfer.byte) = (0, 0);
        if transfer.keys.is_some() {
            transfer.replied.get_or_insert(0);
        }
    }

    fn begin(&mut self, now: Ns, logic: &mut Logic) {
        self.in_frame = true;
        self.transfer = Transfer {
            started_at: Some(now),
            ..Transfer::default()
        };
        logic.begin_frame(now);
    }

    fn end(&mut self, now: Ns, inside_byte: bool, logic: &mut Logic) {
        let mut reply = self.transfer.keys.take().unwrap_or_default();
        reply.resize(self.transfer.replied.unwrap_or(0), 0xFF);
        logic.end_frame(now, &reply, inside_byte);
        (self.in_frame, self.ended_at) = (false, Some(now));
        self.release(now);
    }

    fn release(&mut self, now: Ns) {
        self.outputs.clear();
        self.outputs.push_back((now, false));
    }
}

/// The place in its byte of the bit that goes after `sent` others.
fn position(order: BitOrder, sent: u8) -> u8 {
    match order {
        BitOrder::LsbFirst => sent,
        BitOrder::MsbFirst => 7 - sent,
    }
}
