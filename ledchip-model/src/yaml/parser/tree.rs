//! The second reading: the text and the place of each scalar in the outline.

use std::cell::Cell;
use std::fmt;
use std::sync::Arc;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::offset_in;
use super::outline::{Budget, Outline};
use crate::limits;
use crate::yaml::{Entry, Kind, Node, Span, Text};

#[derive(Clone, Copy)]
pub(super) struct Builder<'a> {
    pub outline: &'a Outline,
    pub text: &'a Arc<Text>,
    pub budget: &'a Budget,
    /// Where the last scalar ended.
    pub end: &'a Cell<usize>,
}

impl Builder<'_> {
    fn scalar<'de, D: Deserializer<'de>>(self, yaml: D) -> Result<Node, D::Error> {
        let mut value = String::new();
        let range = match yaml.deserialize_str(Scalar(&mut value)) {
            Ok(address) => {
                let start = address - self.text.content.as_ptr().addr();
                start..start + value.len()
            }
            Err(placed) => {
                let start = offset_in(self.text, &placed.to_string()).unwrap_or(0);
                let rest = &self.text.content[start..];
                let word = rest
                    .char_indices()
                    .take(limits::NAME_BYTES)
                    .find(|(_, c)| c.is_whitespace());
                start..start + word.map_or(0, |(length, _)| length)
            }
        };
        self.end.set(range.end);
        // The outline cannot see how long a number is.
        if value.len() > limits::NAME_BYTES && value.starts_with(|c: char| !c.is_alphabetic()) {
            self.budget.spend(0, value.len())?;
        }
        let kind = match self.outline {
            Outline::Empty => Kind::Empty,
            _ => Kind::Scalar(value),
        };
        Ok(Node {
            span: self.text.span(range),
            kind,
        })
    }

    fn collection(self, first: Option<Span>, kind: Kind) -> Node {
        let span = first.unwrap_or_else(|| self.text.span(self.end.get()..self.end.get()));
        Node { span, kind }
    }

    fn parts(&self) -> &[Outline] {
        match self.outline {
            Outline::List(parts) | Outline::Map(parts) => parts,
            _ => &[],
        }
    }
}

impl<'de> DeserializeSeed<'de> for Builder<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, yaml: D) -> Result<Node, D::Error> {
        match self.outline {
            Outline::Empty | Outline::Scalar => self.scalar(yaml),
            Outline::List(_) => yaml.deserialize_seq(self),
            Outline::Map(_) => yaml.deserialize_map(self),
        }
    }
}

impl<'de> Visitor<'de> for Builder<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("what the first reading found")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Node, A::Error> {
        let mut items = Vec::new();
        for outline in self.parts() {
            items.extend(list.next_element_seed(Builder { outline, ..self })?);
        }
        let first = items.first().map(|item: &Node| item.span.clone());
        Ok(self.collection(first, Kind::List(items)))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        let mut entries = Vec::new();
        for outline in self.parts() {
            let name = Builder {
                outline: &Outline::Scalar,
                ..self
            };
            if let Some((name, value)) = map.next_entry_seed(name, Builder { outline, ..self })? {
                let text = name.scalar().unwrap_or_default().to_owned();
                entries.push(Entry {
                    name: text,
                    span: name.span,
                    value,
                    repeats: Vec::new(),
                    replaces: false,
                });
            }
        }
        let first = entries.first().map(|entry| entry.span.clone());
        Ok(self.collection(first, Kind::Map(entries)))
    }
}

/// Takes a scalar's text, and finds its place. Most text is a slice of the file, so its address
/// tells. For the rest the visit fails on purpose, as serde_yaml puts the place on every error.
struct Scalar<'a>(&'a mut String);

impl<'de> Visitor<'de> for Scalar<'_> {
    type Value = usize;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text")
    }

    fn visit_borrowed_str<E: de::Error>(self, text: &'de str) -> Result<usize, E> {
        self.0.push_str(text);
        Ok(text.as_ptr().addr())
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<usize, E> {
        self.0.push_str(text);
        Err(E::custom(""))
    }
}
