//! Collects the errors and warnings of one file.

use std::cell::RefCell;

use super::Value;
use crate::diagnostic::closest;
use crate::yaml::{Node, Span, quoted};
use crate::{Diagnostic, Diagnostics, Severity};

/// Proof that an error was reported.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Reported(());

impl Reported {
    /// For a value that the check of the layout has spoilt.
    pub(super) fn by_layout() -> Self {
        Self(())
    }
}

/// A value, or the proof that its mistake was reported.
pub(crate) type Checked<T> = Result<T, Reported>;

/// Borrows a section for the rules of another.
pub(crate) fn known<T>(section: &Checked<T>) -> Checked<&T> {
    section.as_ref().map_err(|reported| *reported)
}

/// Like `collect`, but it goes on after an error, so that each is reported.
pub(crate) fn all<T>(results: impl IntoIterator<Item = Checked<T>>) -> Checked<Vec<T>> {
    let (mut values, mut outcome) = (Vec::new(), Ok(()));
    for result in results {
        match result {
            Ok(value) => values.push(value),
            Err(reported) => outcome = Err(reported),
        }
    }
    outcome?;
    Ok(values)
}

pub(super) struct Report {
    /// A place in the file that is being read, as opposed to its ancestors.
    home: Span,
    /// Where that file names its parent.
    extends: Option<Span>,
    errors: RefCell<Diagnostics>,
    warnings: RefCell<Diagnostics>,
}

impl Report {
    pub fn new(root: &Node, errors: Diagnostics) -> Self {
        Self {
            home: root.span.clone(),
            extends: root.get("extends").map(|node| node.span.clone()),
            errors: RefCell::new(errors),
            warnings: RefCell::default(),
        }
    }

    pub fn is_home(&self, span: &Span) -> bool {
        span.in_file_of(&self.home)
    }

    pub fn is_full(&self) -> bool {
        self.errors.borrow().is_full()
    }

    /// Skips the work of making an error that would not be shown.
    pub fn add(&self, error: impl FnOnce() -> Diagnostic) -> Reported {
        if !self.is_full() {
            let error = error();
            self.errors.borrow_mut().push(error);
        }
        Reported(())
    }

    pub fn take_warnings(&self) -> Diagnostics {
        let mut warnings = self.warnings.take();
        warnings.sort();
        warnings
    }

    pub fn finish<T>(&self, result: Checked<T>) -> Result<T, Diagnostics> {
        let mut errors = self.errors.take();
        errors.sort();
        result.ok().filter(|_| errors.is_empty()).ok_or(errors)
    }
}

/// An error in the making.
#[must_use = "end with `fail`, `emit` or `warn`"]
pub(crate) struct Error<'a> {
    report: &'a Report,
    /// The place of the error, then those of its notes, each with the name of what stands there.
    places: Vec<(Span, &'a str)>,
    message: String,
    hint: Option<String>,
}

impl<'a> Error<'a> {
    pub(super) fn new(report: &'a Report, span: Span, name: &'a str, message: String) -> Self {
        Self {
            report,
            places: vec![(span, name)],
            message,
            hint: None,
        }
    }

    /// Says what to do, unless an earlier hint or suggestion does.
    pub fn hint(mut self, hint: impl Into<String>) -> Self {
        self.hint.get_or_insert_with(|| hint.into());
        self
    }

    /// Hints at the candidate that `word` is a slip for, or else lists the candidates, if few.
    pub fn suggest<S: AsRef<str>>(
        self,
        word: &str,
        candidates: impl IntoIterator<Item = S>,
    ) -> Self {
        if self.report.is_full() {
            return self;
        }
        let candidates: Vec<S> = candidates.into_iter().collect();
        match closest(word, &candidates) {
            Some(meant) => self.hint(format!("did you mean {}?", quoted(meant.as_ref()))),
            None if (1..=32).contains(&candidates.len()) => {
                let names: Vec<_> = candidates
                    .iter()
                    .map(|name| quoted(name.as_ref()))
                    .collect();
                self.hint(format!("the choices are {}", names.join(", ")))
            }
            None => self,
        }
    }

    /// Shows another value that has a part in the mistake. If the error's own value is inherited
    /// and this one is not, they change places, so word the message to suit both.
    pub fn also(mut self, other: Value<'a>) -> Self {
        self.places.push((other.span().clone(), other.name()));
        self
    }

    /// Points here instead, if all the other places are inherited and this one is not.
    pub fn or_at(self, other: Value<'a>) -> Self {
        let inherited = !self
            .places
            .iter()
            .any(|(span, _)| self.report.is_home(span));
        if inherited && !other.is_inherited() {
            self.also(other)
        } else {
            self
        }
    }

    /// Reports the error.
    pub fn emit(self) -> Reported {
        self.report.add(|| self.into_diagnostic())
    }

    /// Reports it as a warning, with which the file still loads.
    pub fn warn(self) {
        let mut warnings = self.report.warnings.borrow_mut();
        if !warnings.is_full() {
            warnings.push(Diagnostic {
                severity: Severity::Warning,
                ..self.into_diagnostic()
            });
        }
    }

    fn into_diagnostic(mut self) -> Diagnostic {
        let report = self.report;
        let own = self
            .places
            .iter()
            .position(|(span, _)| report.is_home(span));
        self.places.swap(0, own.unwrap_or(0));
        let mut diagnostic = Diagnostic::at(self.places[0].0.snippet(), self.message);
        diagnostic.hint = self.hint;
        for (span, name) in &self.places[1..] {
            let verb = if report.is_home(span) {
                "given"
            } else {
                "inherited from"
            };
            let note = format!("{} is {verb} here", quoted(name));
            diagnostic.notes.push((note, span.snippet()));
        }
        if let (None, Some(extends)) = (own, &report.extends) {
            let note = "it is inherited through this".into();
            diagnostic.notes.push((note, extends.snippet()));
        }
        diagnostic
    }

    /// Reports the error, and returns it.
    pub fn fail<T>(self) -> Checked<T> {
        Err(self.emit())
    }
}
