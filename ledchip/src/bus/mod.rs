//! The ways to reach a chip.
//!
//! | chip | bit-banged | several on shared lines | on a peripheral |
//! |---|---|---|---|
//! | STB, CLK and DIO | [`ThreeWire`] | [`SharedClkDio`] | [`Spi`] |
//! | CLK and DIO | [`TwoWire`] | [`SharedClk`] | [`I2c`], if it is I²C-like |
//! | an I²C address | [`TwoWire::with_address`] | [`SharedClkDio::chip_at`] | [`AddressedI2c`] |
//! | one UART input | | | [`Uart`] |
//!
//! Each of them is blocking and async. For a transport of your own, see [`Bus`].

pub(crate) mod bit_bang;
mod borrowed;
pub(crate) mod counter;
mod hal;
mod link;
mod peripheral;
pub mod protocol;
mod reach;
mod transport;

pub use bit_bang::*;
pub use hal::*;
pub use link::{BitOrder, Link, NinthClock};
pub use peripheral::*;
pub use reach::Reaches;
pub use transport::{AsyncBus, AsyncReadBus, Bus, Carries, ReadBus, Transport};
