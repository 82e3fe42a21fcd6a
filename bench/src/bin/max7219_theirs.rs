//! The same job as `max7219_ours`, with the crate max7219.
#![no_std]
#![no_main]

use ledchip_bench::peripherals::Spi;
use ledchip_bench::{reading, report};
use max7219::MAX7219;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut display = loop {
        if let Ok(display) = MAX7219::from_spi(1, Spi) {
            break display;
        }
    };
    report(display.set_intensity(0, 15));
    report(display.power_on());
    loop {
        report(display.write_integer(0, reading() as i32));
    }
}
