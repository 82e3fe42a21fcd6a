//! A panel that shows an `i16`.
#![no_std]
#![no_main]

use ledchip::bus::TwoWire;
use ledchip::panels::Tm1637Clock;
use ledchip_bench::{CLK, DIO, Delay, reading, report};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut clock = Tm1637Clock::new(TwoWire::new(CLK, DIO, Delay));
    loop {
        clock.set_int(reading() as i16);
        report(clock.flush());
    }
}
