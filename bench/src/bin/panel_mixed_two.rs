//! The code of `panel_mixed`, on its board and on a second kind.
#![no_std]
#![no_main]

use ledchip::bus::{Bus, TwoWire};
use ledchip::panel::{HasDigits, Panel};
use ledchip::panels::{Tm1637Decimal, Tm1637SixDigit};
use ledchip_bench::{CLK, DIO, Delay, reading, report};

fn show<P: HasDigits>(panel: &mut Panel<P, impl Bus>) {
    let value = reading();
    match value % 4 {
        0 => panel.set_text("Err"),
        1 => panel.set_text("donE"),
        2 => panel.set_time((value >> 8) as u8, (value >> 16) as u8),
        _ => panel.set_fixed((value >> 8) as i16, 1),
    };
    report(panel.flush());
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut first = Tm1637Decimal::new(TwoWire::new(CLK, DIO, Delay));
    let mut second = Tm1637SixDigit::new(TwoWire::new(CLK, DIO, Delay));
    loop {
        show(&mut first);
        show(&mut second);
    }
}
