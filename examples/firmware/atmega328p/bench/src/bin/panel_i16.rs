//! A panel that shows an `i16`.

#![no_std]
#![no_main]

use atmega328p_bench::Delay;
use ledchip::bus::TwoWire;
use ledchip::panels::Tm1637Clock;

#[avr_device::entry]
fn main() -> ! {
    let (pins, mut digits) = atmega328p_bench::board();
    let mut clock = Tm1637Clock::new(TwoWire::new(pins.d2, pins.d3, Delay));
    loop {
        let [low, high, ..] = digits.next_four();
        clock.set_int(i16::from_le_bytes([low, high]));
        clock.flush().ok();
    }
}
