//! Four digits to a TM1637, from firmware that runs cycle by cycle in an emulator.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, bail};
use ledchip::chips::tm1637::Chip;
use ledchip::sim::Sim;

use super::figure::Figure;
use crate::firmware::board::{Board, Mcu, check_rules};
use crate::firmware::build;
use crate::firmware::elf::Elf;

pub fn pico() -> Result<Vec<Figure>> {
    let firmwares = Firmwares::new(Mcu::Pico, |binary| build::example("pico/bench", binary))?;
    let (safe_time, peer_flash) = firmwares.fastest_safe_peer()?;
    // At 1 µs, the timer's jitter can put the peer a little over the chip's clock limit. It is
    // what people run, and the harder one to beat, so the targets rest on it.
    let (peer_time, _) = firmwares.peer(&Sim::new(), 1, "the peer at 1 µs")?;
    let (timer_time, timer_flash) = firmwares.measure("timer", "the HAL's `Timer`")?;
    let (cycles_time, cycles_flash) = firmwares.measure("cycles", "`CycleDelay`")?;
    let (fixed_time, fixed_flash) =
        firmwares.measure("cycles_fixed", "`CycleDelay`, fixed timing")?;
    Ok(vec![
        timer_time.at_most_percent(200, &peer_time),
        cycles_time.below(&peer_time),
        fixed_time,
        peer_time,
        safe_time,
        timer_flash,
        cycles_flash,
        fixed_flash,
        peer_flash,
    ])
}

pub fn avr() -> Result<Vec<Figure>> {
    let firmwares = Firmwares::new(Mcu::Atmega328p, build_avr)?;
    let mut figures = Vec::new();
    for (timing, binary) in [("default", "self_timed"), ("fixed", "fixed")] {
        let (time, flash) = firmwares.measure(binary, &format!("{timing} timing"))?;
        figures.extend([time.at_most(380), flash.at_most(889)]);
    }
    let (peer_time, peer_flash) = firmwares.fastest_safe_peer()?;
    figures.extend([peer_time, peer_flash]);
    Ok(figures)
}

/// Flash and static RAM of what people show, on the ATmega328P.
pub fn avr_panels() -> Result<Vec<Figure>> {
    let firmwares = Firmwares::new(Mcu::Atmega328p, build_avr)?;
    let peer = firmwares.sizes("peer_i16", "an `i16` with the peer")?;
    let rows = [
        firmwares.sizes("panel_i16", "an `i16` on a TM1637")?,
        peer.map(Figure::for_comparison),
        firmwares.sizes("panel_mixed", "text, a time and a fixed-point number")?,
    ];
    Ok(rows.into_iter().flatten().collect())
}

fn build_avr(binary: &str) -> Result<PathBuf> {
    build::example("atmega328p/bench", binary)
}

/// The binaries of one MCU's benchmark package.
struct Firmwares {
    mcu: Mcu,
    build: fn(&str) -> Result<PathBuf>,
    empty: Elf,
}

impl Firmwares {
    fn new(mcu: Mcu, build: fn(&str) -> Result<PathBuf>) -> Result<Self> {
        let empty = Elf::read(&build("empty")?)?;
        Ok(Self { mcu, build, empty })
    }

    /// The flash, and the static RAM.
    fn sizes(&self, binary: &str, what: &str) -> Result<[Figure; 2]> {
        let (elf, empty) = (Elf::read(&(self.build)(binary)?)?, &self.empty);
        Ok([
            Figure::bytes(&format!("{what}: flash"), elf.flash - empty.flash),
            Figure::bytes(
                &format!("{what}: static RAM"),
                elf.static_ram - empty.static_ram,
            ),
        ])
    }

    /// The time for four digits, and the flash, of a firmware that must break no rule.
    fn measure(&self, binary: &str, what: &str) -> Result<(Figure, Figure)> {
        let sim = Sim::new();
        let figures = self.measure_on(&sim, binary, what);
        check_rules(&sim).context(what.to_owned())?;
        figures
    }

    fn measure_on(&self, sim: &Sim<Chip>, binary: &str, what: &str) -> Result<(Figure, Figure)> {
        let firmware = (self.build)(binary)?;
        let time = four_digits(self.mcu, &firmware, sim)?;
        let flash = Elf::read(&firmware)?.flash - self.empty.flash;
        Ok((
            Figure::time(&format!("{what}: four digits"), time),
            Figure::bytes(&format!("{what}: flash"), flash),
        ))
    }

    fn peer(&self, sim: &Sim<Chip>, delay_us: u32, what: &str) -> Result<(Figure, Figure)> {
        let (time, flash) = self.measure_on(sim, &format!("peer_{delay_us}us"), what)?;
        Ok((time.for_comparison(), flash.for_comparison()))
    }

    /// The peer with the shortest delay at which it breaks no rule of the chip.
    fn fastest_safe_peer(&self) -> Result<(Figure, Figure)> {
        for delay_us in [0, 1, 2] {
            let sim = Sim::new();
            let what = format!("the peer at its fastest safe setting, {delay_us} µs");
            let figures = self.peer(&sim, delay_us, &what);
            if sim.violations().is_empty() {
                return figures;
            }
        }
        bail!("the peer breaks a rule at each setting that has a firmware")
    }
}

/// The time from the end of the second picture to the end of the third.
fn four_digits(mcu: Mcu, firmware: &Path, sim: &Sim<Chip>) -> Result<Duration> {
    /// A start-up and a picture, with some to spare.
    const MOST_FRAMES: usize = 8;
    let mut board = Board::new(mcu, firmware, sim)?;
    let mut end_of = |picture: [u8; 4]| {
        for _ in 0..MOST_FRAMES {
            let frames = board.next_frames(1)?;
            if sim.is_on() && sim.ram().starts_with(&picture) {
                return Ok(frames[0].end);
            }
        }
        bail!("the chip never showed {picture:?}")
    };
    let start = end_of([5, 6, 7, 8])?;
    Ok(end_of([9, 10, 11, 12])? - start)
}
