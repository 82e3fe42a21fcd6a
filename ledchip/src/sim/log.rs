//! What a simulated chip remembers of the wire and of its LEDs.

use core::fmt;
use core::ops::Deref;
use core::time::Duration;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, vec};

use super::{Ns, Rule, Timing, Violation};

/// One frame, as the chip decoded it.
///
/// It prints as hex, with the reply after an arrow: `42 → F7`. With `{:#}` it prints as the
/// sequences of a chip's YAML do: `C0 FF×14`, `42 ??×5`. A frame that was cut short ends in `…`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// The time of the falling STB, the start condition, or the first start bit.
    pub start: Duration,
    /// The time of the rising STB, the stop condition, or the end of the last stop bit.
    pub end: Duration,
    /// The whole bytes that the chip received.
    pub sent: Vec<u8>,
    /// The whole bytes that it sent back.
    pub reply: Vec<u8>,
    /// Whether it ended inside a byte or a command.
    pub cut_short: bool,
}

impl fmt::Display for Frame {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let hex = |byte: &u8| format!("{byte:02X}");
        let mut words: Vec<String> = self.sent.iter().map(hex).collect();
        if f.alternate() {
            words.extend(vec!["??".to_string(); self.reply.len()]);
            words = words.chunk_by(String::eq).map(fold_run).collect();
        } else if !self.reply.is_empty() {
            words.push("→".to_string());
            words.extend(self.reply.iter().map(hex));
        }
        words.extend(self.cut_short.then(|| "…".to_string()));
        f.write_str(&words.join(" "))
    }
}

fn fold_run(run: &[String]) -> String {
    match run {
        [word, _, _, ..] => format!("{word}×{}", run.len()),
        _ => run.join(" "),
    }
}

/// Frames in order of time. They print with a bar between them: `40 | C3 02`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Frames(pub(super) Vec<Frame>);

impl Deref for Frames {
    type Target = [Frame];

    fn deref(&self) -> &[Frame] {
        &self.0
    }
}

impl IntoIterator for Frames {
    type Item = Frame;
    type IntoIter = vec::IntoIter<Frame>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a> IntoIterator for &'a Frames {
    type Item = &'a Frame;
    type IntoIter = core::slice::Iter<'a, Frame>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.iter()
    }
}

impl fmt::Display for Frames {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, frame) in self.iter().enumerate() {
            f.write_str(if index == 0 { "" } else { " | " })?;
            frame.fmt(f)?;
        }
        Ok(())
    }
}

/// What the LEDs showed, from one moment until the next change.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shown {
    /// When it began.
    pub at: Duration,
    /// The RAM bits whose LEDs were lit, by address.
    pub lit_ram: Vec<u8>,
}

/// One of a chip's wires.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wire {
    /// The strobe.
    Stb,
    /// The clock.
    Clk,
    /// The data line, which is the only wire of a UART chip.
    Dio,
}

/// A change of level, as the chip saw it. Every wire is high at time zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edge {
    /// When the line passed the chip's threshold.
    pub at: Duration,
    /// Which line.
    pub wire: Wire,
    /// The new level.
    pub high: bool,
}

#[derive(Debug, Default)]
pub(super) struct Log {
    pub frames: Vec<Frame>,
    pub violations: Vec<Violation>,
    pub history: Vec<Shown>,
    pub edges: Vec<Edge>,
}

impl Log {
    pub fn report(&mut self, now: Ns, rule: Rule) {
        self.push(now, rule, None, None);
    }

    pub fn report_byte(&mut self, now: Ns, rule: Rule, byte: u8) {
        self.push(now, rule, None, Some(byte));
    }

    pub fn report_time(&mut self, now: Ns, rule: Rule, measured: Ns, limit: Ns) {
        let [measured, limit] = [measured, limit].map(Duration::from_nanos);
        self.push(now, rule, Some(Timing { measured, limit }), None);
    }

    /// Reports `rule` if something happened at `since`, and less than `least` has passed.
    pub fn require(&mut self, now: Ns, rule: Rule, since: Option<Ns>, least: u32) {
        match since.map(|since| now - since) {
            Some(measured) if measured < least.into() => {
                self.report_time(now, rule, measured, least.into());
            }
            _ => {}
        }
    }

    /// Notes what is lit, if it has changed.
    pub fn show(&mut self, now: Ns, lit_ram: Vec<u8>) {
        if self.history.last().map(|last| &last.lit_ram) != Some(&lit_ram) {
            let at = Duration::from_nanos(now);
            self.history.push(Shown { at, lit_ram });
        }
    }

    fn push(&mut self, now: Ns, rule: Rule, timing: Option<Timing>, byte: Option<u8>) {
        self.violations.push(Violation {
            at: Duration::from_nanos(now),
            rule,
            timing,
            byte,
        });
    }
}
