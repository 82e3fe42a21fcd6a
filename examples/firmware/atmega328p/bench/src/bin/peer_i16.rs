//! An `i16` with the peer.

#![no_std]
#![no_main]

use atmega328p_bench::Delay;
use tm1637_embedded_hal::TM1637Builder;
use tm1637_embedded_hal::formatters::i16_to_4digits;

#[avr_device::entry]
fn main() -> ! {
    let (pins, mut digits) = atmega328p_bench::board();
    let mut chip = TM1637Builder::new(pins.d2, pins.d3, Delay).build_blocking::<4>();
    chip.init().ok();
    loop {
        let [low, high, ..] = digits.next_four();
        let number = i16::from_le_bytes([low, high]);
        chip.display_slice(0, &i16_to_4digits(number)).ok();
    }
}
