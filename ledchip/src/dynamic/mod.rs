//! Drivers and panels from YAML that is read at run time, for programs on a computer.
//!
//! They send the same frames as the generated ones. What those refuse to compile, such as a wrong
//! bus or mode, is a [`DescriptionError`] here.
//!
//! ```
//! use ledchip::bus::TwoWire;
//! use ledchip::dynamic::{Chip, Driver};
//!
//! # let sim = ledchip::sim::Sim::<ledchip::chips::tm1637::Chip>::new();
//! # let (clk, dio, delay) = (sim.clk(), sim.dio(), sim.delay());
//! let chip = Chip::built_in("tm1637")?; // or Chip::open("my_clone.yaml")?
//! let mut driver = Driver::new(&chip, TwoWire::new(clk, dio, delay))?;
//! driver.set_bytes(0, &[0x06, 0x5B, 0x4F, 0x66])?;
//! driver.flush()?;
//! # assert_eq!(sim.ram(), [0x06, 0x5B, 0x4F, 0x66, 0, 0]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The tables of each different description, a few hundred bytes, stay in memory until the
//! program ends.
#![warn(missing_debug_implementations)]

mod buses;
mod description;
mod driver;
mod error;
mod panel;
mod tables;
mod wiring;

pub use buses::{AnyBus, Protocol};
#[doc(hidden)]
pub use description::library;
pub use description::{Board, Chip};
pub use driver::Driver;
pub use error::DescriptionError;
pub use panel::Panel;
