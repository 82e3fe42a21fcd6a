//! Runs the micro:bit example in QEMU, and decodes its GPIO edges. They have an order but no time.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use super::build;
use super::child::{Watchdog, spawn};

const CLK: u8 = 3;
const DIO: u8 = 2;

/// A chip, the pin of its STB, and what it must receive. That is its datasheet's start-up sequence
/// with every segment lit, then the picture of a `0`, then the one byte that makes it a `1`.
const CHIPS: [(&str, u8, &str); 2] = [
    (
        "SM1628C",
        1,
        "03 | 40 | C0 FF FF FF FF FF FF FF FF FF FF FF FF FF FF | 8F \
         | 40 | C0 3F 00 00 00 00 00 00 00 00 00 00 00 00 00 | 40 | C0 06",
    ),
    (
        "GN1616",
        18,
        "00 | 40 | C0 FF FF FF FF FF FF FF FF FF FF FF FF FF FF | 8F \
         | 40 | C0 00 00 00 00 00 00 3F 00 00 00 00 00 00 00 | 40 | C6 06",
    ),
];

pub fn check() -> Result<()> {
    let mut command = Command::new("qemu-system-arm");
    command.args(["-M", "microbit", "-display", "none", "-serial", "none"]);
    command.args(["-monitor", "none", "-trace", EVENT, "-kernel"]);
    command.arg(build::example("microbit", "microbit")?);
    let mut qemu = spawn(command.stdin(Stdio::null()).stderr(Stdio::piped()))?;
    let trace = qemu.stderr.take();
    let _watchdog = Watchdog::new(qemu);

    let mut listeners = CHIPS.map(|(_, stb, _)| Listener::new(stb));
    let wanted = CHIPS.map(|(.., expected)| expected.split('|').count());
    for line in BufReader::new(trace.context("QEMU has no output")?).lines() {
        let line = line?;
        let Some((pin, high)) = edge(&line) else {
            eprintln!("{line}");
            continue;
        };
        for listener in &mut listeners {
            listener.see(pin, high)?;
        }
        if (listeners.iter().zip(wanted)).all(|(listener, count)| listener.frames.len() >= count) {
            break;
        }
    }

    for ((chip, _, expected), listener) in CHIPS.iter().zip(listeners) {
        let received = listener.frames.join(" | ");
        ensure!(
            received == *expected,
            "in QEMU, the {chip} received\n  {received}\nand not\n  {expected}"
        );
        println!("ran examples/firmware/microbit in QEMU: the {chip} received {received}");
    }
    Ok(())
}

const EVENT: &str = "nrf51_gpio_update_output_irq";

/// Reads a trace line such as `nrf51_gpio_update_output_irq line 3 value 1`.
fn edge(line: &str) -> Option<(u8, bool)> {
    let (_, details) = line.split_once(EVENT)?;
    let (pin, value) = details.strip_prefix(" line ")?.split_once(" value ")?;
    // A pin that floats has the value -1, and the chip's pull-up takes it high.
    Some((pin.parse().ok()?, value != "0"))
}

/// Takes bits from DIO on the rising edges of CLK while one STB is low, lowest bit first.
struct Listener {
    stb: u8,
    low_pins: u32,
    bits: Vec<bool>,
    frames: Vec<String>,
}

impl Listener {
    fn new(stb: u8) -> Self {
        Self {
            stb,
            low_pins: 0,
            bits: Vec::new(),
            frames: Vec::new(),
        }
    }

    fn is_high(&self, pin: u8) -> bool {
        self.low_pins & (1 << pin) == 0
    }

    fn see(&mut self, pin: u8, high: bool) -> Result<()> {
        if high == self.is_high(pin) {
            return Ok(());
        }
        self.low_pins ^= 1 << pin;
        if high && pin == CLK && !self.is_high(self.stb) {
            self.bits.push(self.is_high(DIO));
        } else if high && pin == self.stb && !self.bits.is_empty() {
            let bits = std::mem::take(&mut self.bits);
            ensure!(bits.len() % 8 == 0, "a frame has {} bits", bits.len());
            let byte = |bits: &[bool]| bits.iter().rfold(0, |byte, &bit| byte << 1 | u8::from(bit));
            let bytes: Vec<_> =
                (bits.chunks(8).map(|bits| format!("{:02X}", byte(bits)))).collect();
            self.frames.push(bytes.join(" "));
        }
        Ok(())
    }
}
