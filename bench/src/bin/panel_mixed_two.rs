//! The code of `panel_mixed`, on its board and on a second kind.
#![no_std]
#![no_main]

use ledchip::bus::TwoWire;
use ledchip::panels::{Tm1637Decimal, Tm1637SixDigit};
use ledchip_bench::mixed::show;
use ledchip_bench::{CLK, DIO, Delay};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut first = Tm1637Decimal::new(TwoWire::new(CLK, DIO, Delay));
    let mut second = Tm1637SixDigit::new(TwoWire::new(CLK, DIO, Delay));
    loop {
        show(&mut first);
        show(&mut second);
    }
}
