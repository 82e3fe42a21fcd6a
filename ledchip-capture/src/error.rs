//! Why a capture cannot be decoded.

use std::{fmt, io};

/// A sentence that names the cause, and where it can, the cure.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(String);

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self(message.into())
    }

    pub(crate) fn no_rate() -> Self {
        Self::new("it does not say when its samples were taken; give `--sample-rate`")
    }

    pub(crate) fn in_line(number: u64, message: impl fmt::Display) -> Self {
        Self(format!("line {number}: {message}"))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self(error.to_string())
    }
}

/// The start of some text from a file, with nothing in it that a terminal would act on.
pub(crate) fn plain(text: &[u8]) -> String {
    const LONGEST: usize = 40;
    let text = String::from_utf8_lossy(text);
    let mut shown = String::new();
    for character in text.trim().chars().take(LONGEST) {
        match character {
            '"' | '\'' | '\\' => shown.push(character),
            _ => shown.extend(character.escape_debug()),
        }
    }
    if text.trim().chars().nth(LONGEST).is_some() {
        shown.push('…');
    }
    shown
}
