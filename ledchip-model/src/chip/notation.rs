//! Frames as text: `03 | 40 | C0 00×14 | 8F`, `42 ??×5`, `42 → F6` and `(100) 29 01 03`.

use std::fmt;
use std::ops::Range;

use super::{Frame, Header, Headers};
use crate::read::marked;
use crate::yaml::quoted;

/// Two bytes for each chip of the longest chain, which is also more than any chip's RAM.
const LONGEST_FRAME: usize = 2 * crate::limits::CHAIN as usize;
const TIMES: [char; 4] = ['×', '*', 'x', 'X'];

/// A frame as somebody wrote it down.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WrittenFrame {
    /// What it holds.
    pub frame: Frame,
    /// The bytes that come back, with `None` for each `??`.
    pub reply: Vec<Option<u8>>,
    /// Where it stands in the text, in bytes.
    pub place: Range<usize>,
}

/// A mistake in the text of frames.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NotationError {
    /// Where it stands in the text, in bytes.
    pub place: Range<usize>,
    /// The cause.
    pub message: String,
    /// What to do about it.
    pub hint: &'static str,
}

impl fmt::Display for NotationError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.message, self.hint)
    }
}

impl std::error::Error for NotationError {}

/// Reads frames in hex, with `|` or a line's end between them.
///
/// The text gives only a header's ID. Its other sizes are taken from the one of `headers` that has
/// this ID. If there is none, it has eight code bits and no spare one.
pub fn parse_frames(
    text: &str,
    headers: Option<&Headers>,
) -> Result<Vec<WrittenFrame>, NotationError> {
    let mut frames = Vec::new();
    for part in text.split(['|', '\n']) {
        let place = place_of(part, text);
        let touches_line_end =
            text[..place.start].ends_with('\n') || text[place.end..].starts_with('\n');
        if !(touches_line_end && part.trim().is_empty()) {
            frames.push(frame(part, text, headers)?);
        }
    }
    Ok(frames)
}

fn place_of(part: &str, text: &str) -> Range<usize> {
    let start = part.as_ptr().addr() - text.as_ptr().addr();
    start..start + part.len()
}

fn frame(part: &str, text: &str, headers: Option<&Headers>) -> Result<WrittenFrame, NotationError> {
    let mistake = |word: &str, fault: &str, hint| NotationError {
        place: place_of(word, text),
        message: format!("{} {fault}", quoted(word)),
        hint,
    };
    let (header, bytes) = match part.trim().split_inclusive(')').next() {
        Some(word) if word.starts_with('(') => {
            let hint = "write its bits in round brackets, as in `(100) 29`";
            let header =
                header(word, headers).ok_or_else(|| mistake(word, "is not a header's ID", hint))?;
            (Some(header), &part.trim()[word.len()..])
        }
        _ => (None, part),
    };
    let (mut sent, mut reply, mut is_replying) = (Vec::new(), Vec::new(), false);
    for word in words(bytes) {
        if matches!(word, "→" | "->") && !is_replying {
            is_replying = true;
            continue;
        }
        let Some((byte, count)) = run(&word.replace(char::is_whitespace, "")) else {
            let hint = if word.starts_with('[') {
                "write frames with `|` between them and no square brackets, as in `40 | C0 00`"
            } else {
                "write `C0`, `00×14` or `00*14` for a run, and `??` for a byte that comes back"
            };
            return Err(mistake(word, "is not a byte in hex", hint));
        };
        let hint = "put `|` between frames";
        if sent.len() + reply.len() + count > LONGEST_FRAME {
            return Err(mistake(
                word,
                "makes the frame longer than any chip takes",
                hint,
            ));
        }
        match byte {
            Some(byte) if !is_replying && reply.is_empty() => sent.resize(sent.len() + count, byte),
            Some(_) if !is_replying => return Err(mistake(word, "follows the reply", hint)),
            _ => reply.resize(reply.len() + count, byte),
        }
    }
    if sent.is_empty() {
        return Err(NotationError {
            place: place_of(part, text),
            message: "this frame has no command".into(),
            hint: "`|` stands only between two frames",
        });
    }
    Ok(WrittenFrame {
        frame: Frame {
            header,
            sent,
            reply_bytes: reply.len(),
        },
        reply,
        place: place_of(part.trim(), text),
    })
}

/// From `(101)`.
fn header(word: &str, headers: Option<&Headers>) -> Option<Header> {
    let bits = word.strip_prefix('(')?.strip_suffix(')')?.trim();
    if bits.len() > 8 || bits.starts_with('+') {
        return None;
    }
    let written = Header {
        id: u8::from_str_radix(bits, 2).ok()?,
        id_bits: bits.len() as u8,
        code_bits: 8,
        spare_bits: 0,
    };
    Some(match headers {
        Some(headers) if headers.ram.has_id_of(written) => headers.ram,
        Some(headers) if headers.command.has_id_of(written) => headers.command,
        _ => written,
    })
}

/// What stands between spaces, but `00 × 14` is one word.
fn words(text: &str) -> Vec<&str> {
    let mut words: Vec<Range<usize>> = Vec::new();
    for word in text.split_whitespace() {
        let place = place_of(word, text);
        match words.last_mut() {
            Some(last) if word.starts_with(TIMES) || text[..last.end].ends_with(TIMES) => {
                last.end = place.end
            }
            _ => words.push(place),
        }
    }
    words.into_iter().map(|range| &text[range]).collect()
}

/// A byte, or `None` for `??`, and how often it stands.
fn run(word: &str) -> Option<(Option<u8>, usize)> {
    let byte = |text: &str| match text {
        "??" => Some(None),
        _ if text.len() == 2 => u8::try_from(marked(&format!("0x{text}"))?).ok().map(Some),
        _ => u8::try_from(marked(text)?).ok().map(Some),
    };
    byte(word).map(|once| (once, 1)).or_else(|| {
        let (repeated, count) = word.rsplit_once(TIMES)?;
        let count = count.parse::<u16>().ok().filter(|count| *count > 0)?;
        Some((byte(repeated)?, count.into()))
    })
}
