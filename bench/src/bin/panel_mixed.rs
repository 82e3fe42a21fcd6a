//! Text, a time and a fixed-point number on one board.
#![no_std]
#![no_main]

use ledchip::bus::TwoWire;
use ledchip::panels::Tm1637Decimal;
use ledchip_bench::mixed::show;
use ledchip_bench::{CLK, DIO, Delay};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut first = Tm1637Decimal::new(TwoWire::new(CLK, DIO, Delay));
    loop {
        show(&mut first);
    }
}
