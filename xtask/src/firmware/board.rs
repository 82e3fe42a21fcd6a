//! An emulated MCU that counts cycles, with a simulated TM1637 on its pins 2 (CLK) and 3 (DIO).
//!
//! The emulator is a program of its own. It prints a line for each event on its first eight pins:
//!
//! - `write CYCLE OUTPUTS LEVELS`: which pins are now outputs, and which are driven or pulled high;
//! - `read CYCLE`: the firmware reads the pins, and waits for that byte on stdin;
//! - `idle CYCLE`: time has passed, and it waits for any byte on stdin.

use std::io::{BufRead, BufReader, Lines, Write};
use std::path::Path;
use std::process::{ChildStdin, ChildStdout, Command, Stdio};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use embedded_hal::digital::{InputPin, OutputPin};
use ledchip::chips::tm1637::Chip;
use ledchip::sim::{Frame, Sim};
use tempfile::TempDir;

use super::child::{Watchdog, spawn};
use super::{build, elf};
use crate::project::{output_of, root};

const CLK: u8 = 1 << 2;
const DIO: u8 = 1 << 3;
/// The longest that the firmware may take over the frames that are asked for.
const PATIENCE: Duration = Duration::from_secs(1);

/// What each example runs on: a name, the capacitance of the lines, and the MCU's threshold.
pub const CIRCUITS: [(&str, u32, f64); 3] = [
    ("bare lines", 10, 0.5),
    ("10 nF, reading high from 0.3 VDD", 10_000, 0.3),
    ("10 nF, reading high from 0.6 VDD", 10_000, 0.6),
];

#[derive(Clone, Copy)]
pub enum Mcu {
    /// At 16 MHz, in simavr.
    Atmega328p,
    /// An RP2040 at 125 MHz, in rp2040-emu.
    Pico,
}

impl Mcu {
    fn cycles_per_microsecond(self) -> u64 {
        match self {
            Self::Atmega328p => 16,
            Self::Pico => 125,
        }
    }

    /// Builds the emulator, and gives the command that runs `firmware` in it.
    fn emulator(self, firmware: &Path, scratch: &Path) -> Result<Command> {
        let (program, input) = match self {
            Self::Atmega328p => {
                let program = scratch.join("simavr");
                let mut cc = Command::new("cc");
                cc.arg(root().join("xtask/src/firmware/simavr.c"));
                output_of(cc.args(["-O1", "-lsimavr", "-o"]).arg(&program))
                    .context("cannot build the bridge to simavr; is libsimavr-dev installed?")?;
                (program, firmware.to_owned())
            }
            Self::Pico => {
                let image = scratch.join("flash.bin");
                std::fs::write(&image, elf::pico_flash_image(firmware)?)?;
                (build::pico_emulator()?, image)
            }
        };
        let mut command = Command::new(program);
        command.arg(input);
        Ok(command)
    }
}

/// The emulator stops at each read of a pin until the simulator has caught up and answered.
pub struct Board {
    mcu: Mcu,
    sim: Sim<Chip>,
    /// Dropped before the pipes, or the emulator would complain that they are closed.
    _watchdog: Watchdog,
    events: Lines<BufReader<ChildStdout>>,
    answers: ChildStdin,
    _scratch: TempDir,
}

impl Board {
    /// Loads `firmware`, which runs only inside [`next_frames`](Self::next_frames).
    pub fn new(mcu: Mcu, firmware: &Path, sim: &Sim<Chip>) -> Result<Self> {
        let scratch = tempfile::tempdir()?;
        let mut command = mcu.emulator(firmware, scratch.path())?;
        let mut child = spawn(command.stdin(Stdio::piped()).stdout(Stdio::piped()))?;
        let pipes = child.stdin.take().zip(child.stdout.take());
        let watchdog = Watchdog::new(child);
        let (answers, events) = pipes.context("the emulator has no pipes")?;
        Ok(Self {
            mcu,
            sim: sim.clone(),
            events: BufReader::new(events).lines(),
            answers,
            _watchdog: watchdog,
            _scratch: scratch,
        })
    }

    /// Runs until the chip has received `count` more frames.
    pub fn next_frames(&mut self, count: usize) -> Result<Vec<Frame>> {
        let deadline = self.sim.now() + PATIENCE;
        let mut frames = Vec::new();
        while frames.len() < count {
            self.step()?;
            frames.extend(self.sim.take_frames());
            ensure!(
                self.sim.now() < deadline,
                "the firmware sent `{}`, and not {count} frames",
                as_text(&frames)
            );
        }
        Ok(frames)
    }

    /// Handles one event.
    fn step(&mut self) -> Result<()> {
        let line = self.events.next().context("the emulator has stopped")??;
        let words: Vec<&str> = line.split(' ').collect();
        let [event, cycle, registers @ ..] = words.as_slice() else {
            bail!("the emulator printed `{line}`");
        };
        let ns = cycle.parse::<u64>()? * 1000 / self.mcu.cycles_per_microsecond();
        self.sim.advance_to(Duration::from_nanos(ns));

        if let ("write", [outputs, levels]) = (*event, registers) {
            let (outputs, levels): (u8, u8) = (outputs.parse()?, levels.parse()?);
            ensure!(levels == 0, "the firmware's pins are not open-drain");
            self.sim.clk().set_state((outputs & CLK == 0).into())?;
            self.sim.dio().set_state((outputs & DIO == 0).into())?;
        } else {
            let levels = if self.sim.dio().is_high()? { DIO } else { 0 };
            self.answers.write_all(&[levels])?;
        }
        Ok(())
    }
}

/// Fails if the chip has seen one of its rules broken.
pub fn check_rules(sim: &Sim<Chip>) -> Result<()> {
    match sim.violations().first() {
        Some(violation) => bail!("the firmware broke a rule: {violation}"),
        None => Ok(()),
    }
}

/// Frames as `40 | C0 06`.
pub fn as_text(frames: &[Frame]) -> String {
    let frames: Vec<String> = frames.iter().map(Frame::to_string).collect();
    frames.join(" | ")
}
