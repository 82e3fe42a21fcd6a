//! A chip's start-up, as its driver puts it on simulated pins.

use std::time::Duration;

use anyhow::{Result, anyhow, ensure};
use ledchip::bus::{self, ThreeWire, TwoWire, Uart};
use ledchip::dynamic::{AnyBus, Chip, Driver};
use ledchip::sim::{Edge, Frame, Sim, Wire};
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

/// Starts the chip in its first mode. Self-timing would put its measuring in the picture.
fn flush(model: &Model, sim: &Sim<()>) -> Result<()> {
    let two_wire = || TwoWire::fixed(sim.clk(), sim.dio(), sim.delay());
    match (&model.bus, model.framing.i2c_addresses.first()) {
        (Bus::ThreeWire { .. }, _) => flush_on(
            model,
            ThreeWire::fixed(sim.stb(), sim.clk(), sim.dio(), sim.delay()),
        ),
        (Bus::TwoWire { .. }, None) => flush_on(model, two_wire()),
        (Bus::TwoWire { .. }, Some(address)) => flush_on(model, two_wire().with_address(*address)),
        (Bus::Uart { .. }, _) => flush_on(model, Uart::new(sim.uart(), sim.delay())),
    }
}

fn flush_on(model: &Model, bus: impl bus::Bus + AnyBus) -> Result<()> {
    let chip = Chip::from_model(model.clone());
    let flushed = Driver::with_mode(&chip, bus, &model.modes[0].name())?.flush();
    flushed.map_err(|error| anyhow!("{} does not start: {error}", model.name))
}

/// The first flush of a blank picture, in the chip's first mode.
pub fn start_up(chip: &Model) -> Result<Recording> {
    let sim = Sim::from_model(chip).build();
    flush(chip, &sim)?;
    let violations = sim.violations();
    ensure!(violations.is_empty(), "{}: {violations:?}", chip.name);

    let edges = sim.edges();
    let mut bytes = Vec::new();
    for frame in sim.frames() {
        let inside = edges
            .iter()
            .filter(|edge| (frame.start..=frame.end).contains(&edge.at));
        let address = chip
            .framing
            .i2c_addresses
            .first()
            .map(|address| address << 1);
        let starts = byte_starts(chip, &frame, inside);
        bytes.extend(
            starts
                .into_iter()
                .zip(address.into_iter().chain(frame.sent)),
        );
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

/// A byte begins with a falling clock, or with its start bit. A header counts as the first byte.
fn byte_starts<'a>(chip: &Model, sent: &Frame, frame: impl Iterator<Item = &'a Edge>) -> Vec<u64> {
    let bus = &chip.bus;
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
    let header = chip.framing.headers.map(|headers| {
        let has_data = sent.sent.len() > 1;
        if has_data {
            headers.ram
        } else {
            headers.command
        }
    });
    let first_clocks = header.map_or(clocks, |header| header.bit_count().into());
    let falls = falls(Wire::Clk, frame);
    let later = falls.iter().skip(first_clocks).step_by(clocks);
    falls.first().into_iter().chain(later).copied().collect()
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
