//! An LED&KEY board on a NUCLEO-G031K8, with Embassy: it shows a count, which S1 lowers and S2
//! raises.
//!
//! STB is on PA4, CLK on PA5 and DIO on PA6.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_stm32::gpio::{Level, Output, OutputOpenDrain, Pull, Speed};
use embassy_time::{Duration, Ticker};
use ledchip::bus::{CycleDelay, Delays, ThreeWire};
use ledchip::panels::LedAndKey;
use ledchip::panels::led_and_key::Key;
use {defmt_rtt as _, panic_probe as _};

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let board = embassy_stm32::init(Default::default());
    let stb = Output::new(board.PA4, Level::High, Speed::Low);
    let clk = Output::new(board.PA5, Level::High, Speed::Low);
    let dio = OutputOpenDrain::new_pull(board.PA6, Level::High, Speed::Low, Pull::Up);
    // Embassy's timer ticks every 30 µs, far longer than a bit. It gets only the long waits.
    let cycles = CycleDelay::<16_000_000, _>::new(cortex_m::asm::delay);
    let delay = Delays::new(cycles, embassy_time::Delay);
    let mut panel = LedAndKey::new(ThreeWire::new(stb, clk, dio, delay));

    let mut count: i32 = 0;
    let mut ticker = Ticker::every(Duration::from_millis(100));
    loop {
        panel.set_int(count);
        // This sends only what has changed. After an error, it starts the chip up again.
        if let Err(error) = panel.flush_async().await {
            defmt::warn!("cannot update the display: {}", error);
        }
        match panel.read_keys_async().await {
            Ok(keys) if keys.contains(Key::S1) => count = count.saturating_sub(1),
            Ok(keys) if keys.contains(Key::S2) => count = count.saturating_add(1),
            Ok(_) => {}
            Err(error) => defmt::warn!("cannot read the keys: {}", error),
        }
        ticker.next().await;
    }
}
