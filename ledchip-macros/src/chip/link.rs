//! What a bus must know of a chip.

use ledchip_model::chip::{Ack, BitOrder, Bus, Chip, Clock};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::tokens::{ident, number};

/// Start, eight data bits, parity and stop.
const UART_BITS_PER_BYTE: u32 = 11;
/// More than a bare line takes to fall, for which the buses do not wait.
const CLK_FALL_NS: u32 = 50;
const NS_PER_SECOND: u32 = 1_000_000_000;

/// The type in `bus::protocol` that says which buses can carry the chip.
pub fn protocol(chip: &Chip) -> Ident {
    ident(match chip.bus {
        Bus::ThreeWire { .. } => "ThreeWireChip",
        Bus::Uart { .. } => "UartChip",
        Bus::TwoWire { ack, .. } => match ack {
            None | Some(Ack::Silent) => "TwoWireChip",
            Some(_) if chip.is_like_i2c() => "I2cLikeChip",
            Some(_) => "TwoWireAckChip",
        },
    })
}

pub fn for_writes(chip: &Chip, runtime: &TokenStream) -> TokenStream {
    link(&chip.bus, |clock| period_ns(clock.max_hz), runtime)
}

pub fn for_reads(chip: &Chip, runtime: &TokenStream) -> TokenStream {
    let period = |clock: &Clock| match chip.bus {
        // The fall of the ninth clock starts the reply, so that clock must span the wait.
        Bus::TwoWire { .. } => period_ns(clock.max_read_hz).max(clock.read_wait_ns),
        _ => period_ns(clock.max_read_hz),
    };
    link(&chip.bus, period, runtime)
}

fn period_ns(hz: u32) -> u32 {
    NS_PER_SECOND.div_ceil(hz)
}

fn link(bus: &Bus, period: impl Fn(&Clock) -> u32, runtime: &TokenStream) -> TokenStream {
    let limits = (bus.clock()).map_or([0; 4], |clock| limits(bus, clock, period(clock)));
    let (limits, framing) = (limits.map(number), framing(bus, runtime));
    quote! {
        #runtime::bus::Link::from_parts(&#framing, &#runtime::__private::Clock::within(#(#limits),*))
    }
}

/// The least period, low time, high time and setup time.
fn limits(bus: &Bus, clock: &Clock, period: u32) -> [u32; 4] {
    let (mut low, mut high) = (clock.pulse_ns, clock.pulse_ns.max(clock.hold_ns));
    let mut setup = clock.setup_ns;
    if let Bus::TwoWire {
        start_stop_ns, ack, ..
    } = *bus
    {
        // A stop is set up for a high time, and held as a bit is set up. So is the next start.
        (high, setup) = (high.max(start_stop_ns), setup.max(start_stop_ns));
        // The ACK is sampled at the end of a low time.
        low = low.max(ack.map_or(0, |_| clock.output_delay_ns + CLK_FALL_NS));
    }
    [period, low, high, setup]
}

fn framing(bus: &Bus, runtime: &TokenStream) -> TokenStream {
    let (mut ack_pulse, mut clock_to_strobe, mut frame_gap) = (0, 0, 0);
    let (mut order, mut ninth) = (BitOrder::LsbFirst, None);
    match *bus {
        Bus::ThreeWire {
            bit_order,
            strobe_pulse_ns,
            clock_to_strobe_ns,
            ..
        } => (order, frame_gap, clock_to_strobe) = (bit_order, strobe_pulse_ns, clock_to_strobe_ns),
        Bus::TwoWire {
            bit_order,
            ack,
            ack_pulse_ns,
            ..
        } => (order, ninth, ack_pulse) = (bit_order, ack, ack_pulse_ns),
        // Many UARTs call themselves flushed while the last byte is still going out.
        Bus::Uart {
            frame_gap_ns,
            baud_range: (slowest, _),
            ..
        } => frame_gap = frame_gap_ns + (NS_PER_SECOND / slowest.max(50)) * UART_BITS_PER_BYTE,
    }
    let order = ident(match order {
        BitOrder::LsbFirst => "LsbFirst",
        BitOrder::MsbFirst => "MsbFirst",
    });
    let ninth = ident(match ninth {
        None => "None",
        Some(Ack::Silent) => "Silent",
        Some(Ack::UntilRise | Ack::UntilFall) => "Ack",
    });
    let (output_delay, read_wait) =
        (bus.clock()).map_or((0, 0), |clock| (clock.output_delay_ns, clock.read_wait_ns));
    let [ack_pulse, output_delay, read_wait] = [ack_pulse, output_delay, read_wait].map(number);
    let [clock_to_strobe, frame_gap] = [clock_to_strobe, frame_gap].map(number);
    quote! {
        #runtime::__private::Framing {
            bit_order: #runtime::bus::BitOrder::#order,
            ninth_clock: #runtime::bus::NinthClock::#ninth,
            header: None,
            bits_per_address: 8,
            i2c_addresses: &[],
            ack_pulse_ns: #ack_pulse,
            output_delay_ns: #output_delay,
            read_wait_ns: #read_wait,
            clock_to_strobe_ns: #clock_to_strobe,
            frame_gap_ns: #frame_gap,
        }
    }
}
