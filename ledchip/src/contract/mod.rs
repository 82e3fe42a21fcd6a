//! The contract between the macro and the runtime: the tables that a description becomes.
//!
//! Generated code reaches it as `ledchip::__private`. None of it is part of the API.

mod defmt_support;
mod frame;
mod framing;
mod key_scan;
pub(crate) mod limits;
mod panel;
mod sizes;
mod tables;

#[cfg(feature = "defmt")]
pub use defmt_support::{defmt, format_name, format_port};
pub use frame::Frame;
pub use framing::{Framing, Header};
pub use key_scan::{KeepHeldKeys, KeepNothing, KeepWhetherRead, KeyLayout, KeyMemory, KeyScan};
pub use panel::*;
pub use sizes::{AddressSet, Ram, Sizes, SizesOf, WithRam};
pub use tables::{Addresses, Chain, Encoding, Extra, Field, Register, Startup};
