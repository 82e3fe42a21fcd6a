//! Four digits to a TM1637 from a 16 MHz ATmega328P, in simavr.

use std::path::Path;
use std::time::Duration;

use anyhow::{Result, ensure};
use ledchip::chips::tm1637::Chip;
use ledchip::sim::Sim;
use object::{Object, ObjectSection};

use crate::firmware::build;
use crate::firmware::simavr::{Board, as_text};

/// What the job costs with one kind of timing.
pub struct Cost {
    /// Bytes of flash over the empty firmware.
    pub flash: u64,
    /// One turn of the firmware's loop on bare lines: make four new digits, store and flush them.
    pub four_digits: Duration,
}

/// The costs with the default timing, and with fixed timing.
pub struct Figures {
    pub self_timed: Cost,
    pub fixed: Cost,
}

pub fn measure() -> Result<Figures> {
    let build = |binary| build::avr("atmega328p/bench", binary);
    let empty = flash(&build("empty")?)?;
    let cost = |binary| {
        let firmware = build(binary)?;
        anyhow::Ok(Cost {
            flash: flash(&firmware)? - empty,
            four_digits: four_digits(&firmware)?,
        })
    };
    Ok(Figures {
        self_timed: cost("self_timed")?,
        fixed: cost("fixed")?,
    })
}

/// Code, and the initial values of RAM, among which AVR keeps its constants.
fn flash(firmware: &Path) -> Result<u64> {
    let bytes = std::fs::read(firmware)?;
    let elf = object::File::parse(bytes.as_slice())?;
    let sections = [".text", ".data"].map(|name| elf.section_by_name(name));
    Ok(sections.iter().flatten().map(ObjectSection::size).sum())
}

/// The time from the end of one picture to the end of the next, once the chip is started up.
fn four_digits(firmware: &Path) -> Result<Duration> {
    let frames = Board::new(firmware, &Sim::<Chip>::new())?.next_frames(7)?;
    let expected = "40 | C0 01 02 03 04 00 00 | 8F | 40 | C0 05 06 07 08 | 40 | C0 09 0A 0B 0C";
    let sent = as_text(&frames);
    ensure!(sent == expected, "the AVR sent `{sent}`, not `{expected}`");
    Ok(frames[6].end - frames[4].end)
}
