//! Frames, and how they print.

use std::ops::Deref;
use std::time::Duration;
use std::{fmt, vec};

/// One frame, as the chip decoded it.
///
/// It prints as hex, with the reply after an arrow: `42 → F7`. With `{:#}` it prints as the
/// sequences of a chip's YAML do: `C0 FF×14`, `42 ??×5`. A frame that was cut short ends in `…`.
///
/// An I²C address is left out. On a chip whose commands are not whole bytes, the frame's ID comes
/// first, in binary, and an odd nibble of data is a single digit: `(100) 29 01`, `(101) 02 1`.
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
    /// The ID in its header, and how many bits that has.
    pub(crate) id: Option<(u8, u8)>,
    /// The first half of a byte of data, whose second half has not come.
    nibble: Option<u8>,
}

impl Frame {
    pub(crate) fn empty() -> Self {
        Self {
            start: Duration::ZERO,
            end: Duration::ZERO,
            sent: Vec::new(),
            reply: Vec::new(),
            cut_short: false,
            id: None,
            nibble: None,
        }
    }

    pub(crate) fn push_nibble(&mut self, nibble: u8) {
        match self.nibble.take() {
            Some(low) => self.sent.push(nibble << 4 | low),
            None => self.nibble = Some(nibble),
        }
    }
}

impl fmt::Display for Frame {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let hex = |byte: &u8| format!("{byte:02X}");
        let id = |(id, bits): (u8, u8)| format!("({id:0width$b})", width = bits.into());
        let mut words = Vec::from_iter(self.id.map(id));
        words.extend(self.sent.iter().map(hex));
        words.extend(self.nibble.map(|nibble| format!("{nibble:X}")));
        if f.alternate() {
            words.extend(vec!["??".to_string(); self.reply.len()]);
            // The command stands alone, even if the data has the same value.
            let data = words.split_off(words.len().min(1 + usize::from(self.id.is_some())));
            words.extend(data.chunk_by(String::eq).map(fold_run));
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
pub struct Frames(pub(crate) Vec<Frame>);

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
    type IntoIter = std::slice::Iter<'a, Frame>;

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
