//! Which channel of a capture is which wire of a bus.

use std::fmt;

use ledchip_model::chip::Bus;
use ledchip_sim::decode::Levels;

/// How frames are marked on a bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BusKind {
    /// By a strobe.
    ThreeWire,
    /// By start and stop conditions, as on I²C.
    TwoWire,
    /// By pauses on one wire.
    Uart,
}

impl BusKind {
    /// The kind of a chip's bus.
    pub fn of(bus: &Bus) -> Self {
        match bus {
            Bus::ThreeWire { .. } => Self::ThreeWire,
            Bus::TwoWire { .. } => Self::TwoWire,
            Bus::Uart { .. } => Self::Uart,
        }
    }
}

/// As a description's `bus.style`.
impl fmt::Display for BusKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::ThreeWire => "three-wire",
            Self::TwoWire => "two-wire",
            Self::Uart => "uart",
        })
    }
}

/// The index of the channel on each wire.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wiring {
    /// The strobe, also called CS or LOAD.
    pub stb: Option<usize>,
    /// The clock.
    pub clk: Option<usize>,
    /// The data.
    pub dio: usize,
}

impl Wiring {
    /// The kind of bus that has these wires.
    pub fn kind(self) -> BusKind {
        match (self.stb, self.clk) {
            (Some(_), _) => BusKind::ThreeWire,
            (None, Some(_)) => BusKind::TwoWire,
            (None, None) => BusKind::Uart,
        }
    }

    /// Each wire's name, and its channel.
    pub fn wires(self) -> impl Iterator<Item = (&'static str, usize)> {
        let wires = [
            ("STB", self.stb),
            ("CLK", self.clk),
            ("DIO", Some(self.dio)),
        ];
        wires
            .into_iter()
            .filter_map(|(name, channel)| Some((name, channel?)))
    }

    /// A bit for each of its channels.
    pub(crate) fn mask(self) -> u64 {
        self.wires()
            .fold(0, |mask, (_, channel)| mask | 1 << channel)
    }

    /// Its wires' levels, out of those of all channels.
    pub(crate) fn levels(self, all: u64) -> Levels {
        let is_high = |channel: usize| all >> channel & 1 == 1;
        Levels {
            stb: self.stb.is_none_or(is_high),
            clk: self.clk.is_none_or(is_high),
            dio: is_high(self.dio),
        }
    }
}
