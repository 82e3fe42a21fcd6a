//! What comes after the frames: the timing and the board.

use std::io::{Result, Write};

use ledchip_capture::{Lookalike, Summary};

use super::{Text, count};
use crate::decode::{Board, seconds};
use crate::output::plain_lines;

impl<W: Write> Text<W> {
    pub(super) fn describe_timing(&mut self, summary: &Summary) -> Result<()> {
        let allowance = self.rate.map_or(String::new(), |rate| {
            format!(" by more than a sample of {} ns", rate.period_ns())
        });
        if summary.broken_rules.is_empty() {
            return self.field("Timing", &format!("no rule is broken{allowance}"));
        }
        self.field("Timing", &format!("these rules are broken{allowance}:"))?;
        for broken in &summary.broken_rules {
            let first = seconds(self.origin_ns, broken.first_at_ns);
            let worst = broken.worst.map_or(String::new(), |worst| {
                format!(
                    "; at worst {:?}, and the limit is {:?}",
                    worst.measured, worst.limit
                )
            });
            let times = count(broken.count, "time");
            self.field(
                "",
                &format!("{}: {times}, first at {first:.6}{worst}", broken.rule),
            )?;
        }
        Ok(())
    }

    pub(super) fn describe_board(&mut self, board: &Board, is_saved: bool) -> Result<()> {
        let lookalikes = board.lookalikes.iter();
        let line = |it: &Lookalike| format!("{} would end with {:?}", it.name, it.text);
        self.fields("Built in", lookalikes.map(line))?;
        match &board.proposal {
            Err(error) => self.field("Panel", &format!("none is proposed: {error}")),
            Ok((_, yaml)) => {
                let advice = if is_saved {
                    ", and saved"
                } else {
                    "; -o FILE saves it"
                };
                self.field("Panel", &format!("proposed from the traffic{advice}"))?;
                write!(self.output, "\n{}", plain_lines(yaml))
            }
        }
    }
}
