//! The job without a display, whose size is taken off the others'.

#![no_std]
#![no_main]

#[rp2040_hal::entry]
fn main() -> ! {
    pico_bench::board();
    let mut digits = pico_bench::Digits::default();
    loop {
        digits.next_four();
    }
}
