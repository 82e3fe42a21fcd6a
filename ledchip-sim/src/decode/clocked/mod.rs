//! The receiver of three-wire and two-wire chips: it times every edge, and shifts bits.

mod bytes;
mod frames;

use ledchip_model::chip::{Ack, BitOrder, Bus, Chip, Clock};

use crate::time::Ns;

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

    fn pulls_ack(&self) -> bool {
        matches!(self.ack, Some(Ack::UntilRise | Ack::UntilFall))
    }
}
