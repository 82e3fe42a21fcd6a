//! Standard input.

use std::io::{self, BufRead, Read, StdinLock};

use anyhow::{Context, Result};

/// No board shows more, so the rest of a longer line is dropped.
const LONGEST_LINE: u64 = 64 * 1024;

/// The lines of standard input, without their ends. Bytes that are not UTF-8 become U+FFFD.
pub struct Lines(StdinLock<'static>);

impl Lines {
    pub fn new() -> Self {
        Self(io::stdin().lock())
    }

    /// `None` at the end.
    pub fn next(&mut self) -> Result<Option<String>> {
        self.read().context("cannot read standard input")
    }

    fn read(&mut self) -> io::Result<Option<String>> {
        let mut line = Vec::new();
        let length = (&mut self.0)
            .take(LONGEST_LINE)
            .read_until(b'\n', &mut line)?;
        if length as u64 == LONGEST_LINE && !line.ends_with(b"\n") {
            self.0.skip_until(b'\n')?;
        }
        let text = String::from_utf8_lossy(&line);
        let text = text
            .trim_start_matches('\u{FEFF}')
            .trim_end_matches(['\n', '\r']);
        Ok((length > 0).then(|| text.to_owned()))
    }
}
