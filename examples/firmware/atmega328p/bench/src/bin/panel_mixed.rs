//! Text, a time and a fixed-point number on one board.

#![no_std]
#![no_main]

use atmega328p_bench::Delay;
use ledchip::bus::TwoWire;
use ledchip::panels::Tm1637Decimal;

#[avr_device::entry]
fn main() -> ! {
    let (pins, mut digits) = atmega328p_bench::board();
    let mut panel = Tm1637Decimal::new(TwoWire::new(pins.d2, pins.d3, Delay));
    loop {
        let [choice, low, high, _] = digits.next_four();
        match choice % 4 {
            0 => panel.set_text("Err"),
            1 => panel.set_text("donE"),
            2 => panel.set_time(low, high),
            _ => panel.set_fixed(i16::from_le_bytes([low, high]), 1),
        };
        panel.flush().ok();
    }
}
