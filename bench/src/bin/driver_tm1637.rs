//! The job with the default driver, on the chip of the panel.
#![no_std]
#![no_main]

use ledchip::bus::TwoWire;
use ledchip::chips::tm1637::Tm1637;
use ledchip_bench::{CLK, DIO, Delay, digits, report};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut chip = Tm1637::new(TwoWire::new(CLK, DIO, Delay));
    loop {
        let [a, b, c, d] = digits();
        chip.set_ram([a, b, c, d, 0, 0]);
        report(chip.flush());
    }
}
