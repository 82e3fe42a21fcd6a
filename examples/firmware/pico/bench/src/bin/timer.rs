//! The job with the driver, on the HAL's timer.

#![no_std]
#![no_main]

use ledchip::bus::TwoWire;

#[rp2040_hal::entry]
fn main() -> ! {
    let board = pico_bench::board();
    let timer = board.timer;
    board.run_driver(|clk, dio| TwoWire::new(clk, dio, timer))
}
