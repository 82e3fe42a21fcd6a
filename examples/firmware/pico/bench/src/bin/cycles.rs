//! The job with the driver, on our cycle-counting delay.

#![no_std]
#![no_main]

use ledchip::bus::{CycleDelay, TwoWire};

#[rp2040_hal::entry]
fn main() -> ! {
    let delay = CycleDelay::<{ 125_000_000 / 3 }, _>::new(cortex_m::asm::delay);
    pico_bench::board().run_driver(|clk, dio| TwoWire::new(clk, dio, delay))
}
