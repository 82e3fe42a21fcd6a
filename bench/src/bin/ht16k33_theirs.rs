//! The same job as `ht16k33_ours`, with the crate ht16k33-async.
//!
//! That has no font, so the digits come from tm1637-embedded-hal.
#![no_std]
#![no_main]

use ht16k33_async::HT16K33;
use ledchip_bench::peripherals::{AsyncI2c, run};
use ledchip_bench::{reading, report};
use tm1637_embedded_hal::formatters::i16_to_4digits;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    run(async {
        let mut display = HT16K33::new(AsyncI2c, 0x70);
        report(display.setup().await);
        loop {
            let [a, b, c, d] = i16_to_4digits(reading() as i16);
            report(
                display
                    .write_whole_display(&[a, 0, b, 0, 0, 0, c, 0, d])
                    .await,
            );
        }
    })
}
