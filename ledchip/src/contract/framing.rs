//! The form of a frame, as the macro writes it for a [`Link`](crate::bus::Link).

use crate::bus::{BitOrder, NinthClock};

/// The facts behind the methods of [`Link`](crate::bus::Link).
#[derive(Debug)]
#[allow(missing_docs)]
pub struct Framing {
    pub bit_order: BitOrder,
    pub ninth_clock: NinthClock,
    pub header: Option<Header>,
    pub bits_per_address: u8,
    pub i2c_addresses: &'static [u8],
    pub ack_pulse_ns: u16,
    pub output_delay_ns: u16,
    pub read_wait_ns: u16,
    pub clock_to_strobe_ns: u16,
    pub frame_gap_ns: u32,
    /// How long a byte can take on a UART.
    pub uart_byte_ns: u32,
}

/// The bits around a command byte, on a chip whose frames are not whole bytes.
#[derive(Debug)]
pub struct Header {
    /// All of them, with the command byte at zero.
    pub fixed_bits: u16,
    /// How many follow the command byte.
    pub shift: u8,
    /// How many there are, with those of the command byte.
    pub bit_count: u8,
}
