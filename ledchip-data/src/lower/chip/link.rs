//! What a bus must know of a chip.

use crate::chip::{self, Ack, BitOrder, Bus, Chip};

/// Start, eight data bits, parity and stop.
const UART_BITS_PER_BYTE: u32 = 11;
/// More than a bare line takes to fall, for which the buses do not wait.
const CLK_FALL_NS: u32 = 50;
const NS_PER_SECOND: u32 = 1_000_000_000;

/// The kinds of chip that buses tell apart. Each is named as its marker in `bus::protocol`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Protocol {
    ThreeWireChip,
    ThreeWireChain,
    ThreeWireBitsChip,
    TwoWireChip,
    TwoWireAckChip,
    I2cLikeChip,
    AddressedI2cChip,
    UartChip,
}

impl Protocol {
    pub(super) fn of(chip: &Chip) -> Self {
        match chip.bus {
            Bus::ThreeWire { .. } if chip.framing.headers.is_some() => Self::ThreeWireBitsChip,
            Bus::ThreeWire { .. } if chip.chain > 1 => Self::ThreeWireChain,
            Bus::ThreeWire { .. } => Self::ThreeWireChip,
            Bus::TwoWire { .. } if !chip.framing.i2c_addresses.is_empty() => Self::AddressedI2cChip,
            Bus::TwoWire { ack, .. } => match ack {
                None | Some(Ack::Silent) => Self::TwoWireChip,
                Some(_) if chip.is_like_i2c() => Self::I2cLikeChip,
                Some(_) => Self::TwoWireAckChip,
            },
            Bus::Uart { .. } => Self::UartChip,
        }
    }
}

/// The form and the limits of a frame. A time that does not apply to the chip is zero.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Link {
    pub bit_order: BitOrder,
    pub ninth_clock: NinthClock,
    pub header: Option<Header>,
    pub bits_per_address: u8,
    pub i2c_addresses: Vec<u8>,
    pub ack_pulse_ns: u16,
    pub output_delay_ns: u16,
    pub read_wait_ns: u16,
    pub clock_to_strobe_ns: u16,
    pub frame_gap_ns: u32,
    pub uart_byte_ns: u32,
    pub clock: Clock,
}

/// What follows the eighth bit of each byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum NinthClock {
    None,
    Silent,
    Ack,
}

/// The bits around a command byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Header {
    pub fixed_bits: u16,
    pub shift: u8,
    pub bit_count: u8,
}

/// The least times of a clock that keeps all the chip's limits on data, start, stop and ACK.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Clock {
    pub period_ns: u32,
    pub low_ns: u32,
    pub high_ns: u32,
    pub setup_ns: u32,
}

impl Link {
    pub(super) fn for_commands(chip: &Chip) -> Self {
        Self::new(chip, |clock| period_ns(clock.max_hz))
    }

    /// The link of the frames that write RAM, if it is not that of the other commands.
    pub(super) fn for_ram(chip: &Chip) -> Option<Self> {
        chip.framing.headers.map(|headers| Self {
            header: Some(Header::of(headers.ram)),
            ..Self::for_commands(chip)
        })
    }

    pub(super) fn for_reads(chip: &Chip) -> Self {
        Self::new(chip, |clock| match chip.bus {
            // The fall of the ninth clock starts the reply, so that clock must span the wait.
            Bus::TwoWire { .. } => period_ns(clock.max_read_hz).max(clock.read_wait_ns),
            _ => period_ns(clock.max_read_hz),
        })
    }

    fn new(chip: &Chip, period_ns: impl Fn(&chip::Clock) -> u32) -> Self {
        let (clock, headers) = (chip.bus.clock(), chip.framing.headers);
        let mut link = Self {
            bit_order: BitOrder::LsbFirst,
            ninth_clock: NinthClock::None,
            header: headers.map(|headers| Header::of(headers.command)),
            bits_per_address: chip.ram.counter.bits_per_address,
            i2c_addresses: chip.framing.i2c_addresses.clone(),
            ack_pulse_ns: 0,
            output_delay_ns: clock.map_or(0, |clock| short(clock.output_delay_ns)),
            read_wait_ns: clock.map_or(0, |clock| short(clock.read_wait_ns)),
            clock_to_strobe_ns: 0,
            frame_gap_ns: 0,
            uart_byte_ns: 0,
            clock: clock.map_or_else(Clock::default, |it| Clock::of(&chip.bus, it, period_ns(it))),
        };
        match chip.bus {
            Bus::ThreeWire {
                bit_order,
                strobe_pulse_ns,
                clock_to_strobe_ns,
                ..
            } => {
                link.bit_order = headers.map_or(bit_order, |headers| headers.data_bit_order);
                link.frame_gap_ns = strobe_pulse_ns;
                link.clock_to_strobe_ns = short(clock_to_strobe_ns);
            }
            Bus::TwoWire {
                bit_order,
                ack,
                ack_pulse_ns,
                ..
            } => {
                link.bit_order = bit_order;
                link.ack_pulse_ns = short(ack_pulse_ns);
                link.ninth_clock = match ack {
                    None => NinthClock::None,
                    Some(Ack::Silent) => NinthClock::Silent,
                    Some(_) if chip.framing.ack_is_optional => NinthClock::Silent,
                    Some(Ack::UntilRise | Ack::UntilFall) => NinthClock::Ack,
                };
            }
            Bus::Uart {
                frame_gap_ns,
                baud_range: (slowest, _),
                ..
            } => {
                link.uart_byte_ns = NS_PER_SECOND / slowest.max(50) * UART_BITS_PER_BYTE;
                // Many UARTs call themselves flushed while the last byte is still going out.
                link.frame_gap_ns = frame_gap_ns + link.uart_byte_ns;
            }
        }
        link
    }
}

impl Header {
    fn of(header: chip::Header) -> Self {
        let id_shift = header.code_bits + header.spare_bits;
        Self {
            fixed_bits: (u32::from(header.id) << id_shift) as u16,
            shift: header.spare_bits,
            bit_count: header.bit_count(),
        }
    }
}

impl Clock {
    fn of(bus: &Bus, limits: &chip::Clock, period_ns: u32) -> Self {
        let mut clock = Self {
            period_ns,
            low_ns: limits.pulse_ns,
            high_ns: limits.high_ns.max(limits.hold_ns),
            setup_ns: limits.setup_ns,
        };
        if let Bus::TwoWire {
            start_stop_ns, ack, ..
        } = *bus
        {
            // A stop is set up for a high time, and held as a bit is set up. So is the next start.
            clock.high_ns = clock.high_ns.max(start_stop_ns);
            clock.setup_ns = clock.setup_ns.max(start_stop_ns).max(limits.bus_free_ns);
            if ack.is_some() {
                // The ACK is sampled at the end of a low time.
                clock.low_ns = clock.low_ns.max(limits.output_delay_ns + CLK_FALL_NS);
            }
        }
        clock
    }
}

fn period_ns(hz: u32) -> u32 {
    NS_PER_SECOND.div_ceil(hz)
}

fn short(ns: u32) -> u16 {
    u16::try_from(ns).expect("the reader limits the times of a clocked bus")
}
