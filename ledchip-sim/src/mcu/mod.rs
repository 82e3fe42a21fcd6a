//! The MCU's side of the wires: pins, a delay and peripherals.
//!
//! Each peripheral is written once, as async code; its blocking traits run that to its end.

mod cpu;
mod delay;
mod i2c;
mod interrupts;
mod pins;
mod spi;
mod ticks;
mod uart;

use std::cell::{RefCell, RefMut};
use std::fmt;
use std::rc::Rc;

pub use delay::{Delay, block_on};
pub use i2c::I2c;
pub use pins::{DioPin, Drive, OutputPin};
pub use spi::{SpiBus, SpiDevice};
pub use ticks::Ticks;
pub use uart::Uart;

pub(crate) use cpu::{Fault, Mcu, Speed};
pub(crate) use interrupts::Interrupts;

use crate::circuit::Circuit;
use crate::time::Ns;

/// A hold on the MCU, and through it on the circuit.
#[derive(Clone)]
pub(crate) struct Port(Rc<RefCell<Mcu>>);

impl Port {
    pub fn new(mcu: Mcu) -> Self {
        Self(Rc::new(RefCell::new(mcu)))
    }

    pub fn mcu(&self) -> RefMut<'_, Mcu> {
        self.0.borrow_mut()
    }

    pub fn circuit(&self) -> RefMut<'_, Circuit> {
        RefMut::map(self.mcu(), |mcu| &mut mcu.circuit)
    }
}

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
