//! The job on two kinds of chip, whose buses have one type.
#![no_std]
#![no_main]

use ledchip::bus::TwoWire;
use ledchip::chips::{gs1651::Gs1651, tm1637::Tm1637};
use ledchip_bench::{CLK, DIO, Delay, digits, report};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut first = Gs1651::new(TwoWire::new(CLK, DIO, Delay));
    let mut second = Tm1637::new(TwoWire::new(CLK, DIO, Delay));
    loop {
        first.set_ram(digits());
        report(first.flush());
        let [a, b, c, d] = digits();
        second.set_ram([a, b, c, d, 0, 0]);
        report(second.flush());
    }
}
