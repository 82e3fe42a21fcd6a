//! A TM1637 clock module on Linux GPIO, as on a Raspberry Pi: it shows the time in UTC.
//!
//! Name the GPIO chip, and the lines of CLK and DIO: `linux /dev/gpiochip0 23 24`.

use std::error::Error;
use std::time::{Duration, Instant, SystemTime};

use gpiocdev::Request;
use gpiocdev::line::{Bias, Drive, Value};
use gpiocdev_embedded_hal::OutputPin;
use ledchip::bus::{CycleDelay, TwoWire};
use ledchip::panels::Tm1637Clock;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [device, clk, dio] = arguments.as_slice() else {
        return Err("usage: linux GPIO_CHIP CLK_LINE DIO_LINE".into());
    };
    let clk = open_drain(device, clk.parse()?)?;
    let dio = open_drain(device, dio.parse()?)?;
    let delay = CycleDelay::<1_000_000_000, _>::new(spin_ns);
    let mut clock = Tm1637Clock::new(TwoWire::new(clk, dio, delay));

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

/// Takes a line as an open-drain output that is released, and pulled up.
fn open_drain(device: &str, line: u32) -> Result<OutputPin, Box<dyn Error>> {
    let request = Request::builder()
        .on_chip(device)
        .with_consumer("ledchip")
        .with_line(line)
        .as_output(Value::Active)
        .with_drive(Drive::OpenDrain)
        .with_bias(Bias::PullUp)
        .request()?;
    Ok(OutputPin::try_from(request)?)
}

/// Waits by watching the clock. A sleep takes tens of microseconds, however short it is.
fn spin_ns(ns: u32) {
    let end = Instant::now() + Duration::from_nanos(ns.into());
    while Instant::now() < end {}
}
