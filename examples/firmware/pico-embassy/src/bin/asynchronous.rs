//! A TM1637 clock module on a Raspberry Pi Pico, with an async flush: it shows the minutes and
//! seconds since power-on.
//!
//! CLK is on GP2, and DIO on GP3.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, OutputOpenDrain};
use embassy_time::{Duration, Instant, Ticker};
use ledchip::bus::{CycleDelay, Delays, TwoWire};
use ledchip::panels::Tm1637Clock;
use panic_halt as _;

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let board = embassy_rp::init(Default::default());
    let mut clk = OutputOpenDrain::new(board.PIN_2, Level::High);
    let mut dio = OutputOpenDrain::new(board.PIN_3, Level::High);
    clk.set_pullup(true);
    dio.set_pullup(true);
    // On this CPU, each count of `asm::delay` takes three cycles.
    let cycles = CycleDelay::<{ 125_000_000 / 3 }, _>::new(cortex_m::asm::delay);
    let delay = Delays::new(cycles, embassy_time::Delay);
    let mut clock = Tm1637Clock::new(TwoWire::new(clk, dio, delay));

    let mut ticker = Ticker::every(Duration::from_secs(1));
    loop {
        let seconds = Instant::now().as_secs();
        clock.set_time((seconds / 60 % 100) as u8, (seconds % 60) as u8);
        // This sends only what has changed. After an error, it starts the chip up again.
        clock.flush_async().await.ok();
        ticker.next().await;
    }
}
