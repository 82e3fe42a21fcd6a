//! Loads a chip's lowered tables as the values that the macro would have printed.

use std::boxed::Box;
use std::sync::{Mutex, PoisonError};
use std::vec::Vec;

use ledchip_model::chip;
use ledchip_model::lower::chip as lower;

use super::Protocol;
use crate::bus::bit_bang::clock::Clock;
use crate::bus::{BitOrder, Link, NinthClock};
use crate::contract::{
    Addresses, Chain, Encoding, Extra, Field, Framing, Header, KeyLayout, KeyScan, Register,
    Startup,
};

/// A chip's tables. They are `'static`, as a [`Link`] must be.
pub(super) struct Tables {
    pub lowered: &'static lower::Tables,
    pub protocol: Protocol,
    pub link: Link,
    pub encoding: Encoding,
    pub registers: Vec<Register>,
    pub level_field: Field,
    /// One for each mode.
    pub startups: Vec<Startup>,
    pub key_scan: Option<KeyScan>,
}

impl Tables {
    /// Equal tables are loaded once, so a program that opens a file again and again does not grow.
    pub fn of(chip: &chip::Chip) -> &'static Self {
        static LOADED: Mutex<Vec<&Tables>> = Mutex::new(Vec::new());
        let lowered = lower::Tables::of(chip);
        let mut loaded = LOADED.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(tables) = loaded.iter().find(|tables| *tables.lowered == lowered) {
            return tables;
        }
        let tables = leak(Self::load(leak(lowered)));
        loaded.push(tables);
        tables
    }

    fn load(lowered: &'static lower::Tables) -> Self {
        let (registers, modes) = (lowered.registers.iter(), lowered.modes.iter());
        let scan = lowered.keys.as_ref();
        Self {
            lowered,
            protocol: protocol(lowered.protocol),
            link: link(&lowered.link),
            encoding: encoding(&lowered.encoding),
            registers: registers
                .map(|it| Register::new(it.value, it.is_in_use))
                .collect(),
            level_field: Field {
                register: lowered.level_field.register,
                mask: lowered.level_field.mask,
            },
            startups: modes.map(|mode| startup(&mode.startup)).collect(),
            key_scan: scan.map(|scan| key_scan(scan, &lowered.read_link)),
        }
    }
}

fn leak<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

fn protocol(protocol: lower::Protocol) -> Protocol {
    match protocol {
        lower::Protocol::ThreeWireChip => Protocol::ThreeWireChip,
        lower::Protocol::ThreeWireChain => Protocol::ThreeWireChain,
        lower::Protocol::ThreeWireBitsChip => Protocol::ThreeWireBitsChip,
        lower::Protocol::TwoWireChip => Protocol::TwoWireChip,
        lower::Protocol::TwoWireAckChip => Protocol::TwoWireAckChip,
        lower::Protocol::I2cLikeChip => Protocol::I2cLikeChip,
        lower::Protocol::AddressedI2cChip => Protocol::AddressedI2cChip,
        lower::Protocol::UartChip => Protocol::UartChip,
    }
}

fn link(link: &'static lower::Link) -> Link {
    let framing = Framing {
        bit_order: match link.bit_order {
            chip::BitOrder::LsbFirst => BitOrder::LsbFirst,
            chip::BitOrder::MsbFirst => BitOrder::MsbFirst,
        },
        ninth_clock: match link.ninth_clock {
            lower::NinthClock::None => NinthClock::None,
            lower::NinthClock::Silent => NinthClock::Silent,
            lower::NinthClock::Ack => NinthClock::Ack,
        },
        header: link.header.map(|header| Header {
            fixed_bits: header.fixed_bits,
            shift: header.shift,
            bit_count: header.bit_count,
        }),
        bits_per_address: link.bits_per_address,
        i2c_addresses: &link.i2c_addresses,
        ack_pulse_ns: link.ack_pulse_ns,
        output_delay_ns: link.output_delay_ns,
        read_wait_ns: link.read_wait_ns,
        clock_to_strobe_ns: link.clock_to_strobe_ns,
        frame_gap_ns: link.frame_gap_ns,
        uart_byte_ns: link.uart_byte_ns,
    };
    let least = link.clock;
    let clock = Clock::within(least.period_ns, least.low_ns, least.high_ns, least.setup_ns);
    Link::from_parts(leak(framing), leak(clock))
}

fn encoding(encoding: &'static lower::Encoding) -> Encoding {
    Encoding {
        power_on_ms: encoding.power_on_ms,
        before_write: encoding.before_write,
        addresses: match encoding.addresses {
            lower::Addresses::Linear { first, step } => Addresses::Linear { first, step },
            lower::Addresses::Table(ref commands) => Addresses::Table(commands),
        },
        lookahead: encoding.lookahead,
        breaks: &encoding.breaks,
        ram_link: encoding.ram_link.as_ref().map(link),
        chain: encoding.chain.map(|chain| Chain {
            length: chain.length,
            bytes_per_chip: chain.bytes_per_chip,
            filler: chain.filler,
        }),
        control_opcode: encoding.control_opcode,
        off_mask: encoding.off_mask,
        off_bits: encoding.off_bits,
        control_first: encoding.control_first,
        starts_again_after_off: encoding.starts_again_after_off,
    }
}

fn startup(startup: &lower::Startup) -> Startup {
    let extras = startup.extras.iter().map(|extra| match *extra {
        lower::Extra::Command(command) => Extra::Command(command),
        lower::Extra::WithArgument(command, argument) => Extra::WithArgument(command, argument),
        lower::Extra::ControlOff => Extra::ControlOff,
        lower::Extra::Register {
            index,
            opcode,
            mode_bits,
        } => Extra::Register {
            index,
            opcode,
            mode_bits,
        },
    });
    Startup {
        extras: extras.collect::<Vec<_>>().leak(),
        before_ram: startup.before_ram,
        before_control: startup.before_control,
        unused_bytes: startup.unused_bytes,
    }
}

fn key_scan(scan: &'static lower::KeyScan, read_link: &'static lower::Link) -> KeyScan {
    KeyScan {
        link: link(read_link),
        opcode: scan.opcode,
        layout: match scan.layout {
            lower::KeyLayout::Bits { keys, zeros } => KeyLayout::Bits { keys, zeros },
            lower::KeyLayout::Codes {
                ref codes,
                idle_mask,
                idle_bits,
            } => KeyLayout::Codes {
                codes,
                idle_mask,
                idle_bits,
            },
        },
        between_reads: scan.between_reads,
        rescan_ms: scan.rescan_ms,
    }
}
