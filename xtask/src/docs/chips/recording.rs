//! A chip's start-up, as its generated driver puts it on simulated pins.

use std::time::Duration;

use anyhow::{Context, Result, ensure};
use ledchip::bus::{self, Carries, ThreeWire, TwoWire, Uart};
use ledchip::sim::{Edge, Sim, Wire};
use ledchip::{Chip, Driver, Mode};
use ledchip_model::chip::{Bus, Chip as Model};

/// Times are nanoseconds from power-on.
pub struct Recording {
    pub traces: Vec<Trace>,
    /// Each byte, and the time of the edge that begins it.
    pub bytes: Vec<(u64, u8)>,
    pub bit_ns: u64,
}

/// One wire, which is high at first.
pub struct Trace {
    pub name: &'static str,
    /// Each time, and whether the wire is high from then.
    pub edges: Vec<(u64, bool)>,
}

/// Self-timing would put its measuring in the picture.
macro_rules! fixed_bus {
    (ThreeWire, $sim:ident) => {
        ThreeWire::fixed($sim.stb(), $sim.clk(), $sim.dio(), $sim.delay())
    };
    (TwoWire, $sim:ident) => {
        TwoWire::fixed($sim.clk(), $sim.dio(), $sim.delay())
    };
    (Uart, $sim:ident) => {
        Uart::new($sim.uart(), $sim.delay())
    };
}

macro_rules! flush_by_name {
    ($(($chip:ident, $mode:ident, $bus:ident))*) => {
        /// `None` if this build of `ledchip` has no such chip.
        fn flush_by_name(name: &str, sim: &Sim<()>) -> Option<Result<()>> {
            use ledchip::chips::*;
            $(if name == $chip::Chip::NAME {
                return Some(flush::<$chip::Chip, $chip::$mode, _>(fixed_bus!($bus, sim)));
            })*
            None
        }
    };
}

ledchip_test_macros::with_chips!(flush_by_name);

fn flush<C: Chip, M: Mode<C>, B: bus::Bus + Carries<C::Protocol>>(bus: B) -> Result<()> {
    let flushed = Driver::<C, B, M>::new(bus, M::default()).flush();
    flushed.map_err(|error| anyhow::anyhow!("{} does not start: {error}", C::NAME))
}

/// The first flush of a blank picture, in the chip's first mode.
pub fn start_up(chip: &Model) -> Result<Recording> {
    let sim = Sim::from_model(chip).build();
    flush_by_name(&chip.name, &sim).with_context(|| format!("no driver for {}", chip.name))??;
    let violations = sim.violations();
    ensure!(violations.is_empty(), "{}: {violations:?}", chip.name);

    let edges = sim.edges();
    let mut bytes = Vec::new();
    for frame in sim.frames() {
        let inside = edges
            .iter()
            .filter(|edge| (frame.start..=frame.end).contains(&edge.at));
        bytes.extend(byte_starts(&chip.bus, inside).into_iter().zip(frame.sent));
    }
    let wires = [("STB", Wire::Stb), ("CLK", Wire::Clk), ("DIO", Wire::Dio)];
    let traces = wires.into_iter().map(|(name, wire)| {
        let own = edges.iter().filter(|edge| edge.wire == wire);
        let edges = own.map(|edge| (nanoseconds(edge.at), edge.high)).collect();
        Trace { name, edges }
    });
    Ok(Recording {
        traces: traces.filter(|trace| !trace.edges.is_empty()).collect(),
        bytes,
        bit_ns: bit_time(&chip.bus, &edges),
    })
}

fn nanoseconds(time: Duration) -> u64 {
    time.as_nanos() as u64
}

fn falls<'a>(wire: Wire, edges: impl IntoIterator<Item = &'a Edge>) -> Vec<u64> {
    let falls = edges
        .into_iter()
        .filter(|edge| edge.wire == wire && !edge.high);
    falls.map(|edge| nanoseconds(edge.at)).collect()
}

/// A byte begins with a falling clock, or with its start bit.
fn byte_starts<'a>(bus: &Bus, frame: impl Iterator<Item = &'a Edge>) -> Vec<u64> {
    let clocks = match bus {
        Bus::TwoWire { ack: Some(_), .. } => 9,
        Bus::TwoWire { .. } | Bus::ThreeWire { .. } => 8,
        Bus::Uart { .. } => {
            // The start bit, the data and the parity bit may all begin with a fall.
            let mut starts = falls(Wire::Dio, frame);
            starts.dedup_by(|fall, start| *fall - *start < bit_time(bus, &[]) * 19 / 2);
            return starts;
        }
    };
    falls(Wire::Clk, frame)
        .into_iter()
        .step_by(clocks)
        .collect()
}

/// The median period of the clock.
fn bit_time(bus: &Bus, edges: &[Edge]) -> u64 {
    if let Bus::Uart { baud, .. } = bus {
        return 1_000_000_000 / u64::from(*baud);
    }
    let falls = falls(Wire::Clk, edges);
    let mut periods: Vec<_> = falls.windows(2).map(|pair| pair[1] - pair[0]).collect();
    periods.sort_unstable();
    periods[periods.len() / 2]
}
