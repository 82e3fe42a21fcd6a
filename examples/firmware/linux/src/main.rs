//! A TM1637 clock module on Linux GPIO, as on a Raspberry Pi: it shows the time in UTC.
//!
//! Name the GPIO chip, and the lines of CLK and DIO: `linux /dev/gpiochip0 23 24`.

use std::error::Error;
use std::time::{Duration, Instant, SystemTime};

use embedded_hal::delay::DelayNs;
use ledchip::bus::TwoWire;
use ledchip::panels::Tm1637Clock;
use linux_embedded_hal::CdevPin;
use linux_embedded_hal::gpio_cdev::{Chip, LineRequestFlags};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [device, clk, dio] = arguments.as_slice() else {
        return Err("usage: linux GPIO_CHIP CLK_LINE DIO_LINE".into());
    };
    let mut gpio = Chip::new(device)?;
    let clk = open_drain(&mut gpio, clk.parse()?)?;
    let dio = open_drain(&mut gpio, dio.parse()?)?;
    let mut clock = Tm1637Clock::new(TwoWire::new(clk, dio, SpinDelay));

    loop {
        let minutes = SystemTime::UNIX_EPOCH.elapsed()?.as_secs() / 60;
        clock.set_text(&format!("{:02}:{:02}", minutes / 60 % 24, minutes % 60));
        // Unlike `flush`, this also brings back a module that was unplugged for a moment.
        if let Err(error) = clock.refresh() {
            eprintln!("cannot update the display: {error}");
        }
        std::thread::sleep(Duration::from_secs(1));
    }
}

/// Takes a line as an open-drain output that is released.
fn open_drain(gpio: &mut Chip, line: u32) -> Result<CdevPin, Box<dyn Error>> {
    let flags = LineRequestFlags::OUTPUT | LineRequestFlags::OPEN_DRAIN;
    let handle = gpio.get_line(line)?.request(flags, 1, "ledchip")?;
    Ok(CdevPin::new(handle)?)
}

/// Waits by watching the clock. `linux_embedded_hal::Delay` sleeps, which takes tens of
/// microseconds however short the wait.
struct SpinDelay;

impl DelayNs for SpinDelay {
    fn delay_ns(&mut self, ns: u32) {
        let end = Instant::now() + Duration::from_nanos(ns.into());
        while Instant::now() < end {
            std::hint::spin_loop();
        }
    }
}
