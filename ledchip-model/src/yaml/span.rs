//! Places in files.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use crate::Diagnostic;
use crate::diagnostic::Snippet;

/// What the parser reads, with the start of each line.
#[derive(Debug)]
pub(crate) struct Text {
    pub file: String,
    pub content: String,
    line_starts: Vec<usize>,
    /// Where the last word ends.
    end: usize,
    /// The offset of each character, so that a column of a long line is found at once.
    letters: OnceLock<Vec<usize>>,
}

impl Text {
    pub fn new(file: &str, content: String) -> Self {
        let ends = content.match_indices('\n').map(|(offset, _)| offset + 1);
        Self {
            file: file.to_owned(),
            line_starts: [0].into_iter().chain(ends).collect(),
            end: content.trim_end().len(),
            letters: OnceLock::new(),
            content,
        }
    }

    /// Each line, with its offset.
    pub fn lines(&self) -> impl Iterator<Item = (usize, &str)> {
        self.line_starts
            .iter()
            .copied()
            .zip(self.content.split('\n'))
    }

    /// The offset of a line and a column, both counted from 1.
    pub fn offset_of(&self, line: usize, column: usize) -> usize {
        let letters = self.letters.get_or_init(|| {
            self.content
                .char_indices()
                .map(|(offset, _)| offset)
                .collect()
        });
        let start = self
            .line_starts
            .get(line.saturating_sub(1))
            .unwrap_or(&usize::MAX);
        let index = letters.partition_point(|offset| offset < start) + column.saturating_sub(1);
        letters
            .get(index)
            .map_or(self.content.len(), |offset| *offset)
    }

    pub fn span(self: &Arc<Self>, range: Range<usize>) -> Span {
        Span {
            text: Arc::clone(self),
            range,
        }
    }
}

/// Some bytes of a file.
#[derive(Clone, Debug)]
pub(crate) struct Span {
    pub text: Arc<Text>,
    pub range: Range<usize>,
}

impl Span {
    pub fn content(&self) -> &str {
        &self.text.content[self.range.clone()]
    }

    /// `length` bytes, from `offset` into this span.
    pub fn part(&self, offset: usize, length: usize) -> Self {
        let start = self.range.start + offset;
        self.text.span(start..start + length)
    }

    pub fn in_file_of(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.text, &other.text)
    }

    pub fn snippet(&self) -> Snippet {
        let Text {
            file,
            content,
            line_starts,
            end,
            ..
        } = &*self.text;
        // The end of the file is shown after its last word, not on an empty line.
        let start = self.range.start.min(*end);
        let line = line_starts.partition_point(|first| *first <= start);
        let before = &content[line_starts[line - 1]..start];
        let rest = content[start..].split('\n').next().unwrap_or_default();
        Snippet::new(file, line, before, rest, self.range.len())
    }

    pub fn error(&self, message: impl Into<String>, hint: impl Into<String>) -> Diagnostic {
        let mut error = Diagnostic::at(self.snippet(), message.into());
        error.hint = Some(hint.into());
        error
    }
}
