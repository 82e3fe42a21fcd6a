//! Standard output and standard error.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{self, ErrorKind, Stdout, Write};
use std::sync::atomic::{AtomicBool, Ordering};

use anstream::AutoStream;
use clap::builder::styling::{AnsiColor, Style};
use ledchip_model::{Diagnostics, Severity};
use serde_json::Value;

/// For headings and results. Write `{BOLD}text{BOLD:#}`.
pub const BOLD: Style = Style::new().bold();
/// For what is wrong.
pub const ERROR: Style = AnsiColor::Red.on_default().bold();
/// For what is doubtful.
pub const WARNING: Style = AnsiColor::Yellow.on_default().bold();

static READER_HAS_LEFT: AtomicBool = AtomicBool::new(false);

/// Standard output. It drops styles unless they go to a terminal and `NO_COLOR` is not set.
///
/// Hand its errors up: if they come from a closed pipe, the command ends quietly.
pub struct Output(AutoStream<Stdout>);

impl Output {
    pub(crate) fn new() -> Self {
        Self(anstream::stdout())
    }

    /// Prints a JSON document.
    pub fn json(&mut self, value: &Value) -> io::Result<()> {
        writeln!(self, "{}", plain_json(&format!("{value:#}")))
    }

    /// Prints a JSON value on one line.
    pub fn json_line(&mut self, value: &Value) -> io::Result<()> {
        writeln!(self, "{}", plain_json(&value.to_string()))
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_all(bytes).map(|()| bytes.len())
    }

    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.0.write_all(bytes).inspect_err(note_closed_pipe)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush().inspect_err(note_closed_pipe)
    }
}

fn note_closed_pipe(error: &io::Error) {
    if error.kind() == ErrorKind::BrokenPipe {
        READER_HAS_LEFT.store(true, Ordering::Relaxed);
    }
}

/// Whether standard output is a pipe that was closed, as `head` does.
pub(crate) fn reader_has_left() -> bool {
    READER_HAS_LEFT.load(Ordering::Relaxed)
}

/// Prints a line on standard error.
pub fn note(message: impl Display) {
    tell("", Style::new(), message);
}

/// Prints `warning: ` and the message on standard error.
pub fn warn(message: impl Display) {
    tell("warning: ", WARNING, message);
}

/// Prints `error: ` and the message on standard error.
pub fn error(message: impl Display) {
    tell("error: ", ERROR, message);
}

/// Prints a description's errors or warnings on standard error.
pub fn diagnostics(diagnostics: &Diagnostics) {
    for diagnostic in diagnostics {
        match diagnostic.severity {
            Severity::Error => error(format_args!("{diagnostic:#}\n")),
            Severity::Warning => warn(format_args!("{diagnostic:#}\n")),
        }
    }
}

fn tell(label: &str, style: Style, message: impl Display) {
    let message = plain_lines(&message.to_string());
    // If standard error is closed, there is nobody to tell.
    let _ = writeln!(anstream::stderr(), "{style}{label}{style:#}{message}");
}

/// Whether a terminal would act on it, or turn the text around.
fn is_command(letter: char) -> bool {
    letter.is_control() || matches!(letter, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// Text from a file, safe to print on one line: control characters are spelled out, as `\u{1b}`.
pub fn plain(text: &str) -> Cow<'_, str> {
    if !text.contains(is_command) {
        return text.into();
    }
    let mut safe = String::new();
    for letter in text.chars() {
        if is_command(letter) {
            safe.extend(letter.escape_default());
        } else {
            safe.push(letter);
        }
    }
    safe.into()
}

/// As [`plain`], but line ends stay.
pub fn plain_lines(text: &str) -> String {
    text.split('\n').map(plain).collect::<Vec<_>>().join("\n")
}

/// The same JSON, with the control characters escaped that JSON would allow in a string.
pub fn plain_json(json: &str) -> Cow<'_, str> {
    let needs_escape = |letter: char| letter >= '\u{7F}' && is_command(letter);
    if !json.contains(needs_escape) {
        return json.into();
    }
    let mut safe = String::new();
    for letter in json.chars() {
        if needs_escape(letter) {
            safe += &format!("\\u{:04x}", u32::from(letter));
        } else {
            safe.push(letter);
        }
    }
    safe.into()
}
