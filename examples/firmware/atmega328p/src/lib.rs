//! The least of a HAL that ledchip needs on a 16 MHz ATmega328P: open-drain pins and a delay.

#![no_std]
#![feature(asm_experimental_arch)]

mod delay;
mod memset;
mod pins;

pub use delay::Delay;
pub use pins::{OpenDrain, Pins};
