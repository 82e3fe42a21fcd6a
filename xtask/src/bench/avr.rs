//! Four digits to a TM1637 from a 16 MHz ATmega328P, in simavr.

use std::path::Path;
use std::time::Duration;

use anyhow::{Result, ensure};
use ledchip::chips::tm1637::Chip;
use ledchip::sim::Sim;

use super::elf::Elf;
use super::figure::{Figure, Unit};
use crate::firmware::build;
use crate::firmware::simavr::{Board, as_text};

pub fn measure() -> Result<Vec<Figure>> {
    let build = |binary| build::avr("atmega328p/bench", binary);
    let empty = Elf::read(&build("empty")?)?.flash;
    let mut figures = Vec::new();
    for (timing, binary) in [("default", "self_timed"), ("fixed", "fixed")] {
        let firmware = build(binary)?;
        let (flash, time) = (Elf::read(&firmware)?.flash - empty, four_digits(&firmware)?);
        figures.extend([
            Figure::time(&format!("AVR, {timing} timing: four digits"), time).at_most(380),
            Figure::new(&format!("AVR, {timing} timing: flash"), flash, Unit::Bytes).at_most(889),
        ]);
    }
    Ok(figures)
}

/// The time from the end of one picture to the end of the next, once the chip is started up.
fn four_digits(firmware: &Path) -> Result<Duration> {
    let frames = Board::new(firmware, &Sim::<Chip>::new())?.next_frames(7)?;
    let expected = "40 | C0 01 02 03 04 00 00 | 8F | 40 | C0 05 06 07 08 | 40 | C0 09 0A 0B 0C";
    let sent = as_text(&frames);
    ensure!(sent == expected, "the AVR sent `{sent}`, not `{expected}`");
    Ok(frames[6].end - frames[4].end)
}
