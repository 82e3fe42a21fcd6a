//! A line of a file, with carets under a part of it.

use std::fmt;

/// How many characters of a long line are shown on either side of the first caret.
const REACH: usize = 100;

/// A line of a file, with carets under a part of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Snippet {
    /// The file's name.
    pub file: String,
    /// From 1.
    pub line: usize,
    /// Of the first caret, from 1.
    pub column: usize,
    shown: String,
    indent: usize,
    carets: usize,
}

impl Snippet {
    /// Marks `length` bytes of a line, which consists of `before` and `rest`, at the start of `rest`.
    pub fn new(file: &str, line: usize, before: &str, rest: &str, length: usize) -> Self {
        let column = before.chars().count() + 1;
        let mut shown = String::from(if column > REACH + 1 { "..." } else { "" });
        let kept = before.chars().skip(column.saturating_sub(REACH + 1));
        kept.for_each(|letter| push_visible(&mut shown, letter));
        let indent = width(&shown);
        let mut end = indent;
        for (count, (offset, letter)) in rest.char_indices().enumerate() {
            if count == REACH {
                shown.push_str("...");
                break;
            }
            push_visible(&mut shown, letter);
            if offset < length {
                end = width(&shown);
            }
        }
        Self {
            file: file.to_owned(),
            line,
            column,
            shown,
            indent,
            carets: (end - indent).max(1),
        }
    }

    /// Writes the place, the line and the carets, each after a line break.
    pub fn show(&self, f: &mut fmt::Formatter<'_>, gutter: usize) -> fmt::Result {
        let Self {
            file,
            line,
            column,
            shown,
            ..
        } = self;
        let margin = " ".repeat(gutter);
        let (indent, carets) = (" ".repeat(self.indent), "^".repeat(self.carets));
        write!(f, "\n{margin}--> {file}:{line}:{column}\n{margin} |")?;
        write!(f, "\n{line:gutter$} | {shown}\n{margin} | {indent}{carets}")
    }
}

fn push_visible(shown: &mut String, letter: char) {
    match letter {
        '\t' => shown.push_str("    "),
        '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => shown.push('\u{FFFD}'),
        _ if letter.is_control() => shown.push('\u{FFFD}'),
        _ => shown.push(letter),
    }
}

/// Cells in a terminal: two for East Asian scripts and emoji, none for combining marks.
fn width(text: &str) -> usize {
    let cells = |letter| match u32::from(letter) {
        0x300..=0x36F | 0x200B..=0x200F | 0x2060 | 0x3099..=0x309A | 0xFE00..=0xFE0F | 0xFEFF => 0,
        0x1100..=0x115F | 0x2E80..=0x303E | 0x3041..=0xA4CF | 0xAC00..=0xD7A3 => 2,
        0xF900..=0xFAFF | 0xFE30..=0xFE6F | 0xFF01..=0xFF60 | 0xFFE0..=0xFFE6 => 2,
        0x1F300..=0x1FAFF | 0x20000..=0x3FFFD => 2,
        _ => 1,
    };
    text.chars().map(cells).sum()
}
