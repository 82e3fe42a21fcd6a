//! Frames typed as hex, in the notation of a description's `sequences`.
//!
//! A line may also have a comment after `#`, a time in seconds in square brackets, and the marks of
//! a two-wire sniffer, as in `[2.4] S 68a 3Fa P`.

use ledchip_model::chip::{Header, parse_frames};

use super::lines::Lines;
use super::{Capture, Content, Format};
use crate::{Error, limits};

/// One frame of a file of hex.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TypedFrame {
    /// The time that its line gives, in nanoseconds.
    pub at_ns: Option<u64>,
    /// Only the ID of a header is known without the chip.
    pub header: Option<Header>,
    /// The bytes before the arrow. Without an arrow, they include any reply.
    pub sent: Vec<u8>,
    /// The bytes after the arrow, and `None` for each `??`.
    pub reply: Vec<Option<u8>>,
    /// Whether its line marks start and stop conditions.
    pub is_two_wire: bool,
}

pub fn has_frames(line: &[u8]) -> bool {
    frames_of(line).is_ok_and(|frames| !frames.is_empty())
}

pub fn read(mut lines: Lines<'_>) -> Result<Capture, Error> {
    let (mut frames, mut bytes, mut is_cut_off) = (Vec::new(), 0, false);
    while let Some(line) = lines.next()? {
        let found = match frames_of(line.text) {
            Ok(found) => found,
            // A typed line with no line break is more often mistyped than cut off.
            Err(_) if line.is_unfinished && !frames.is_empty() && ends_inside_byte(line.text) => {
                is_cut_off = true;
                frames_of(&line.text[..line.text.len() - 1]).unwrap_or_default()
            }
            Err(message) => return Err(Error::in_line(line.number, message)),
        };
        bytes += found
            .iter()
            .map(|it| it.sent.len() + it.reply.len())
            .sum::<usize>();
        frames.extend(found);
        if frames.len() > limits::TYPED_FRAMES || bytes > limits::TYPED_BYTES {
            return Err(Error::new(format!(
                "it has more than the limit of {} frames, or {} MiB in them",
                limits::TYPED_FRAMES,
                limits::TYPED_BYTES >> 20
            )));
        }
    }
    if frames.is_empty() {
        return Err(Error::new("it holds no frames"));
    }
    Ok(Capture {
        format: Format::Hex,
        content: Content::Frames(frames),
        is_cut_off,
    })
}

fn ends_inside_byte(line: &[u8]) -> bool {
    match line.trim_ascii_start() {
        [b'[', rest @ ..] if !rest.contains(&b']') => true,
        [.., b' ', last] | [last] => last.is_ascii_hexdigit(),
        _ => false,
    }
}

fn frames_of(line: &[u8]) -> Result<Vec<TypedFrame>, String> {
    let line = String::from_utf8_lossy(line);
    let text = line.split('#').next().unwrap_or_default();
    let (at_ns, text) = split_time(text.trim_matches(|c: char| c.is_whitespace() || c == '\x1A'));
    let is_two_wire = text.split_whitespace().next() == Some("S");
    let text = if is_two_wire {
        without_marks(text)
    } else {
        // Datasheets and C code put brackets around frames, and commas between bytes.
        text.replace(['[', ']'], "|").replace(',', " ")
    };

    let mut frames = Vec::new();
    for part in text.split('|').filter(|part| !part.trim().is_empty()) {
        let written = parse_frames(part, None).map_err(|error| error.to_string())?;
        frames.extend(written.into_iter().map(|written| TypedFrame {
            at_ns,
            header: written.frame.header,
            sent: written.frame.sent,
            reply: written.reply,
            is_two_wire,
        }));
    }
    Ok(frames)
}

/// A time has a decimal point, which tells it from a frame in brackets.
fn split_time(text: &str) -> (Option<u64>, &str) {
    let timed = || {
        let (time, rest) = text.strip_prefix('[')?.split_once(']')?;
        let seconds: f64 = time.trim().parse().ok().filter(|_| time.contains('.'))?;
        let ns = (seconds * 1e9).round() as u64;
        Some((Some(ns.min(limits::DURATION_NS)), rest))
    };
    timed().unwrap_or((None, text))
}

/// `S` is a start, `P` a stop, and `a` or `n` after a byte its ninth bit.
fn without_marks(text: &str) -> String {
    let words = text.split_whitespace().map(|word| match word {
        "S" | "Sr" | "P" => "|",
        _ if word.len() == 3 => word.strip_suffix(['a', 'n']).unwrap_or(word),
        _ => word,
    });
    words.collect::<Vec<_>>().join(" ")
}
