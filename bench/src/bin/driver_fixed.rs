//! The job with the driver on fixed timing.
#![no_std]
#![no_main]

use ledchip::bus::TwoWire;
use ledchip::chips::gs1651::Gs1651;
use ledchip_bench::{CLK, DIO, Delay, digits, report};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut chip = Gs1651::new(TwoWire::fixed(CLK, DIO, Delay));
    loop {
        chip.set_ram(digits());
        report(chip.flush());
    }
}
