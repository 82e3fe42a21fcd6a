//! Waveforms for tests: taken from the simulator or made by hand, and then spoiled as real ones are.

use ledchip_model::chip::Bus;
use ledchip_sim::{Sim, Wire};

/// Levels over time, with a bit for each channel.
#[derive(Clone, Debug)]
pub struct Trace {
    pub names: Vec<String>,
    /// The levels at the start, and after each change. Times are in nanoseconds.
    pub samples: Vec<(u64, u64)>,
}

impl Trace {
    /// Every channel starts high.
    pub fn new(names: &[&str]) -> Self {
        Self {
            names: names.iter().map(|name| name.to_string()).collect(),
            samples: vec![(0, (1 << names.len()) - 1)],
        }
    }

    pub fn of(sim: &Sim) -> Self {
        let mut trace = Self::new(wires_of(&sim.chip().bus));
        // A peripheral's last edge may still be on its way.
        sim.advance(std::time::Duration::from_millis(5));
        for edge in sim.edges() {
            let name = match edge.wire {
                Wire::Stb => "STB",
                Wire::Clk => "CLK",
                _ => "DIO",
            };
            trace.set_at(edge.at.as_nanos() as u64 + 10_000_000, name, edge.high);
        }
        trace
    }

    pub fn end(&self) -> u64 {
        self.samples.last().unwrap().0
    }

    /// Changes a channel some time after the last change.
    pub fn set(&mut self, after_ns: u64, name: &str, high: bool) {
        self.set_at(self.end() + after_ns, name, high);
    }

    fn set_at(&mut self, at: u64, name: &str, high: bool) {
        let bit = 1 << self.names.iter().position(|it| it == name).unwrap();
        let (last_at, levels) = *self.samples.last().unwrap();
        if last_at == at {
            self.samples.pop();
        }
        self.samples
            .push((at, if high { levels | bit } else { levels & !bit }));
    }

    /// The shortest time between two edges of the clock or of the strobe, if there is a clock.
    pub fn shortest_pulse(&self) -> Option<u64> {
        let shortest = |name: &str| {
            let bit = 1 << self.names.iter().position(|it| it == name)?;
            let pairs = self.samples.windows(2);
            let edges = pairs.filter(|pair| (pair[1].1 ^ pair[0].1) & bit != 0);
            let edges = Vec::from_iter(edges.map(|pair| pair[1].0));
            edges.windows(2).map(|it| it[1] - it[0]).min()
        };
        ["CLK", "STB"].into_iter().filter_map(shortest).min()
    }

    /// What an analyser with this sample period sees.
    pub fn sampled(mut self, period_ns: u64) -> Self {
        for (at, _) in &mut self.samples {
            *at = at.next_multiple_of(period_ns);
        }
        let moments = self.samples.chunk_by(|a, b| a.0 == b.0);
        self.samples = moments.map(|moment| moment[moment.len() - 1]).collect();
        self
    }

    /// Starts the capture at this change.
    pub fn starting_at(mut self, index: usize) -> Self {
        self.samples.drain(..index);
        self
    }

    /// Adds a channel that toggles with this period, or never if that is zero.
    pub fn with_channel(mut self, name: &str, period_ns: u64) -> Self {
        let (start, bit) = (self.samples[0].0, 1 << self.names.len());
        self.names.push(name.into());
        let Some(toggles) = (self.end() - start).checked_div(period_ns) else {
            return self;
        };
        let own = self.samples.clone();
        for toggle in 1..=toggles {
            let at = start + toggle * period_ns;
            let before = own[own.partition_point(|it| it.0 <= at) - 1];
            self.samples
                .extend((before.0 != at).then_some((at, before.1)));
        }
        self.samples.sort_unstable();
        for (at, levels) in &mut self.samples {
            *levels |= bit * ((*at - start) / period_ns % 2);
        }
        self
    }

    /// The decoder is never told what a name means, so the names can stay to check its answer by.
    pub fn shuffled(mut self, random: &mut fastrand::Rng) -> Self {
        let mut order = Vec::from_iter(0..self.names.len());
        random.shuffle(&mut order);
        self.names = order.iter().map(|old| self.names[*old].clone()).collect();
        for (_, levels) in &mut self.samples {
            let bits = order.iter().enumerate();
            *levels = bits.map(|(new, old)| (*levels >> old & 1) << new).sum();
        }
        self
    }

    /// Appends a three-wire frame of these bits, with the clock idling high.
    pub fn strobed(&mut self, half_period_ns: u64, bits: impl IntoIterator<Item = bool>) {
        self.set(20_000, "STB", false);
        for bit in bits {
            self.set(half_period_ns, "CLK", false);
            self.set(0, "DIO", bit);
            self.set(half_period_ns, "CLK", true);
        }
        self.set(5_000, "STB", true);
    }

    /// Appends a two-wire frame of these bits, ninth ones included, at 50 kHz. DIO takes `rise_ns`
    /// from the falling clock to read high.
    pub fn started(&mut self, rise_ns: u64, bits: impl IntoIterator<Item = bool>) {
        self.set(50_000, "DIO", false);
        self.set(10_000, "CLK", false);
        for bit in bits {
            let fell_at = self.end();
            let data_at = fell_at + if bit { rise_ns } else { 1_000 };
            let mut edges = [(data_at, "DIO", bit), (fell_at + 10_000, "CLK", true)];
            edges.sort_unstable();
            for (at, name, high) in edges {
                self.set_at(at, name, high);
            }
            self.set_at(fell_at + 20_000, "CLK", false);
        }
        self.set(1_000, "DIO", false);
        self.set(9_000, "CLK", true);
        self.set(10_000, "DIO", true);
    }
}

pub fn wires_of(bus: &Bus) -> &'static [&'static str] {
    match bus {
        Bus::ThreeWire { .. } => &["STB", "CLK", "DIO"],
        Bus::TwoWire { .. } => &["CLK", "DIO"],
        Bus::Uart { .. } => &["DIO"],
    }
}

pub fn lsb_first(bytes: &[u8]) -> Vec<bool> {
    let bits = |byte: u8| (0..8).map(move |bit| byte >> bit & 1 == 1);
    bytes.iter().copied().flat_map(bits).collect()
}

pub fn msb_first(bytes: &[u8]) -> Vec<bool> {
    lsb_first(&Vec::from_iter(
        bytes.iter().map(|byte| byte.reverse_bits()),
    ))
}

/// Puts this level after every eight bits.
pub fn with_ninth(bits: Vec<bool>, level: bool) -> Vec<bool> {
    bits.chunks(8)
        .flat_map(|byte| [byte, &[level]].concat())
        .collect()
}
