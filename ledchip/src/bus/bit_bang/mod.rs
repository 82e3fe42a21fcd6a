//! Buses on plain pins.
//!
//! From the bottom: [`pace`] knows how long a line takes to move, [`lines`] clocks bits,
//! [`three_wire`] and [`two_wire`] open and close a frame, and [`frame`] puts its parts in order.
//! A TM1637 needs no more. [`async_frame`], [`addressed`] and [`shared`] build on those.

mod addressed;
mod async_frame;
mod bits;
mod buses;
pub(crate) mod clock;
mod frame;
mod lines;
mod pace;
mod pins;
mod shared;
mod three_wire;
mod two_wire;

pub use addressed::{Addressed, AnyAddress, ConstAddress};
pub use pace::{Fixed, PushPullClock, SelfTimed};
pub use pins::{PinError, WriteOnly};
pub use shared::{NoPin, Shared, SharedClk, SharedClkDio};
pub use three_wire::ThreeWire;
pub use two_wire::TwoWire;
