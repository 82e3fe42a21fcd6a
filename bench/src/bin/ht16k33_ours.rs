//! A changing number on a four-digit HT16K33 backpack, over async I²C.
#![no_std]
#![no_main]

use ledchip::bus::AddressedI2c;
use ledchip::panels::Adafruit7Segment;
use ledchip_bench::peripherals::{AsyncI2c, run};
use ledchip_bench::{Delay, reading, report};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    run(async {
        let mut display = Adafruit7Segment::new(AddressedI2c::new(AsyncI2c, 0x70, Delay));
        loop {
            display.set_int(reading() as i16);
            report(display.flush_async().await);
        }
    })
}
