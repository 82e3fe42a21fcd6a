//! The simulator behind `ledchip::sim`, built from a description alone.
//!
//! This crate is internal, with no promise of a stable API beyond the types that `ledchip::sim`
//! re-exports.
//!
//! Each module uses only those before it:
//!
//! | module | job |
//! |---|---|
//! | [`decode`] | reads edges as a chip would, and never answers; captures use it too |
//! | `device` | a decoder with keys and a log, which answers on DIO |
//! | `circuit` | devices on analogue lines, with the clock that moves both |
//! | `mcu` | pins, a delay and peripherals on those lines |
//! | `handle` | [`Sim`], which a test holds |
//! | [`view`] | what a person sees on a board |

mod circuit;
pub mod decode;
mod device;
mod error;
mod frame;
mod handle;
mod line;
mod mcu;
mod time;
mod vcd;
pub mod view;
mod violation;
mod wire;

pub use device::Shown;
pub use error::Error;
pub use frame::{Frame, Frames};
pub use handle::{Builder, Sim};
pub use mcu::{Delay, DioPin, Drive, I2c, OutputPin, SpiBus, SpiDevice, Ticks, Uart, block_on};
pub use violation::{Rule, Timing, Violation};
pub use wire::{Edge, Wire};
