//! The job with the default driver, on a three-wire chip with the largest RAM.
#![no_std]
#![no_main]

use ledchip::bus::ThreeWire;
use ledchip::chips::tm1638::{Address, Tm1638};
use ledchip_bench::{CLK, DIO, Delay, STB, digits, report};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut chip = Tm1638::new(ThreeWire::new(STB, CLK, DIO, Delay));
    loop {
        let [a, b, c, d] = digits();
        chip.set_byte(Address::new::<0>(), a);
        chip.set_byte(Address::new::<2>(), b);
        chip.set_byte(Address::new::<4>(), c);
        chip.set_byte(Address::new::<6>(), d);
        report(chip.flush());
    }
}
