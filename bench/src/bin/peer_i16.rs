//! An `i16` with tm1637-embedded-hal.
#![no_std]
#![no_main]

use ledchip_bench::{CLK, DIO, Delay, reading, report};
use tm1637_embedded_hal::TM1637Builder;
use tm1637_embedded_hal::formatters::i16_to_4digits;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut chip = TM1637Builder::new(CLK, DIO, Delay).build_blocking::<4>();
    report(chip.init());
    loop {
        report(chip.display_slice(0, &i16_to_4digits(reading() as i16)));
    }
}
