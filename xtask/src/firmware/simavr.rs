//! A cycle-accurate ATmega328P, with a simulated TM1637 on its pins D2 (CLK) and D3 (DIO).

use std::io::{BufRead, BufReader, Lines, Write};
use std::path::Path;
use std::process::{ChildStdin, ChildStdout, Command, Stdio};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use embedded_hal::digital::{InputPin, OutputPin};
use ledchip::chips::tm1637::Chip;
use ledchip::sim::{Frame, Sim};

use super::child::{Watchdog, spawn};
use crate::project::{output_of, root};

const CLK: u8 = 1 << 2;
const DIO: u8 = 1 << 3;
const CYCLES_PER_MICROSECOND: u64 = 16;
/// The longest that the firmware may take over the frames that are asked for.
const PATIENCE: Duration = Duration::from_secs(1);

/// The emulator stops at each read of a pin until the simulator has caught up and answered.
pub struct Board {
    sim: Sim<Chip>,
    events: Lines<BufReader<ChildStdout>>,
    answers: ChildStdin,
    _watchdog: Watchdog,
}

impl Board {
    /// Loads `firmware`, which runs only inside [`next_frames`](Self::next_frames).
    pub fn new(firmware: &Path, sim: &Sim<Chip>) -> Result<Self> {
        let scratch = tempfile::tempdir()?;
        let program = scratch.path().join("simavr");
        let mut cc = Command::new("cc");
        cc.arg(root().join("xtask/src/firmware/simavr.c"));
        output_of(cc.args(["-O1", "-lsimavr", "-o"]).arg(&program))
            .context("cannot build the bridge to simavr; is libsimavr-dev installed?")?;

        let mut command = Command::new(program);
        command.arg(firmware);
        let mut child = spawn(command.stdin(Stdio::piped()).stdout(Stdio::piped()))?;
        let pipes = child.stdin.take().zip(child.stdout.take());
        let watchdog = Watchdog::new(child);
        let (answers, events) = pipes.context("simavr has no pipes")?;
        Ok(Self {
            sim: sim.clone(),
            events: BufReader::new(events).lines(),
            answers,
            _watchdog: watchdog,
        })
    }

    /// Runs until the chip has received `count` more frames. A broken rule is an error.
    pub fn next_frames(&mut self, count: usize) -> Result<Vec<Frame>> {
        let deadline = self.sim.now() + PATIENCE;
        let mut frames = Vec::new();
        while frames.len() < count {
            self.step()?;
            frames.extend(self.sim.take_frames());
            if let Some(violation) = self.sim.violations().first() {
                bail!("the firmware broke a rule: {violation}");
            }
            let sent = as_text(&frames);
            let in_time = self.sim.now() < deadline;
            ensure!(
                in_time,
                "the firmware sent `{sent}`, and not {count} frames"
            );
        }
        Ok(frames)
    }

    /// Handles one of the events that `simavr.c` describes.
    fn step(&mut self) -> Result<()> {
        let line = self.events.next().context("simavr has stopped")??;
        let words: Vec<&str> = line.split(' ').collect();
        let [event, cycle, registers @ ..] = words.as_slice() else {
            bail!("simavr printed `{line}`");
        };
        let ns = cycle.parse::<u64>()? * 1000 / CYCLES_PER_MICROSECOND;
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

/// Frames as `40 | C0 06`.
pub fn as_text(frames: &[Frame]) -> String {
    let frames: Vec<String> = frames.iter().map(Frame::to_string).collect();
    frames.join(" | ")
}
