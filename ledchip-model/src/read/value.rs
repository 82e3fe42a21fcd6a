//! One value of a file, and the ways to read it.

use super::report::Report;
use super::{Checked, Error, Reported};
use crate::yaml::{self, Entry, Kind, Node, Span, quoted};

/// A value with its name and place. Cheap to copy, so keep it for errors that come later.
#[derive(Clone, Copy)]
pub(crate) struct Value<'a> {
    pub(super) node: &'a Node,
    /// The nearest entry above it: its own, or that of the list that it is in.
    entry: Option<&'a Entry>,
    /// Whether it stands for the entry's name and not for its value.
    is_name: bool,
    pub(super) report: &'a Report,
}

impl<'a> Value<'a> {
    pub(super) fn root(node: &'a Node, report: &'a Report) -> Self {
        Self {
            node,
            entry: None,
            is_name: false,
            report,
        }
    }

    pub(super) fn at_entry(self, entry: &'a Entry) -> Self {
        Self {
            node: &entry.value,
            entry: Some(entry),
            is_name: false,
            ..self
        }
    }

    pub(super) fn at_item(self, node: &'a Node) -> Self {
        Self { node, ..self }
    }

    /// The name that it stands under. An item of a list has the name of the list.
    pub fn name(self) -> &'a str {
        self.entry.map_or("the file", |entry| &entry.name)
    }

    /// That name as a value of its own, to be read or to be pointed at.
    pub fn key(self) -> Self {
        Self {
            is_name: true,
            ..self
        }
    }

    /// Where errors point: at a scalar itself, and at the name of anything else.
    pub(super) fn span(self) -> &'a Span {
        let is_scalar = matches!(self.node.kind, Kind::Scalar(_) | Kind::Unset { .. });
        match self.entry {
            Some(entry) if self.is_name => &entry.span,
            Some(entry) if !is_scalar && std::ptr::eq(&entry.value, self.node) => &entry.span,
            _ => &self.node.span,
        }
    }

    /// Whether it comes from an ancestor's file.
    pub fn is_inherited(self) -> bool {
        !self.report.is_home(self.span())
    }

    /// Whether an ancestor's file has a value under the same name.
    pub fn replaces_inherited(self) -> bool {
        self.entry.is_some_and(|entry| entry.replaces)
    }

    /// Whether it is a map.
    pub fn is_map(self) -> bool {
        !self.is_name && matches!(self.node.kind, Kind::Map(_))
    }

    /// Whether it is a list.
    pub fn is_list(self) -> bool {
        !self.is_name && matches!(self.node.kind, Kind::List(_))
    }

    pub(super) fn is_root(self) -> bool {
        self.entry.is_none()
    }

    pub(super) fn is_unset(self) -> bool {
        matches!(self.node.kind, Kind::Unset { .. })
    }

    /// The value under `name`, if this is a map and gives one. It reports nothing.
    pub fn child(self, name: &str) -> Option<Self> {
        self.written(name).filter(|value| !value.is_unset())
    }

    /// The same, but a `none` counts too.
    pub fn written(self, name: &str) -> Option<Self> {
        let entry = self.node.entries().iter().find(|entry| entry.name == name);
        entry.map(|entry| self.at_entry(entry))
    }

    /// The value at the end of `path`, or the last one on the way there: a place for an error.
    pub fn at(self, path: &[&str]) -> Self {
        match path
            .split_first()
            .and_then(|(name, rest)| Some((self.written(name)?, rest)))
        {
            Some((inner, rest)) => inner.at(rest),
            None => self,
        }
    }

    /// Starts an error that points at this value.
    pub fn error(self, message: impl Into<String>) -> Error<'a> {
        Error::new(
            self.report,
            self.span().clone(),
            self.name(),
            message.into(),
        )
    }

    /// Starts an error that points at `part`, a slice of this value's text.
    pub fn error_in(self, part: &str, message: impl Into<String>) -> Error<'a> {
        let (span, text) = (self.span(), self.as_text().unwrap_or_default());
        let offset = part.as_ptr().addr().wrapping_sub(text.as_ptr().addr());
        let inside = offset <= text.len() && offset + part.len() <= text.len();
        let verbatim = inside && span.content() == text;
        let span = if verbatim {
            span.part(offset, part.len())
        } else {
            span.clone()
        };
        Error::new(self.report, span, self.name(), message.into())
    }

    /// Reports a slip of the keyboard in this value, such as a full-width comma, if it has one.
    pub fn no_slip(self) -> Checked<()> {
        let slip = self.as_text().and_then(|_| yaml::lookalike(self.span()));
        slip.map_or(Ok(()), |slip| Err(self.report.add(|| slip)))
    }

    /// Reports that this is not `what` it should be, such as "a time".
    pub fn expected(self, what: &str, hint: impl Into<String>) -> Reported {
        if !self.is_name && matches!(self.node.kind, Kind::Spoilt) {
            return Reported::by_layout();
        }
        if let Err(reported) = self.no_slip() {
            return reported;
        }
        let name = self
            .entry
            .map_or("the file".into(), |entry| quoted(&entry.name));
        let found = match (self.as_text(), &self.node.kind) {
            (Some(text), _) => quoted(text),
            (_, Kind::List(_)) => "a list".into(),
            (_, Kind::Map(_)) => "a map".into(),
            _ => {
                let error = self.error(format!("expected {what} for {name}, found nothing"));
                return error
                    .hint("give a value, or write `none` to leave a field unset")
                    .emit();
            }
        };
        let is_denial = |text: &str| {
            ["none", "no", "false", "off", "n/a"].contains(&&*text.to_ascii_lowercase())
        };
        let removes = !self.is_name
            && self
                .entry
                .is_some_and(|entry| entry.value.scalar().is_some_and(is_denial))
            && what.starts_with("a ");
        let hint = if removes {
            "to leave it unset, write `none`".into()
        } else {
            hint.into()
        };
        let subject = if self.is_name || what.ends_with(self.name()) {
            String::new()
        } else {
            format!(" for {name}")
        };
        self.error(format!("expected {what}{subject}, found {found}"))
            .hint(hint)
            .emit()
    }

    /// The text, if it is a scalar. It reports nothing.
    pub fn as_text(self) -> Option<&'a str> {
        if self.is_name {
            Some(self.name())
        } else {
            self.node.scalar()
        }
    }

    /// The text of any scalar, as it was written.
    pub fn text(self) -> Checked<&'a str> {
        let hint = if self.is_list() {
            "write one value, with no brackets"
        } else {
            "put text that holds `: ` in quotes"
        };
        self.as_text().ok_or_else(|| self.expected("text", hint))
    }

    /// Text for people, on one line.
    pub fn prose(self) -> Checked<String> {
        let words = self
            .text()?
            .split(|c: char| c.is_ascii_whitespace() || c.is_control());
        Ok(words
            .filter(|word| !word.is_empty())
            .collect::<Vec<_>>()
            .join(" "))
    }

    /// What `parse` makes of the text. If that is `None`, the error says `what` was expected.
    pub fn parse<T>(
        self,
        what: &str,
        hint: &str,
        parse: impl FnOnce(&'a str) -> Option<T>,
    ) -> Checked<T> {
        let parsed = self.as_text().and_then(|text| parse(text.trim()));
        parsed.ok_or_else(|| self.expected(what, hint))
    }

    /// `true` or `false`.
    pub fn flag(self) -> Checked<bool> {
        let parse = |text: &str| text.to_ascii_lowercase().parse().ok();
        self.parse("`true` or `false`", "write one of those two words", parse)
    }

    /// The meaning of one of these words, in any letter case.
    pub fn choice<T: Copy, const N: usize>(
        self,
        words: &[&str; N],
        meanings: [T; N],
    ) -> Checked<T> {
        let text = self.text()?;
        if let Some(index) = words
            .iter()
            .position(|word| word.eq_ignore_ascii_case(text))
        {
            return Ok(meanings[index]);
        }
        self.no_slip()?;
        let message = format!("{} cannot be {}", quoted(self.name()), quoted(text));
        self.error(message).suggest(text, words).fail()
    }
}
