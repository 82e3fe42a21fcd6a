//! Typed `no_std` drivers for TM16xx-style LED and key-scan chips, generated from YAML.
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "sim")]
extern crate std;

mod brightness;
pub mod bus;
mod chip;
pub mod chips;
pub mod cmd;
mod driver;
mod error;
pub mod finder;
#[cfg(feature = "defmt")]
mod format;
mod keys;
mod macros;
#[cfg(doctest)]
mod manual;
mod number;
pub mod panel;
pub mod panels;
mod place;
mod power_on;
mod register;
mod spec;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

#[cfg(feature = "sim")]
pub mod sim;

pub use brightness::Brightness;
pub use chip::{Chip, HasDuties, HasKeys, Mode, Setting};
pub use driver::Driver;
pub use error::{Error, OutOfRange};
pub use keys::{Keys, KeysIter};
pub use place::{Address, Grid, Segment};
