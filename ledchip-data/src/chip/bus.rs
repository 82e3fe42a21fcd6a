//! The wires of a chip, and the limits on their timing.

/// How bytes reach the chip. Clocked times are at most 20 µs.
#[derive(Clone, Debug, PartialEq)]
pub enum Bus {
    /// STB, CLK and DIO. A frame is one low period of STB.
    ThreeWire {
        /// Which end of a byte goes first.
        bit_order: BitOrder,
        /// The limits on CLK and DIO.
        clock: Clock,
        /// The least time that STB is high between frames.
        strobe_pulse_ns: u32,
        /// The least time from the last rising clock to the rise of STB.
        clock_to_strobe_ns: u32,
    },
    /// CLK and DIO. A frame runs from a start to a stop condition.
    TwoWire {
        /// Which end of a byte goes first.
        bit_order: BitOrder,
        /// The limits on CLK and DIO.
        clock: Clock,
        /// What happens on the ninth clock, if there is one.
        ack: Option<Ack>,
        /// Whether the chip also acknowledges the key byte that it sent itself.
        ack_after_keys: bool,
        /// The least time that the ninth clock is high. Zero if it is like any other.
        ack_pulse_ns: u32,
        /// Setup and hold of start and stop: the data setup time, unless the file gives one.
        start_stop_ns: u32,
    },
    /// One input, with eight data bits and one stop bit. A frame ends when the line idles.
    Uart {
        /// The nominal rate, at least 1200.
        baud: u32,
        /// The slowest and the fastest rate that the chip follows.
        baud_range: (u32, u32),
        /// The parity bit.
        parity: Parity,
        /// The idle time that ends a frame, at most 50 ms.
        frame_gap_ns: u32,
        /// The longest idle time that is safe inside a frame.
        max_byte_gap_ns: u32,
    },
}

impl Bus {
    /// Whether the chip answers each byte with an ACK.
    pub fn acknowledges(&self) -> bool {
        let Self::TwoWire { ack, .. } = self else {
            return false;
        };
        matches!(ack, Some(Ack::UntilRise | Ack::UntilFall))
    }

    /// The limits on CLK and DIO, where the bus has them.
    pub fn clock(&self) -> Option<&Clock> {
        match self {
            Self::ThreeWire { clock, .. } | Self::TwoWire { clock, .. } => Some(clock),
            Self::Uart { .. } => None,
        }
    }
}

/// The limits that both clocked buses share.
#[derive(Clone, Debug, PartialEq)]
pub struct Clock {
    /// The fastest clock, at least 50 kHz.
    pub max_hz: u32,
    /// The fastest clock while keys are read: `max_hz`, unless the file gives one.
    pub max_read_hz: u32,
    /// The least time that CLK is low. It is enough for the high time too.
    pub pulse_ns: u32,
    /// The least time that CLK is high: `pulse_ns`, unless the file gives a shorter one.
    pub high_ns: u32,
    /// On a two-wire bus: the least time from a stop to the next start. Zero if there is no limit.
    pub bus_free_ns: u32,
    /// How long data is stable before the rising clock.
    pub setup_ns: u32,
    /// How long data is stable after it.
    pub hold_ns: u32,
    /// The least time from the read command's eighth rising clock to the reply's first falling one.
    pub read_wait_ns: u32,
    /// How long after a falling clock the chip may still hold DIO: 300 ns, unless the file gives one.
    pub output_delay_ns: u32,
}

/// Which end of a byte goes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BitOrder {
    /// Bit 0 first.
    LsbFirst,
    /// Bit 7 first.
    MsbFirst,
}

/// What a two-wire chip does on the ninth clock of a byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ack {
    /// It pulls DIO low from the eighth falling edge to the ninth rising one.
    UntilRise,
    /// It pulls DIO low from the eighth falling edge to the ninth falling one.
    UntilFall,
    /// It expects the clock, and leaves DIO alone.
    Silent,
}

/// The parity bit of a UART.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parity {
    /// No parity bit.
    None,
    /// An odd number of ones.
    Odd,
    /// An even number of ones.
    Even,
}
