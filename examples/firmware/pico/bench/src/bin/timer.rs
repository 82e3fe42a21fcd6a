//! The job with the driver, on the HAL's timer.

#![no_std]
#![no_main]

#[rp2040_hal::entry]
fn main() -> ! {
    let board = pico_bench::board();
    let timer = board.timer;
    board.run_driver(timer)
}
