//! Runs a stock decoder of `sigrok-cli`, and turns its annotations into frames.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};

use crate::project::output_of;

#[derive(Clone, Copy, PartialEq)]
pub enum Decoder {
    Spi,
    /// It names each register and its value, and so judges more than the bytes.
    Max7219,
    I2c,
    /// For two-wire chips that send bit 0 first, whose bytes the I²C decoder shows reversed.
    I2cReversed,
    Uart,
}

/// A UART's frame ends after this many samples of silence, at one sample a microsecond.
const UART_FRAME_GAP: u64 = 3_000;

impl Decoder {
    /// The frames in a VCD file, as `40 | C0 3F`. A missing ACK or a wrong parity bit shows among
    /// the bytes, in the decoder's words.
    pub fn frames_in(self, vcd: &Path) -> Result<String> {
        let (input, decoder, annotations) = self.options();
        let mut command = Command::new("sigrok-cli");
        command.args(["--protocol-decoder-samplenum", "-I", input, "-P", decoder]);
        let printed = output_of(command.args(["-A", annotations, "-i"]).arg(vcd))?;

        let mut words = Vec::new();
        let mut previous_end = None;
        for line in printed.lines() {
            let (start, end, text) =
                split(line).with_context(|| format!("cannot read `{line}`"))?;
            let idle = previous_end.replace(end).map(|at| start.saturating_sub(at));
            let is_new_frame = match self {
                Self::Spi | Self::Max7219 => idle.is_some(),
                Self::Uart => idle >= Some(UART_FRAME_GAP),
                Self::I2c | Self::I2cReversed => false,
            };
            words.extend(is_new_frame.then(|| "|".to_string()));
            words.extend(self.word(text));
        }
        Ok(words.join(" ").trim_end_matches(" |").to_string())
    }

    fn options(self) -> (&'static str, &'static str, &'static str) {
        // Only the order of edges matters to the clocked decoders, so long waits are cut.
        let clocked = "vcd:compress=100";
        match self {
            Self::Spi => (
                clocked,
                "spi:cs=STB:clk=CLK:mosi=DIO:cpol=1:cpha=1:bitorder=lsb-first",
                "spi=mosi-transfer",
            ),
            Self::Max7219 => (
                clocked,
                "spi:cs=STB:clk=CLK:mosi=DIO:cpol=1:cpha=1,max7219",
                "max7219",
            ),
            Self::I2c | Self::I2cReversed => (
                clocked,
                "i2c:scl=CLK:sda=DIO:address_format=unshifted",
                "i2c=address-read:address-write:data-read:data-write:nack:stop",
            ),
            Self::Uart => (
                "vcd:downsample=1000",
                "uart:rx=DIO:baudrate=19200:parity=odd",
                "uart=rx-data:rx-parity-err:rx-warnings",
            ),
        }
    }

    fn word(self, annotation: &str) -> Option<String> {
        if self == Self::Max7219 {
            return Some(annotation.to_string());
        }
        let value = annotation.rsplit(": ").next()?;
        match (value, u8::from_str_radix(value, 16)) {
            ("Read" | "Write" | "", _) => None,
            ("Stop", _) => Some("|".to_string()),
            (_, Ok(byte)) if self == Self::I2cReversed => {
                Some(format!("{:02X}", byte.reverse_bits()))
            }
            _ => Some(value.to_string()),
        }
    }
}

/// The samples and the text of a line such as `10-90 i2c-1: Data write: 3F`.
fn split(line: &str) -> Option<(u64, u64, &str)> {
    let (samples, rest) = line.split_once(' ')?;
    let (start, end) = samples.split_once('-')?;
    let (_, text) = rest.split_once(':')?;
    Some((start.parse().ok()?, end.parse().ok()?, text.trim()))
}
