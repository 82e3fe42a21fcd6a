//! Frames as text: `03 | 40 | C0 00×14 | 8F` and `42 ??×5`.

use std::ops::Range;

use crate::chip::Frame;
use crate::read::{Checked, Value, all, marked};
use crate::yaml::quoted;

/// No frame is longer than a command and all of RAM. The rest is room to tell by how much.
const LONGEST_FRAME: usize = 256;
const TIMES: [char; 4] = ['×', '*', 'x', 'X'];

/// Each frame, with its part of the text.
pub(super) fn read(value: Value<'_>) -> Checked<Vec<(Frame, &str)>> {
    let text = value
        .as_text()
        .ok_or_else(|| value.expected("bytes in hex", "write them like `40 | C0 00×14 | 8F`"))?;
    value.no_slip()?;
    value.at_most(256, text.split('|').count(), "frames")?;
    all(text
        .split('|')
        .map(|part| Ok((frame(value, part)?, part.trim()))))
}

fn frame(value: Value<'_>, text: &str) -> Checked<Frame> {
    let mut frame = Frame {
        header: None,
        sent: Vec::new(),
        reply_bytes: 0,
    };
    for word in words(text) {
        let (fault, hint) = match run(&word.replace(char::is_whitespace, "")) {
            None => (
                "is not a byte in hex",
                "write `C0`, `00×14` or `00*14` for a run, and `??` for a byte that comes back",
            ),
            Some((_, count)) if frame.sent.len() + frame.reply_bytes + count > LONGEST_FRAME => (
                "makes the frame longer than any chip takes",
                "put `|` between frames",
            ),
            Some((Some(_), _)) if frame.reply_bytes > 0 => {
                ("follows the reply", "put `|` between frames")
            }
            Some((Some(byte), count)) => {
                frame.sent.resize(frame.sent.len() + count, byte);
                continue;
            }
            Some((None, count)) => {
                frame.reply_bytes += count;
                continue;
            }
        };
        return value
            .error_in(word, format!("{} {fault}", quoted(word)))
            .hint(hint)
            .fail();
    }
    if frame.sent.is_empty() {
        return value
            .error_in(text, "this frame has no command")
            .hint("`|` stands only between two frames")
            .fail();
    }
    Ok(frame)
}

/// What stands between spaces, but `00 × 14` is one word.
fn words(text: &str) -> Vec<&str> {
    let mut words: Vec<Range<usize>> = Vec::new();
    for word in text.split_whitespace() {
        let start = word.as_ptr().addr() - text.as_ptr().addr();
        match words.last_mut() {
            Some(last) if word.starts_with(TIMES) || text[..last.end].ends_with(TIMES) => {
                last.end = start + word.len()
            }
            _ => words.push(start..start + word.len()),
        }
    }
    words.into_iter().map(|range| &text[range]).collect()
}

/// A byte, or `None` for one that comes back, and how often it stands.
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
