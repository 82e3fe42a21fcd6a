//! The job without a display, whose size is taken off the others'.

#![no_std]
#![no_main]

#[avr_device::entry]
fn main() -> ! {
    let (_pins, mut digits) = atmega328p_bench::board();
    loop {
        digits.next_four();
    }
}
