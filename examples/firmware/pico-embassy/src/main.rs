//! A TM1637 clock module on a Raspberry Pi Pico, with Embassy: it shows `12:34`, and goes on from
//! there. CLK is on GP2, and DIO on GP3.

#![no_std]
#![no_main]

use embassy_rp::gpio::{Level, OutputOpenDrain};
use embassy_time::{Delay, Instant, Timer};
use ledchip::bus::TwoWire;
use ledchip::panels::Tm1637Clock;
use panic_halt as _;

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let pico = embassy_rp::init(Default::default());
    let clk = OutputOpenDrain::new(pico.PIN_2, Level::High);
    let dio = OutputOpenDrain::new(pico.PIN_3, Level::High);
    let mut clock = Tm1637Clock::new(TwoWire::new(clk, dio, Delay));
    loop {
        let minutes = 12 * 60 + 34 + Instant::now().as_secs() / 60;
        clock.set_time((minutes / 60 % 24) as u8, (minutes % 60) as u8);
        clock.flush().ok(); // Sends what has changed. After an error, it sends everything.
        Timer::after_secs(1).await;
    }
}
