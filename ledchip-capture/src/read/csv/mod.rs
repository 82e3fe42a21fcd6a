//! Tables of samples, as Saleae Logic, PulseView, sigrok-cli and DSView export them.
//!
//! Most rows repeat the levels of the row before, so rows are compared before they are parsed.

mod layout;
mod time;

use memchr::memchr;

use super::lines::{Lines, is_stray};
use super::{Capture, Content, Format};
use crate::SampleRate;
use crate::error::{Error, plain};
use crate::waveform::Recorder;
use layout::{Column, Layout};

const DELIMITERS: [u8; 4] = [b'\t', b';', b'|', b','];

/// Whether a line starts as a row of samples does: with a time or a level.
pub fn is_row(line: &[u8]) -> bool {
    let first = line.split(|byte| DELIMITERS.contains(byte)).next();
    time::is_time(bare(first.unwrap_or(line))) || is_spaced_row(line)
}

/// Whether a line is a row with spaces for delimiters. Frames in hex have them too, but no levels.
fn is_spaced_row(line: &[u8]) -> bool {
    let mut cells = line.trim_ascii().split(|byte| *byte == b' ').peekable();
    cells.next().is_some_and(time::is_time)
        && cells.peek().is_some()
        && cells.all(|cell| level(cell).is_some())
}

/// Whether a line is how Saleae Logic or sigrok starts a table.
pub fn is_heading(line: &[u8]) -> bool {
    let starts: [&[u8]; 3] = [b"Time [s]", b"Time[s]", b"; CSV"];
    starts.iter().any(|start| line.starts_with(start))
}

/// What a cell says of a channel.
#[derive(Clone, Copy)]
enum Level {
    Low,
    High,
    /// A gap in the recording.
    Unknown,
}

fn level(cell: &[u8]) -> Option<Level> {
    match cell {
        b"0" | b"0.0" => Some(Level::Low),
        b"1" | b"1.0" => Some(Level::High),
        b"X" | b"x" => Some(Level::Unknown),
        _ => None,
    }
}

/// A cell without the spaces and quotes around it.
fn bare(cell: &[u8]) -> &[u8] {
    match cell.trim_ascii() {
        [b'"', inner @ .., b'"'] => inner.trim_ascii(),
        cell => cell,
    }
}

pub fn read(mut lines: Lines<'_>, rate: Option<SampleRate>) -> Result<Capture, Error> {
    let layout = Layout::find(&lines.first_lines(), rate)?;
    let mut table = Table {
        recorder: Recorder::new(layout.names.clone())?,
        layout,
        row_count: 0,
        last_row: None,
    };
    let mut is_cut_off = false;
    while let Some(line) = lines.next()? {
        if line.number < table.layout.first_row {
            continue;
        }
        match table.take(line.text) {
            Ok(()) if table.layout.time_column.is_some() => {}
            Ok(()) => table.row_count += lines.skip_repeats(),
            Err(_) if is_remark(line.text) => {}
            Err(_) if line.is_unfinished => is_cut_off = true,
            Err(error) => return Err(Error::in_line(line.number, error)),
        }
    }
    Ok(Capture {
        format: Format::Csv,
        content: Content::Waveform(table.recorder.finish(table.layout.rate)?),
        is_cut_off,
    })
}

/// An empty row, a comment, or one of the lines that sigrok-cli prints between rows.
fn is_remark(line: &[u8]) -> bool {
    let is_filler = |byte: &u8| b" #\"\x1A".contains(byte) || DELIMITERS.contains(byte);
    // With no space after it, `#` starts a spreadsheet's error.
    let starts: [&[u8]; 3] = [b";", b"# ", b"META "];
    line.iter().all(is_filler)
        || starts.iter().any(|start| line.starts_with(start))
        || is_stray(line)
}

struct Table {
    layout: Layout,
    recorder: Recorder,
    row_count: u64,
    /// The text of the last row, before and after its time.
    last_row: Option<[Vec<u8>; 2]>,
}

impl Table {
    #[inline]
    fn take(&mut self, row: &[u8]) -> Result<(), Error> {
        let [before, time, after] = self.split_at_time(row);
        // Even an empty slice costs a call to compare, and most tables start with the time.
        let is_same = |[last_before, last_after]: &[Vec<u8>; 2]| {
            last_after == after && (before.is_empty() || last_before == before)
        };
        if !self.last_row.as_ref().is_some_and(is_same) {
            let at = self.layout.clock.time_of(bare(time), self.row_count)?;
            self.recorder.push(at, self.levels(row)?)?;
            let last_row = self.last_row.get_or_insert_default();
            before.clone_into(&mut last_row[0]);
            after.clone_into(&mut last_row[1]);
        }
        self.row_count += 1;
        Ok(())
    }

    /// The text before the cell with the time, that cell, and the text after it.
    #[inline]
    fn split_at_time<'a>(&self, row: &'a [u8]) -> [&'a [u8]; 3] {
        let Some(column) = self.layout.time_column else {
            return [&[], &[], row];
        };
        let end_of_cell = |start: usize| {
            memchr(self.layout.delimiter, &row[start..]).map_or(row.len(), |length| start + length)
        };
        let start = (0..column).fold(0, |start, _| row.len().min(end_of_cell(start) + 1));
        let end = end_of_cell(start);
        [&row[..start], &row[start..end], &row[end..]]
    }

    fn levels(&self, text: &[u8]) -> Result<u64, Error> {
        let mut cells = text.split(|byte| *byte == self.layout.delimiter).map(bare);
        let mut levels = self.recorder.levels();
        for column in &self.layout.columns {
            match (*column, cells.next()) {
                (Column::Other, _) => {}
                (_, None | Some(b"")) => return Err(Error::new("the row lacks a level")),
                (Column::Level(channel), Some(cell)) => match level(cell) {
                    Some(Level::Low) => levels &= !(1 << channel),
                    Some(Level::High) => levels |= 1 << channel,
                    Some(Level::Unknown) => {}
                    None => return Err(Error::new(format!("`{}` is not 0 or 1", plain(cell)))),
                },
                (Column::Word { radix }, Some(cell)) => levels = word(cell, radix)?.into(),
            }
        }
        if cells.any(|cell| !cell.is_empty()) {
            return Err(Error::new("the row has more cells than the first one"));
        }
        Ok(levels)
    }
}

/// The levels of 16 channels as one number.
fn word(cell: &[u8], radix: u32) -> Result<u16, Error> {
    let text = plain(cell);
    let prefix = if radix == 2 { "0b" } else { "0x" };
    u16::from_str_radix(&text.trim_start_matches(prefix).replace(' ', ""), radix)
        .map_err(|_| Error::new(format!("`{text}` is not the levels of 16 channels")))
}
