//! From a file to a [`Capture`]. The format is told from the content, and not from the name.

mod archive;
mod csv;
mod hex;
mod lines;
mod repeats;
mod sigrok;
mod vcd;

use std::fmt;
use std::io::{self, Read, Seek};

use encoding_rs_io::DecodeReaderBytesBuilder;

pub(crate) use hex::TypedFrame;

use crate::{Error, SampleRate, Waveform, limits};
use lines::{Lines, TELLING_LINES, is_stray};

const ZIP_MAGIC: &[u8] = b"PK\x03\x04";

/// The kinds of file that can be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// A session file of sigrok or PulseView.
    Sigrok,
    /// A value change dump.
    Vcd,
    /// A table with a row for each sample or change.
    Csv,
    /// Frames, typed as hex.
    Hex,
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Sigrok => "sigrok",
            Self::Vcd => "VCD",
            Self::Csv => "CSV",
            Self::Hex => "hex",
        })
    }
}

/// The traffic on a bus, as a file gave it.
pub struct Capture {
    /// The kind of file.
    pub format: Format,
    /// What it holds.
    pub(crate) content: Content,
    /// Whether the file ends too early. All that comes before the cut has been read.
    pub is_cut_off: bool,
}

/// What a capture holds.
pub(crate) enum Content {
    /// The levels of the wires.
    Waveform(Waveform),
    /// Frames that somebody has taken from the wires already.
    Frames(Vec<TypedFrame>),
}

impl Capture {
    /// Its waveform, unless it is of typed frames.
    pub fn waveform(&self) -> Option<&Waveform> {
        match &self.content {
            Content::Waveform(waveform) => Some(waveform),
            Content::Frames(_) => None,
        }
    }

    /// Has `report` called now and then with how far a pass over the capture has come, from 0 to 1.
    pub fn on_progress(&mut self, report: impl FnMut(f64) + 'static) {
        if let Content::Waveform(waveform) = &mut self.content {
            waveform.progress = Box::new(report);
        }
    }

    /// Reads a capture. `rate` takes the place of the sample rate that the file states.
    pub fn read(mut input: impl Read + Seek, rate: Option<SampleRate>) -> Result<Self, Error> {
        let magic = read_magic(&mut input)?;
        input.rewind()?;
        if magic.starts_with(ZIP_MAGIC) {
            return sigrok::read(input, rate);
        }
        read_text(input, rate)
    }

    /// The same for a pipe. An archive cannot be read in order, so it goes through a temporary file.
    pub fn read_stream(mut input: impl Read, rate: Option<SampleRate>) -> Result<Self, Error> {
        let magic = read_magic(&mut input)?;
        let mut whole = magic.chain(input);
        if !magic.starts_with(ZIP_MAGIC) {
            return read_text(whole, rate);
        }
        let mut copy = tempfile::tempfile()?;
        io::copy(&mut whole.by_ref().take(limits::UNPACKED_BYTES), &mut copy)?;
        sigrok::read(copy, rate)
    }
}

fn read_magic(input: impl Read) -> Result<Vec<u8>, Error> {
    let mut magic = Vec::new();
    input.take(8).read_to_end(&mut magic)?;
    if magic == b"<SALEAE>" {
        return Err(Error::new(
            "this is Saleae Logic's binary export; export the raw data as CSV",
        ));
    }
    Ok(magic)
}

fn read_text(input: impl Read, rate: Option<SampleRate>) -> Result<Capture, Error> {
    // A redirection in Windows PowerShell writes UTF-16.
    let mut text = DecodeReaderBytesBuilder::new()
        .utf8_passthru(true)
        .strip_bom(true)
        .build(input);
    let lines = Lines::new(&mut text)?;
    match text_format(&lines.first_lines())? {
        Format::Vcd => vcd::read(lines, rate),
        Format::Csv => csv::read(lines, rate),
        _ => hex::read(lines),
    }
}

fn text_format(first_lines: &[&[u8]]) -> Result<Format, Error> {
    let telling = first_lines.iter().copied().filter(|line| !is_stray(line));
    let first_lines = Vec::from_iter(telling.take(TELLING_LINES));
    let count = |test: fn(&[u8]) -> bool| first_lines.iter().filter(|line| test(line)).count();
    if count(|line| !line.trim_ascii().is_empty()) == 0 {
        Err(Error::new("it is empty"))
    } else if count(vcd::is_declaration) > 0 {
        Ok(Format::Vcd)
    } else if count(|line| csv::is_row(line) && !hex::has_frames(line)) > count(hex::has_frames) {
        Ok(Format::Csv)
    } else if count(hex::has_frames) == 0 && count(csv::is_heading) > 0 {
        Err(Error::new(
            "the table has no row of a time and levels; export the raw data of digital channels",
        ))
    } else if count(hex::has_frames) > 0 || first_lines.len() == 1 && first_lines[0].len() < 200 {
        Ok(Format::Hex)
    } else {
        Err(Error::new(
            "this is not a sigrok session (.sr), a VCD, a CSV of samples, or frames in hex; \
             from a logic analyser, export the raw data and not a decoder's table",
        ))
    }
}
