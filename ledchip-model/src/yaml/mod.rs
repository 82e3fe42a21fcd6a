//! From text to a tree of our own, in which every value is text and knows its place.

mod merge;
mod parser;
mod precheck;
mod span;
mod typos;

use std::sync::Arc;

pub(crate) use merge::merge;
pub(crate) use span::{Span, Text};
pub(crate) use typos::{lookalike, missing_space};

use crate::seen::Seen;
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
    /// What a line in the wrong place has made unknowable. That mistake has been reported.
    Spoilt,
}

#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub name: String,
    /// Where the name stands.
    pub span: Span,
    pub value: Node,
    /// Where the same map gives the name again.
    pub repeats: Vec<Span>,
    /// Whether it was laid over an entry of the same name.
    pub replaces: bool,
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

/// Fails on a mistake after which the rest of the file cannot be understood.
pub(crate) fn parse(file: &SourceFile) -> Result<Node, Diagnostics> {
    // UTF-16 grows by half at most when it is decoded, but its size on disk was checked.
    if file.text.len() > limits::FILE_BYTES * 3 / 2 {
        return Err(source::too_large(&file.name).into());
    }
    let text = Arc::new(Text::new(&file.name, typos::tidy(&file.text)));
    precheck::check(&text)?;
    let mut root = parser::parse(&text)?;
    if let Some(span) = undecoded(&root) {
        return Err(typos::wrong_encoding(span).into());
    }
    settle(&mut root);
    Ok(root)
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

/// Keeps the first of equal names, applies `<<`, and marks each `none`.
fn settle(node: &mut Node) {
    match &mut node.kind {
        Kind::List(items) => items.iter_mut().for_each(settle),
        Kind::Map(entries) => {
            let mut seen = Seen::default();
            let mut merged = Vec::new();
            for mut entry in std::mem::take(entries) {
                settle(&mut entry.value);
                if entry.value.scalar() == Some("none") {
                    entry.value.kind = Kind::Unset { inherited: false };
                }
                if let Some(more) = merge::shared_entries(&entry) {
                    merged.extend(more);
                } else if let Some(first) = seen.add(&entry.name, entries.len()) {
                    entries[first].repeats.push(entry.span);
                } else {
                    entries.push(entry);
                }
            }
            merged.retain(|entry| seen.add(&entry.name, 0).is_none());
            merged.append(entries);
            *entries = merged;
        }
        _ => {}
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

/// A guess at the `name` in a file that has mistakes, and may not even parse.
pub fn stated_name(file: &SourceFile) -> Option<String> {
    let parsed = parse(file).ok();
    let written = parsed.as_ref().and_then(|root| root.get("name")?.scalar());
    let rest = written.or_else(|| file.text.lines().find_map(|it| it.strip_prefix("name")))?;
    let mut words = rest.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    words.find(|word| !word.is_empty()).map(str::to_owned)
}
