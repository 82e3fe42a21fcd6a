//! The buses and adapters on stand-ins for real HALs, each of which behaves as that HAL's source does.

mod addressed_i2c;
mod delays;
mod open_drain;
mod spi_devices;
mod spi_frames;
mod uart;

use std::task::{Context, Waker};

use ledchip::chips::tm1638::{self, Key};
use ledchip::sim::Sim;

type Tm1638Sim = Sim<tm1638::Chip>;

/// A picture for a TM1638 in which no two bytes are the same.
const PICTURE: [u8; 16] = [
    0x55, 0x01, 0xFF, 0x02, 0x81, 0x03, 0x7E, 0x00, 0xAA, 0x10, 0x06, 0x20, 0x5B, 0x30, 0x4F, 0x40,
];
const KEY: Key = Key::Ks1K3;

/// The chip is on, and holds `picture`, and none of its rules was broken.
#[track_caller]
fn assert_shows<C>(sim: &Sim<C>, picture: &[u8]) {
    assert_eq!(sim.violations(), []);
    assert_eq!(sim.ram(), picture);
    assert!(sim.is_on());
}

/// Polls a future `polls` times and drops it. Tells whether it was done by then.
fn poll_and_drop(future: impl Future, polls: usize) -> bool {
    let mut future = std::pin::pin!(future);
    let mut context = Context::from_waker(Waker::noop());
    (0..polls).any(|_| future.as_mut().poll(&mut context).is_ready())
}
