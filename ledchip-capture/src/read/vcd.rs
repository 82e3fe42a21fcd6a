//! Value change dumps (IEEE 1364). Only signals of one bit are channels.

use std::mem::take;

use super::lines::{Lines, is_stray};
use super::{Capture, Content, Format};
use crate::error::{Error, plain};
use crate::waveform::Recorder;
use crate::{SampleRate, limits};

const NANOSECOND_FS: u128 = 1_000_000;
/// No declaration that matters has more.
const DECLARATION_WORDS: usize = 16;

pub fn is_declaration(line: &[u8]) -> bool {
    let keywords = ["$date", "$version", "$timescale", "$var", "$scope"];
    let line = line.trim_ascii_start();
    keywords
        .iter()
        .any(|word| line.starts_with(word.as_bytes()))
}

pub fn read(mut lines: Lines<'_>, rate: Option<SampleRate>) -> Result<Capture, Error> {
    let mut header = Header::default();
    let mut dump: Option<Dump> = None;
    let mut is_cut_off = false;
    while let Some(line) = lines.next()? {
        if is_stray(line.text) {
            continue;
        }
        let words = line.text.split(u8::is_ascii_whitespace);
        let outcome = words.filter(|word| !word.is_empty()).try_for_each(|word| {
            match &mut dump {
                Some(dump) => dump.take(word)?,
                None => dump = header.take(word)?,
            }
            Ok::<(), Error>(())
        });
        match outcome {
            Err(_) if line.is_unfinished => is_cut_off = true,
            outcome => outcome.map_err(|error| Error::in_line(line.number, error))?,
        }
    }
    let mut dump = dump.ok_or(Error::new("the VCD is cut off before `$enddefinitions`"))?;
    dump.record()?;
    Ok(Capture {
        format: Format::Vcd,
        content: Content::Waveform(dump.recorder.finish(rate.or(header.rate))?),
        is_cut_off,
    })
}

#[derive(Default)]
struct Header {
    /// The words of the declaration that is being read.
    words: Vec<Vec<u8>>,
    tick_fs: Option<u128>,
    rate: Option<SampleRate>,
    codes: Vec<Vec<u8>>,
    names: Vec<String>,
    /// The codes of signals that are not channels.
    other_codes: Vec<Vec<u8>>,
}

impl Header {
    /// Returns the reader of the values once the header is over.
    fn take(&mut self, word: &[u8]) -> Result<Option<Dump>, Error> {
        if word != b"$end" {
            let is_in_declaration = !self.words.is_empty() || word.starts_with(b"$");
            if is_in_declaration && self.words.len() < DECLARATION_WORDS {
                self.words.push(word.into());
            }
            return Ok(None);
        }
        let words = take(&mut self.words);
        let words: Vec<&[u8]> = words.iter().map(Vec::as_slice).collect();
        match words[..] {
            [b"$timescale", ref scale @ ..] => self.tick_fs = Some(tick_fs(&scale.concat())?),
            [b"$comment", b"Acquisition", .., b"at", number, unit] => {
                self.rate = plain(&[number, unit].concat()).parse().ok();
            }
            [b"$var", kind, width, code, ref name @ ..] => {
                self.declare(width == b"1" && kind != b"real", code, &name.join(&b' '))?;
            }
            [b"$enddefinitions", ..] => return self.finish().map(Some),
            _ => {}
        }
        Ok(None)
    }

