//! From text to a tree of our own, in which every value is text and knows its place.

mod merge;
mod parser;
mod screen;
mod span;
mod typing;

use std::collections::HashMap;
use std::sync::Arc;

pub(crate) use merge::merge;
pub(crate) use span::{Span, Text};
pub(crate) use typing::{lookalike, missing_space};

use crate::{Diagnostics, SourceFile, limits, source};

/// A value, and where it was written. A list or a map stands where its first value does.
#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub span: Span,
    pub kind: Kind,
}

#[derive(Clone, Debug)]
pub(crate) enum Kind {
    /// Nothing, `~` or `null`.
    Empty,
    /// `none` as the value of a name, and whether an ancestor gave that name a value.
    Unset {
        inherited: bool,
    },
    /// Anything from a number to a sentence, as it was written.
    Scalar(String),
    List(Vec<Node>),
    /// No name stands twice.
    Map(Vec<Entry>),
}

#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub name: String,
    /// Where the name stands.
    pub span: Span,
    pub value: Node,
}

impl Node {
    pub fn scalar(&self) -> Option<&str> {
        match &self.kind {
            Kind::Scalar(text) => Some(text),
            _ => None,
        }
    }

    /// The entries of a map. Anything else has none.
    pub fn entries(&self) -> &[Entry] {
        match &self.kind {
            Kind::Map(entries) => entries,
            _ => &[],
        }
    }

    pub fn entries_mut(&mut self) -> &mut [Entry] {
        match &mut self.kind {
            Kind::Map(entries) => entries,
            _ => &mut [],
        }
    }

    pub fn get(&self, name: &str) -> Option<&Node> {
        let entry = self.entries().iter().find(|entry| entry.name == name);
        entry.map(|entry| &entry.value)
    }

    pub fn get_mut(&mut self, name: &str) -> Option<&mut Node> {
        let entry = self
            .entries_mut()
            .iter_mut()
            .find(|entry| entry.name == name);
        entry.map(|entry| &mut entry.value)
    }
}

/// A parsed file.
#[derive(Clone, Debug)]
pub(crate) struct Document {
    pub root: Node,
    /// Mistakes that leave the rest of the file worth checking.
    pub errors: Diagnostics,
}

impl Document {
    /// Fails on a mistake after which the rest of the file cannot be understood.
    pub fn parse(file: &SourceFile) -> Result<Self, Diagnostics> {
        // UTF-16 grows by half at most when it is decoded, but its size on disk was checked.
        if file.text.len() > limits::FILE_BYTES * 3 / 2 {
            return Err(source::too_large(&file.name).into());
        }
        let text = Arc::new(Text::new(&file.name, typing::tidy(&file.text)));
        screen::check(&text)?;
        let mut root = parser::parse(&text)?;
        if let Some(span) = undecoded(&root) {
            return Err(typing::wrong_encoding(span).into());
        }
        let mut errors = Diagnostics::default();
        settle(&mut root, &mut errors);
        Ok(Self { root, errors })
    }
}

/// The first name or value with bytes that could not be decoded.
fn undecoded(node: &Node) -> Option<&Span> {
    let is_lost = |text: &str| text.contains(char::REPLACEMENT_CHARACTER);
    match &node.kind {
        Kind::Scalar(text) => is_lost(text).then_some(&node.span),
        Kind::List(items) => items.iter().find_map(undecoded),
        _ => node.entries().iter().find_map(|entry| {
            is_lost(&entry.name)
                .then_some(&entry.span)
                .or_else(|| undecoded(&entry.value))
        }),
    }
}

/// Reports and drops the second of two equal names, applies `<<`, and marks each `none`.
fn settle(node: &mut Node, errors: &mut Diagnostics) {
    match &mut node.kind {
        Kind::List(items) => items.iter_mut().for_each(|item| settle(item, errors)),
        Kind::Map(entries) => {
            let mut seen: HashMap<String, Span> = HashMap::new();
            let mut merged = Vec::new();
            for mut entry in std::mem::take(entries) {
                settle(&mut entry.value, errors);
                if entry.value.scalar() == Some("none") {
                    entry.value.kind = Kind::Unset { inherited: false };
                }
                if let Some(first) = seen.get(&entry.name) {
                    report_twice(&entry, first, errors);
                } else if let Some(more) = merge::shared_entries(&entry) {
                    merged.extend(more);
                } else {
                    seen.insert(entry.name.clone(), entry.span.clone());
                    entries.push(entry);
                }
            }
            merged.retain(|entry| {
                seen.insert(entry.name.clone(), entry.span.clone())
                    .is_none()
            });
            entries.splice(0..0, merged);
        }
        _ => {}
    }
}

fn report_twice(entry: &Entry, first: &Span, errors: &mut Diagnostics) {
    if !errors.is_full() {
        let message = format!("{} is given twice", quoted(&entry.name));
        let mut error = entry.span.error(message, "keep one of the two");
        error
            .notes
            .push(("it is first given here".into(), first.snippet()));
        errors.push(error);
    }
}

/// Text from a file, made fit for a message: in backticks, short, and on one line.
pub(crate) fn quoted(text: &str) -> String {
    let visible = |letter: char| if letter.is_control() { ' ' } else { letter };
    let mut letters = text.trim_end().chars().map(visible);
    let shown: String = letters.by_ref().take(48).collect();
    format!(
        "`{shown}{}`",
        if letters.next().is_some() { "…" } else { "" }
    )
}
