//! A TM1637 with four digits and some keys, on an Arduino Uno or Nano: it shows `1234`, and the
//! number of a key while that is held.
//!
//! CLK is on D2, and DIO on D3.

#![no_std]
#![no_main]

mod pin;

use embedded_hal::delay::DelayNs;
use ledchip::bus::{CycleDelay, OpenDrain, TwoWire};
use ledchip::chips::tm1637::{Brightness, Key, Tm1637};
use panic_halt as _;
use pin::Pin;

// Segments a to g are on SEG1 to SEG7.
const ONE: u8 = 0x06;
const TWO: u8 = 0x5B;
const THREE: u8 = 0x4F;
const FOUR: u8 = 0x66;

#[avr_device::entry]
fn main() -> ! {
    let board = avr_device::atmega328p::Peripherals::take().unwrap();
    let (d2, d3) = (Pin::new(&board.PORTD, 2), Pin::new(&board.PORTD, 3));
    let clk = OpenDrain::new(d2, Pin::make_output, Pin::make_input);
    let dio = OpenDrain::new(d3, Pin::make_output, Pin::make_input);
    let mut delay = CycleDelay::<16_000_000, _>::new(avr_device::asm::delay_cycles);
    let mut chip = Tm1637::new(TwoWire::new(clk, dio, delay));
    chip.set_brightness(Brightness::MAX);

    let mut key = None;
    loop {
        chip.set_ram(match key {
            Some(Key::Ks1K1) => [0, 0, 0, ONE, 0, 0],
            Some(Key::Ks2K1) => [0, 0, 0, TWO, 0, 0],
            Some(Key::Ks3K1) => [0, 0, 0, THREE, 0, 0],
            _ => [ONE, TWO, THREE, FOUR, 0, 0],
        });
        // This sends only what has changed. After an error, it starts the chip up again.
        chip.flush().ok();
        delay.delay_ms(20);
        key = chip.read_keys().ok().and_then(|keys| keys.iter().next());
    }
}
