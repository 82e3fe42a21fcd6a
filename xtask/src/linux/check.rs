//! Holds what happened against what a case expects.

use std::path::Path;

use anyhow::{Result, ensure};
use ledchip::dynamic::Board;
use ledchip_sim::Rule;
use ledchip_sim::decode::{Decoder, Event};
use ledchip_sim::view::Picture;

use super::cases::{Case, Expected};
use super::trace::Run;

impl Case {
    /// `folder` has the user's own board.
    pub fn check(&self, run: &Run, folder: &Path) -> Result<()> {
        let (code, printed) = (run.exit_code, &run.printed);
        let ending = format!("it ended with {code}, and printed: {printed}");
        match self.expected {
            Expected::Shows { frame, text } => {
                ensure!(code == 0 && printed.is_empty(), ending);
                return self.check_wires(run, folder, frame, text);
            }
            Expected::Refuses(words) | Expected::Fails(words) => {
                ensure!(code == 1 && printed.contains(words), ending);
            }
        }
        let may_move = matches!(self.expected, Expected::Fails(_));
        ensure!(may_move || run.levels.len() == 1, "a line moved");
        Ok(())
    }

    fn check_wires(&self, run: &Run, folder: &Path, frame: &str, text: &str) -> Result<()> {
        let board =
            Board::built_in(self.panel).or_else(|_| Board::open(folder.join(self.panel)))?;
        let panel = board.model();
        let mut decoder = Decoder::new(panel.chip.clone());
        let (mut frames, mut readings) = (Vec::new(), Vec::new());
        let mut take_events = |decoder: &mut Decoder| {
            while let Some(event) = decoder.next_event() {
                match event {
                    // The edge with which an SPI controller takes up its mode is no whole byte.
                    Event::Violation(it) if it.rule == Rule::CutShort && frames.is_empty() => {}
                    Event::Violation(it) => ensure!(it.rule.is_timing(), "{it}"),
                    Event::Frame(it) => frames.push(it.frame.to_string()),
                }
                let lit = decoder.state().lit_ram(Some(panel.mode));
                readings.push(Picture::of_model(panel.clone(), lit, Vec::new()).text());
            }
            Ok(())
        };
        let mut end = 0;
        for (time, levels) in run.wires(self.arguments.contains("--i2c")) {
            decoder.sample(time, levels);
            take_events(&mut decoder)?;
            end = time;
        }
        decoder.finish(end);
        take_events(&mut decoder)?;

        let count = frames.iter().filter(|it| *it == frame).count();
        ensure!(count == 2, "`{frame}` is not twice in {frames:?}");
        ensure!(decoder.state().is_on() == Some(true), "it is not on");
        readings.dedup();
        let first = readings.iter().position(|it| it == text);
        ensure!(
            first == Some(readings.len() - 1),
            "the board read {readings:?}, and should have come to stay at {text:?}"
        );
        Ok(())
    }
}
