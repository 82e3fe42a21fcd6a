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
mod faults;
mod handle;
mod panel;
mod state;

pub use builder::Builder;
pub use handle::Sim;
pub use ledchip_sim::{
    Delay, DioPin, Drive, Edge, Error, Frame, Frames, I2c, OutputPin, Rule, Shown, SpiBus,
    SpiDevice, Timing, Uart, Violation, Wire, block_on,
};
pub use panel::*;
