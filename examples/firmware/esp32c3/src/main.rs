//! A TM1637 module with four digits on an ESP32-C3, with esp-hal: it counts seconds.
//!
//! CLK is on GPIO4, and DIO on GPIO5.

#![no_std]
#![no_main]

use esp_hal::clock::CpuClock;
use esp_hal::delay::Delay;
use esp_hal::gpio::{DriveMode, Flex, OutputConfig, Pin, Pull};
use ledchip::bus::{CycleDelay, TwoWire};
use ledchip::panels::Tm1637Clock;
use panic_halt as _;

esp_bootloader_esp_idf::esp_app_desc!();

#[esp_hal::main]
fn main() -> ! {
    let board = esp_hal::init(esp_hal::Config::default().with_cpu_clock(CpuClock::_160MHz));
    let (clk, dio) = (open_drain(board.GPIO4), open_drain(board.GPIO5));
    let delay = CycleDelay::<160_000_000, _>::new(riscv::asm::delay);
    let mut display = Tm1637Clock::new(TwoWire::new(clk, dio, delay));

    let mut count: u16 = 0;
    loop {
        display.set_int(count);
        // This sends only what has changed. After an error, it starts the chip up again.
        display.flush().ok();
        Delay::new().delay_millis(1_000);
        count = (count + 1) % 10_000;
    }
}

/// A new `Flex` neither drives nor reads, so each of these steps is needed.
fn open_drain<'d>(pin: impl Pin + 'd) -> Flex<'d> {
    let config = OutputConfig::default().with_drive_mode(DriveMode::OpenDrain);
    let mut pin = Flex::new(pin);
    pin.set_high();
    pin.apply_output_config(&config.with_pull(Pull::Up));
    pin.set_output_enable(true);
    pin.set_input_enable(true);
    pin
}
