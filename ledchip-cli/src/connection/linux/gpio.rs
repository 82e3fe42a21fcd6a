//! GPIO lines, through the kernel's character device.

use std::fmt;
use std::path::Path;
use std::rc::Rc;

use anyhow::{Context, Result, anyhow, ensure};
use embedded_hal::digital::{self, ErrorKind, ErrorType, InputPin, OutputPin};
use gpiocdev::line::{Bias, Drive, Value};
use gpiocdev::{Chip, Request};

use super::Family;
use super::delay::Delay;
use crate::connection::pins::{self, Data};
use crate::connection::{Needs, Wires};

const GPIO: Family = Family {
    what: "a GPIO chip",
    prefixes: &["gpiochip"],
    if_absent: "name another with --gpiochip, pass one into this container, or try --sim",
};

pub fn open(path: &Path, stb: Option<u32>, clk: u32, dio: u32, needs: Needs<'_>) -> Result<Wires> {
    GPIO.open(path)?;
    let chip = Chip::from_path(path).map_err(|_| anyhow!(GPIO.mistaken(path)))?;
    // No line moves unless all are free.
    for line in stb.into_iter().chain([dio, clk]) {
        check_free(&chip, line)?;
    }
    let is_open_drain = pins::chip_answers(needs);
    let drive = if is_open_drain {
        Drive::OpenDrain
    } else {
        Drive::PushPull
    };

    // The lines may have been low. In this order, their rising is no start, stop or bit of a frame.
    let mut lines = Lines(Vec::new());
    if let Some(stb) = stb {
        lines.take(path, stb, Drive::PushPull)?;
    }
    lines.take(path, dio, drive)?;
    lines.take(path, clk, Drive::PushPull)?;

    let lines = Rc::new(lines);
    let pin = |from_last: usize| Pin {
        index: lines.0.len() - 1 - from_last,
        lines: Rc::clone(&lines),
    };
    let data = if is_open_drain {
        Data::OpenDrain(pin(1))
    } else {
        Data::Output(pin(1))
    };
    Ok(pins::bus(needs, stb.map(|_| pin(2)), pin(0), data, Delay))
}

fn check_free(chip: &Chip, line: u32) -> Result<()> {
    let (path, count) = (chip.path().display(), chip.info()?.num_lines);
    ensure!(
        line < count,
        "{path} has no line {line}, only 0 to {}: `gpioinfo` lists the lines, and --gpiochip picks another device",
        count.saturating_sub(1)
    );
    let info = chip.line_info(line)?;
    let holder = match info.consumer.as_str() {
        "" => "the kernel".into(),
        name => format!("`{name}`"),
    };
    ensure!(
        !info.used,
        "line {line} of {path} is in use by {holder}: end that program or switch that driver off, or take another line"
    );
    Ok(())
}

/// The lines that this process holds, in the order that it took them.
struct Lines(Vec<Request>);

impl Lines {
    /// Takes a line that is high from the start. Its pull-up keeps it high once it is let go.
    fn take(&mut self, path: &Path, line: u32, drive: Drive) -> Result<()> {
        let request = |bias: Option<Bias>| {
            let mut builder = Request::builder();
            builder
                .on_chip(path)
                .with_consumer("ledchip")
                .with_line(line);
            builder
                .as_output(Value::Active)
                .with_drive(drive)
                .with_bias(bias)
                .request()
        };
        // Not every controller has pull-ups.
        let request = request(Some(Bias::PullUp)).or_else(|_| request(None));
        let failure = || {
            format!(
                "cannot take line {line} of {}, which needs Linux 5.10",
                path.display()
            )
        };
        self.0.push(request.with_context(failure)?);
        Ok(())
    }
}

/// A line may fall once it is let go, so they go in the reverse order.
impl Drop for Lines {
    fn drop(&mut self) {
        while self.0.pop().is_some() {}
    }
}

struct Pin {
    lines: Rc<Lines>,
    index: usize,
}

impl Pin {
    fn set(&self, value: Value) -> Result<(), PinError> {
        let request = &self.lines.0[self.index];
        request.set_lone_value(value).map_err(PinError)
    }
}

struct PinError(gpiocdev::Error);

impl fmt::Debug for PinError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl digital::Error for PinError {
    fn kind(&self) -> ErrorKind {
        ErrorKind::Other
    }
}

impl ErrorType for Pin {
    type Error = PinError;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), PinError> {
        self.set(Value::Inactive)
    }

    fn set_high(&mut self) -> Result<(), PinError> {
        self.set(Value::Active)
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, PinError> {
        let value = self.lines.0[self.index].lone_value();
        Ok(value.map_err(PinError)? == Value::Active)
    }

    fn is_low(&mut self) -> Result<bool, PinError> {
        Ok(!self.is_high()?)
    }
}
