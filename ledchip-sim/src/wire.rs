//! A chip's wires, and their edges.

use std::time::Duration;

/// One of a chip's wires.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wire {
    /// The strobe.
    Stb,
    /// The clock.
    Clk,
    /// The data line, which is the only wire of a UART chip.
    Dio,
}

/// A change of level, as the chip saw it. Every wire is high at time zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edge {
    /// When the line passed the chip's threshold.
    pub at: Duration,
    /// Which line.
    pub wire: Wire,
    /// The new level.
    pub high: bool,
}
