//! A changing number on an eight-digit MAX7219 module, over SPI.
#![no_std]
#![no_main]

use ledchip::bus;
use ledchip::panels::Max7219EightDigit;
use ledchip_bench::peripherals::Spi;
use ledchip_bench::{Delay, reading, report};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut display = Max7219EightDigit::new(bus::Spi::new(Spi, Delay));
    loop {
        display.set_int(reading() as i32);
        report(display.flush());
    }
}
