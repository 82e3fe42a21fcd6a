//! The lines of a text that may be gigabytes long, without a copy of each.

use std::io::Read;

use memchr::memchr2;

use super::repeats::repeats;
use crate::{Error, limits};

const CHUNK_BYTES: usize = 256 << 10;
/// How many lines are looked at to work out a text's format and layout.
pub const TELLING_LINES: usize = 500;

pub struct Lines<'a> {
    input: &'a mut dyn Read,
    buffer: Vec<u8>,
    /// Where the next line starts in `buffer`.
    start: usize,
    /// Where the last line started, with the LF of a CR LF before it.
    last_start: usize,
    is_drained: bool,
    /// Whether the last line ended in CR, so that an LF now belongs to it.
    after_return: bool,
    number: u64,
}

pub struct Line<'a> {
    pub text: &'a [u8],
    /// From 1.
    pub number: u64,
    /// Whether the file ends in this line, with no line break. It may have been cut there.
    pub is_unfinished: bool,
}

impl<'a> Lines<'a> {
    pub fn new(input: &'a mut dyn Read) -> Result<Self, Error> {
        let mut lines = Self {
            input,
            buffer: Vec::new(),
            start: 0,
            last_start: 0,
            is_drained: false,
            after_return: false,
            number: 0,
        };
        lines.refill()?;
        Ok(lines)
    }

    /// The lines at the start of the text, for working out its layout before any is taken.
    pub fn first_lines(&self) -> Vec<&[u8]> {
        let mut lines = Vec::new();
        let mut rest = &self.buffer[..];
        while !rest.is_empty() {
            let length = memchr2(b'\n', b'\r', rest).unwrap_or(rest.len());
            lines.push(&rest[..length]);
            let ending = 1 + usize::from(rest[length..].starts_with(b"\r\n"));
            rest = rest.get(length + ending..).unwrap_or_default();
        }
        lines
    }

    #[inline]
    pub fn next(&mut self) -> Result<Option<Line<'_>>, Error> {
        self.last_start = self.start;
        let (length, is_unfinished) = loop {
            let rest = &self.buffer[self.start..];
            match memchr2(b'\n', b'\r', rest) {
                Some(0) if self.after_return && rest[0] == b'\n' => {
                    self.start += 1;
                    self.after_return = false;
                }
                Some(length) => {
                    self.after_return = rest[length] == b'\r';
                    break (length, false);
                }
                None if !self.is_drained => self.refill()?,
                None if rest.is_empty() => return Ok(None),
                None => break (rest.len(), true),
            }
        };
        let text = &self.buffer[self.start..][..length];
        self.start += length + usize::from(!is_unfinished);
        self.number += 1;
        Ok(Some(Line {
            text,
            number: self.number,
            is_unfinished,
        }))
    }

    /// Passes over copies of the line that was just taken, as far as they are at hand, and counts them.
    #[inline]
    pub fn skip_repeats(&mut self) -> u64 {
        let size = self.start - self.last_start;
        let count = repeats(&self.buffer[self.last_start..], size);
        self.start += count * size;
        self.number += count as u64;
        count as u64
    }

    #[cold]
    fn refill(&mut self) -> Result<(), Error> {
        self.buffer.drain(..self.last_start);
        (self.start, self.last_start) = (self.start - self.last_start, 0);
        if self.buffer.len() >= limits::LINE_BYTES {
            let message = format!("longer than the limit of {} MiB", limits::LINE_BYTES >> 20);
            return Err(Error::in_line(self.number + 1, message));
        }
        let mut chunk = self.input.take(CHUNK_BYTES as u64);
        self.is_drained = chunk.read_to_end(&mut self.buffer)? < CHUNK_BYTES;
        Ok(())
    }
}

/// sigrok-cli prints lines like `A0: 3.09 V DC` and `FRAME-END` into whatever it exports.
pub fn is_stray(line: &[u8]) -> bool {
    (line.ends_with(b"V DC") && line.contains(&b':')) || line.starts_with(b"FRAME-")
}
