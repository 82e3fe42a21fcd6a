//! A TM1637 clock module on a Raspberry Pi, with rppal: it shows `12:34`.
//!
//! CLK is on GPIO 23, and DIO on GPIO 24.

use std::error::Error;

use ledchip::bus::{OpenDrain, TwoWire};
use ledchip::panels::Tm1637Clock;
use rppal::gpio::{Gpio, IoPin, Mode};

fn main() -> Result<(), Box<dyn Error>> {
    let gpio = Gpio::new()?;
    let (clk, dio) = (open_drain(&gpio, 23)?, open_drain(&gpio, 24)?);
    let mut clock = Tm1637Clock::new(TwoWire::new(clk, dio, rppal::hal::Delay));
    clock.set_time(12, 34);
    Ok(clock.flush()?)
}

/// rppal has no open-drain pin. Its `IoPin` compiles as it is, but would drive the line high.
fn open_drain(gpio: &Gpio, number: u8) -> rppal::gpio::Result<OpenDrain<IoPin>> {
    Ok(OpenDrain::new(
        gpio.get(number)?.into_io(Mode::Input),
        |pin| pin.set_mode(Mode::Output),
        |pin| pin.set_mode(Mode::Input),
    ))
}
