//! The least that a HAL can be: pins and a delay that are volatile registers.
//!
//! The firmwares are measured and never run, so the registers are those of no real MCU.
#![no_std]

#[cfg(feature = "ledchip")]
pub mod mixed;
#[cfg(feature = "relatives")]
pub mod peripherals;

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

const REGISTERS: *mut u32 = 0x5000_0000 as *mut u32;

#[derive(Clone, Copy)]
enum Register {
    Set,
    Clear,
    Input,
    Wait,
    Sensor,
    Fault,
    #[cfg(feature = "relatives")]
    Data,
}

impl Register {
    #[inline(always)]
    fn write(self, value: u32) {
        // SAFETY: the address stands for a register.
        unsafe { REGISTERS.add(self as usize).write_volatile(value) }
    }

    #[inline(always)]
    fn read(self) -> u32 {
        // SAFETY: as above.
        unsafe { REGISTERS.add(self as usize).read_volatile() }
    }
}

/// The pin whose bit is `MASK`.
pub struct Pin<const MASK: u32>;

/// The pin for STB.
pub const STB: Pin<4> = Pin;
/// The pin for CLK.
pub const CLK: Pin<1> = Pin;
/// The pin for DIO.
pub const DIO: Pin<2> = Pin;

impl<const MASK: u32> ErrorType for Pin<MASK> {
    type Error = Infallible;
}

impl<const MASK: u32> OutputPin for Pin<MASK> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Register::Clear.write(MASK);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Register::Set.write(MASK);
        Ok(())
    }
}

impl<const MASK: u32> InputPin for Pin<MASK> {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(Register::Input.read() & MASK != 0)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(Register::Input.read() & MASK == 0)
    }
}

/// A timer that stalls the MCU for the time written to it. With the feature `called-delay` each
/// wait is a call, as it is on every real HAL.
pub struct Delay;

impl DelayNs for Delay {
    #[cfg_attr(feature = "called-delay", inline(never))]
    fn delay_ns(&mut self, ns: u32) {
        Register::Wait.write(ns);
    }
}

/// A number that the compiler cannot know.
#[inline(always)]
pub fn reading() -> u32 {
    Register::Sensor.read()
}

/// Four digits that the compiler cannot know.
#[inline(always)]
pub fn digits() -> [u8; 4] {
    reading().to_le_bytes()
}

/// Uses a result, so that the checks behind it stay in the firmware.
#[inline(always)]
pub fn report<E>(result: Result<(), E>) {
    Register::Fault.write(result.is_err().into());
}

/// Stays a symbol of its own, so that a firmware that can panic is told by its symbols.
#[panic_handler]
#[inline(never)]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        report(Err(()));
    }
}
