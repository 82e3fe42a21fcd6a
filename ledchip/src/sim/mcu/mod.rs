//! The MCU's side of the wires: pins, a delay and peripherals.
//!
//! Each peripheral is written once, as async code; its blocking traits run that to its end.

mod delay;
mod error;
mod i2c;
mod pins;
mod spi;
mod uart;

use core::cell::RefCell;
use core::fmt;
use std::rc::Rc;

pub use delay::{Delay, block_on};
pub use error::Error;
pub use i2c::I2c;
pub use pins::{DioPin, OutputPin};
pub use spi::{SpiBus, SpiDevice};
pub use uart::Uart;

use super::Ns;
use super::circuit::Circuit;

/// A hold on the circuit.
#[derive(Clone)]
pub(super) struct Port(pub Rc<RefCell<Circuit>>);

impl fmt::Debug for Port {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

/// One of `parts` equal parts of a clock's period, rounded up.
#[track_caller]
fn part_of_period(hz: u32, parts: u64) -> Ns {
    assert!(hz > 0, "a peripheral's clock cannot be 0 Hz");
    1_000_000_000_u64.div_ceil(u64::from(hz) * parts)
}
