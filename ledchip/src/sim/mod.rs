//! A pin-level simulator, for testing firmware on a PC.
//!
//! A [`Sim`] is one chip on analogue lines, with a virtual clock. It gives out embedded-hal pins,
//! a delay and peripherals, decodes their edges as the chip would, answers ACKs and key reads,
//! and reports every broken rule as a [`Violation`]. It is built from the chip's YAML, and shares
//! no code with the driver that it judges.
//!
//! ```
//! use ledchip::bus::ThreeWire;
//! use ledchip::chips::sm1628c::{self, Key, Mode7x10, Sm1628c};
//! use ledchip::sim::Sim;
//!
//! let sim = Sim::<sm1628c::Chip>::new();
//! let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
//! let mut chip = Sm1628c::new(bus, Mode7x10);
//!
//! chip.set_ram([0xFF; 14]);
//! chip.flush().unwrap();
//! assert_eq!(sim.ram(), [0xFF; 14]);
//! assert!(sim.is_lit(7, 10));
//!
//! sim.press(Key::Ks3K2);
//! assert!(chip.read_keys().unwrap().contains(Key::Ks3K2));
//! assert_eq!(sim.violations(), []);
//! ```
//!
//! A [`PanelSim`] is a whole board: it has the board's keys, and draws what it shows.
#![warn(missing_debug_implementations)]

mod builder;
mod circuit;
mod device;
mod faults;
mod handle;
mod line;
mod log;
mod mcu;
mod panel;
mod state;
mod vcd;
mod violation;

pub use builder::{Builder, Drive};
pub use handle::Sim;
pub use log::{Edge, Frame, Frames, Shown, Wire};
pub use mcu::{Delay, DioPin, Error, I2c, OutputPin, SpiBus, SpiDevice, Uart, block_on};
pub use panel::*;
pub use violation::{Rule, Timing, Violation};

/// A time on the virtual clock, or a span of it, in nanoseconds.
type Ns = u64;

/// The time of an event that is not going to happen.
const NEVER: Ns = Ns::MAX;

/// Saturates at over a century, so that sums of a few times cannot overflow.
fn nanoseconds(duration: core::time::Duration) -> Ns {
    duration.as_nanos().min(u128::from(NEVER / 4)) as Ns
}
