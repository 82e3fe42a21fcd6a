//! The job with tm1637-embedded-hal, its `ack` feature on.
#![no_std]
#![no_main]

use ledchip_bench::{CLK, DIO, Delay, digits, report};
use tm1637_embedded_hal::TM1637Builder;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut chip = TM1637Builder::new(CLK, DIO, Delay).build_blocking::<4>();
    report(chip.init());
    loop {
        report(chip.display_slice(0, &digits()));
    }
}
