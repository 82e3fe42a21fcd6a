//! Errors and warnings about descriptions, shown the way rustc shows its own.

mod snippet;
mod suggest;

use std::fmt;

pub use snippet::Snippet;
pub use suggest::closest;

use crate::limits;

/// Whether a mistake keeps a file from loading.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    /// The file is refused.
    Error,
    /// The file is legal, and almost surely not what its author meant.
    Warning,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Error => "error",
            Self::Warning => "warning",
        })
    }
}

/// One mistake. `Display` shows it as rustc would, from `error: ` or `warning: ` on; `{:#}` leaves
/// that word out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    /// Whether it is an error or a warning.
    pub severity: Severity,
    /// The name of the file.
    pub file: String,
    /// The line, from 1. Zero if the file could not be read.
    pub line: usize,
    /// The column in characters, from 1. Zero if the file could not be read.
    pub column: usize,
    /// The cause.
    pub message: String,
    /// What to do about it.
    pub hint: Option<String>,
    /// The line that holds the mistake.
    pub snippet: Option<Snippet>,
    /// Other places that have a part in the mistake, each with what it is.
    pub notes: Vec<(String, Snippet)>,
}

impl Diagnostic {
    /// An error about a file as a whole.
    pub fn of_file(file: &str, message: impl Into<String>) -> Self {
        Self {
            severity: Severity::Error,
            file: file.to_owned(),
            line: 0,
            column: 0,
            message: message.into(),
            hint: None,
            snippet: None,
            notes: Vec::new(),
        }
    }

    /// An error at the place that `snippet` shows.
    pub fn at(snippet: Snippet, message: String) -> Self {
        Self {
            line: snippet.line,
            column: snippet.column,
            snippet: Some(snippet.clone()),
            ..Self::of_file(&snippet.file, message)
        }
    }

    fn repeats(&self, other: &Self) -> bool {
        (self.line, self.column) == (other.line, other.column)
            && self.file == other.file
            && self.message == other.message
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines = self.notes.iter().map(|(_, snippet)| snippet.line);
        let gutter = lines.fold(self.line, usize::max).to_string().len();
        let margin = " ".repeat(gutter);
        if !f.alternate() {
            write!(f, "{}: ", self.severity)?;
        }
        f.write_str(&self.message)?;
        match (&self.snippet, self.line) {
            (Some(snippet), _) => snippet.show(f, gutter)?,
            (None, 0) => write!(f, "\n{margin}--> {}", self.file)?,
            (None, line) => write!(f, "\n{margin}--> {}:{line}:{}", self.file, self.column)?,
        }
        for (note, snippet) in &self.notes {
            write!(f, "\nnote: {note}")?;
            snippet.show(f, gutter)?;
        }
        match &self.hint {
            Some(hint) => write!(f, "\n{margin} = help: {hint}"),
            None => Ok(()),
        }
    }
}

/// All the errors of a run, or all its warnings, each once.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Diagnostics {
    list: Vec<Diagnostic>,
    cut_short: bool,
}

impl Diagnostics {
    /// Each error, file by file and from top to bottom.
    pub fn iter(&self) -> std::slice::Iter<'_, Diagnostic> {
        self.list.iter()
    }

    /// How many errors there are.
    pub fn len(&self) -> usize {
        self.list.len()
    }

    /// Whether there is no error.
    pub fn is_empty(&self) -> bool {
        self.list.is_empty()
    }

    /// Adds an error, unless it is there already.
    pub fn push(&mut self, error: Diagnostic) {
        if self.list.len() == limits::ERRORS {
            self.cut_short = true;
        } else if !self.list.iter().any(|known| known.repeats(&error)) {
            self.list.push(error);
        }
    }

    /// Adds the errors of another run.
    pub fn append(&mut self, other: Self) {
        self.cut_short |= other.cut_short;
        other.list.into_iter().for_each(|error| self.push(error));
    }

    /// Every value, or else the errors of all that failed.
    pub fn gather<T>(results: impl IntoIterator<Item = Result<T, Self>>) -> Result<Vec<T>, Self> {
        let (mut values, mut errors) = (Vec::new(), Self::default());
        for result in results {
            match result {
                Ok(value) => values.push(value),
                Err(more) => errors.append(more),
            }
        }
        if errors.is_empty() {
            Ok(values)
        } else {
            Err(errors)
        }
    }

    /// Whether further errors would be dropped.
    pub fn is_full(&self) -> bool {
        self.cut_short
    }

    /// Keeps the errors for which `keep` holds.
    pub fn retain(&mut self, keep: impl FnMut(&Diagnostic) -> bool) {
        self.list.retain(keep);
    }

    /// Puts them in the order of their places.
    pub fn sort(&mut self) {
        self.list
            .sort_by(|a, b| (&a.file, a.line, a.column).cmp(&(&b.file, b.line, b.column)));
    }
}

impl From<Diagnostic> for Diagnostics {
    fn from(error: Diagnostic) -> Self {
        Self {
            list: vec![error],
            cut_short: false,
        }
    }
}

impl<'a> IntoIterator for &'a Diagnostics {
    type Item = &'a Diagnostic;
    type IntoIter = std::slice::Iter<'a, Diagnostic>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, error) in self.list.iter().enumerate() {
            write!(f, "{}{error}", if index == 0 { "" } else { "\n\n" })?;
        }
        if self.cut_short {
            write!(f, "\n\nnote: further errors are left out")?;
        }
        Ok(())
    }
}

/// The same as `Display`, so that a failed `unwrap` is readable.
impl fmt::Debug for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

impl std::error::Error for Diagnostics {}
