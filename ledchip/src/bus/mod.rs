//! The ways to reach a chip.
//!
//! | chip | bit-banged | several on shared lines | on a peripheral |
//! |---|---|---|---|
//! | STB, CLK and DIO | [`ThreeWire`] | [`SharedClkDio`] | [`Spi`] |
//! | CLK and DIO | [`TwoWire`] | [`SharedClk`] | [`I2c`], if it is I²C-like |
//! | one UART input | | | [`Uart`] |
//!
//! Each of them is blocking and async. For a transport of your own, see [`Bus`].

mod bit_bang;
mod borrowed;
mod buffer;
pub(crate) mod counter;
mod delays;
mod i2c;
pub(crate) mod link;
pub mod protocol;
mod spi;
mod transport;
mod uart;

pub use bit_bang::{
    Fixed, PinError, SelfTimed, Shared, SharedClk, SharedClkDio, ThreeWire, TwoWire, WriteOnly,
};
pub use delays::Delays;
pub use i2c::I2c;
pub use link::{BitOrder, Link, NinthClock};
pub use spi::Spi;
pub use transport::{AsyncBus, AsyncReadBus, Bus, Carries, ReadBus, Transport};
pub use uart::Uart;