    fn declare(&mut self, is_logic: bool, code: &[u8], name: &[u8]) -> Result<(), Error> {
        if self.codes.len() + self.other_codes.len() > 16 * limits::CHANNELS {
            return Err(Error::new("too many signals; export only those of the bus"));
        }
        if !is_logic {
            self.other_codes.push(code.into());
        } else if !self.codes.iter().any(|known| known == code) {
            self.codes.push(code.into());
            self.names.push(plain(name));
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<Dump, Error> {
        if self.names.is_empty() {
            return Err(Error::new("the VCD has no signal of one bit"));
        }
        Ok(Dump {
            recorder: Recorder::new(take(&mut self.names))?,
            codes: take(&mut self.codes),
            other_codes: take(&mut self.other_codes),
            tick_fs: (self.tick_fs).ok_or(Error::new("the VCD has no `$timescale`"))?,
            ticks: 0,
            levels: None,
            next: Next::Anything,
        })
    }
}

fn tick_fs(text: &[u8]) -> Result<u128, Error> {
    let text = plain(text);
    let units = ["fs", "ps", "ns", "us", "ms", "s"].into_iter().zip(0..);
    let mut scales = units.filter_map(|(unit, power)| {
        let count: u16 = text.strip_suffix(unit)?.parse().ok()?;
        Some(u128::from(count) * 1000_u128.pow(power))
    });
    (scales.find(|scale| *scale > 0))
        .ok_or_else(|| Error::new(format!("`{text}` is not a time scale, such as `1 ns`")))
}

/// What the next word is.
#[derive(Clone, Copy)]
enum Next {
    Anything,
    Comment,
    /// The code of the signal that gets a vector with this last digit.
    Code(u8),
}

struct Dump {
    recorder: Recorder,
    codes: Vec<Vec<u8>>,
    other_codes: Vec<Vec<u8>>,
    tick_fs: u128,
    ticks: u64,
    /// The levels at `ticks`, once there has been a value.
    levels: Option<u64>,
    next: Next,
}

impl Dump {
    fn take(&mut self, word: &[u8]) -> Result<(), Error> {
        match (self.next, word) {
            (Next::Comment, b"$end") => self.next = Next::Anything,
            (Next::Comment, _) => {}
            (Next::Code(value), code) => {
                self.next = Next::Anything;
                self.set(code, value)?;
            }
            (_, [b'#', digits @ ..]) => self.advance(digits)?,
            (_, [value @ (b'0' | b'1' | b'x' | b'X' | b'z' | b'Z'), code @ ..]) => {
                self.set(code, *value)?;
            }
            (_, [b'b' | b'B' | b'r' | b'R', .., last]) => self.next = Next::Code(*last),
            (_, b"$comment") => self.next = Next::Comment,
            (_, [b'$', ..]) => {}
            _ => {
                let word = plain(word);
                return Err(Error::new(format!(
                    "`{word}` is neither a time nor a value"
                )));
            }
        }
        Ok(())
    }

    fn advance(&mut self, digits: &[u8]) -> Result<(), Error> {
        let ticks = std::str::from_utf8(digits)
            .ok()
            .and_then(|it| it.parse().ok());
        match ticks {
            None => Err(Error::new(format!("`#{}` is not a time", plain(digits)))),
            Some(ticks) if ticks < self.ticks => Err(Error::new("the time goes backwards")),
            Some(ticks) if ticks == self.ticks => Ok(()),
            Some(ticks) => {
                self.record()?;
                self.ticks = ticks;
                Ok(())
            }
        }
    }

    /// An undriven line is pulled up, and an unknown one is taken to stay as it was.
    fn set(&mut self, code: &[u8], value: u8) -> Result<(), Error> {
        let Some(channel) = self.codes.iter().position(|known| known == code) else {
            if self.other_codes.iter().any(|known| known == code) {
                return Ok(());
            }
            let code = plain(code);
            return Err(Error::new(format!("no signal has the code `{code}`")));
        };
        let levels = self.levels.get_or_insert(0);
        match value {
            b'0' => *levels &= !(1 << channel),
            b'1' | b'z' | b'Z' => *levels |= 1 << channel,
            _ => {}
        }
        Ok(())
    }

    fn record(&mut self) -> Result<(), Error> {
        let fs = u128::from(self.ticks).saturating_mul(self.tick_fs);
        let ns = i64::try_from(fs / NANOSECOND_FS).unwrap_or(i64::MAX);
        (self.levels).map_or(Ok(()), |levels| self.recorder.push(ns, levels))
    }
}
