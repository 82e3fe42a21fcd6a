//! Tables of samples, as Saleae Logic, PulseView, sigrok-cli and DSView export them.
//!
//! Most rows repeat the levels of the row before, so rows are compared before they are parsed.

mod layout;
mod time;

use memchr::memchr;

use super::lines::Lines;
use super::{Capture, Content, Format};
use crate::SampleRate;
use crate::error::{Error, plain};
use crate::waveform::Recorder;
use layout::{Column, Layout};

const DELIMITERS: [u8; 4] = [b'\t', b';', b'|', b','];

/// Whether a line starts as a row of samples does: with a time or a level.
pub fn is_row(line: &[u8]) -> bool {
    let first = line.split(|byte| DELIMITERS.contains(byte)).next();
    time::is_time(bare(first.unwrap_or(line)))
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
        last_levels: None,
    };
    let mut is_cut_off = false;
    while let Some(line) = lines.next()? {
        if line.number < table.layout.first_row {
            continue;
        }
        match table.take(line.text) {
            Ok(()) => {}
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
    let is_filler = |byte: &u8| b" \"\x1A".contains(byte) || DELIMITERS.contains(byte);
    let starts: [&[u8]; 4] = [b";", b"#", b"FRAME-", b"META "];
    line.iter().all(is_filler)
        || starts.iter().any(|start| line.starts_with(start))
        || (line.ends_with(b"V DC") && line.contains(&b':'))
}

struct Table {
    layout: Layout,
    recorder: Recorder,
    row_count: u64,
    /// The text of the last row, after its time.
    last_levels: Option<Vec<u8>>,
}

impl Table {
    #[inline]
    fn take(&mut self, row: &[u8]) -> Result<(), Error> {
        let (time, levels) = if self.layout.clock.has_column() {
            let end = memchr(self.layout.delimiter, row).unwrap_or(row.len());
            (&row[..end], row.get(end + 1..).unwrap_or_default())
        } else {
            (&[][..], row)
        };
        if self.last_levels.as_deref() != Some(levels) {
            self.take_change(time, levels)?;
        }
        self.row_count += 1;
        Ok(())
    }

    fn take_change(&mut self, time: &[u8], text: &[u8]) -> Result<(), Error> {
        let at = self.layout.clock.time_of(bare(time), self.row_count)?;
        self.recorder.push(at, self.levels(text)?)?;
        let last = self.last_levels.get_or_insert_default();
        last.clear();
        last.extend(text);
        Ok(())
    }

    fn levels(&self, text: &[u8]) -> Result<u64, Error> {
        let mut cells = text.split(|byte| *byte == self.layout.delimiter).map(bare);
        let mut levels = self.recorder.levels();
        for column in &self.layout.columns {
            match (*column, cells.next()) {
                (Column::Other, _) => {}
                (_, None | Some(b"")) => return Err(Error::new("the row lacks a level")),
                (Column::Level(channel), Some(b"0")) => levels &= !(1 << channel),
                (Column::Level(channel), Some(b"1")) => levels |= 1 << channel,
                // A gap in the recording.
                (Column::Level(_), Some(b"X" | b"x")) => {}
                (Column::Level(_), Some(cell)) => {
                    return Err(Error::new(format!("`{}` is not 0 or 1", plain(cell))));
                }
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
