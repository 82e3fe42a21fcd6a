//! The job with the driver, on the default, self-timing bus.

#![no_std]
#![no_main]

use atmega328p_bench::Delay;
use ledchip::bus::TwoWire;
use ledchip::chips::tm1637::Tm1637;

#[avr_device::entry]
fn main() -> ! {
    let (pins, mut digits) = atmega328p_bench::board();
    let mut chip = Tm1637::new(TwoWire::new(pins.d2, pins.d3, Delay));
    loop {
        let [a, b, c, d] = digits.next_four();
        chip.set_ram([a, b, c, d, 0, 0]);
        chip.flush().ok();
    }
}
