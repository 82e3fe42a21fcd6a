//! The only module that knows serde_yaml.
//!
//! It gives a scalar's own text only to who asks for a string, and asking needs the knowledge that a
//! scalar comes next. So a file is read twice: for its outline, then for its text and places.

use std::cell::Cell;
use std::fmt;
use std::sync::Arc;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::{Entry, Kind, Node, Span, Text, typing};
use crate::{Diagnostic, Diagnostics, limits};

/// serde_yaml copies the names above a value whenever it tells that value's place.
const LONGEST_NAME: usize = 1024;

pub(super) fn parse(text: &Arc<Text>) -> Result<Node, Diagnostics> {
    let yaml = || serde_yaml::Deserializer::from_str(&text.content);
    let budget = Budget::default();
    let outliner = Outliner {
        budget: &budget,
        depth: 0,
    };
    let end = Cell::new(0);
    let node = outliner.deserialize(yaml()).and_then(|outline| {
        let builder = Builder {
            outline: &outline,
            text,
            budget: &budget,
            end: &end,
        };
        builder.deserialize(yaml())
    });
    node.map_err(|error| {
        let place = error
            .location()
            .map(|at| text.offset_of(at.line(), at.column()));
        match budget.refusal.take() {
            Some((cause, hint)) => {
                let offset = place.unwrap_or(end.get());
                text.span(offset..offset).error(cause, hint).into()
            }
            None => syntax_error(text, place, &error.to_string()),
        }
    })
}

/// libyaml says `PROBLEM at line 3 column 1, while DOING at line 2 column 5`.
fn syntax_error(text: &Arc<Text>, place: Option<usize>, said: &str) -> Diagnostics {
    let problem = said.split(" at line ").next().unwrap_or(said);
    let problem = problem.split(", while ").next().unwrap_or(problem);
    let Some(place) = place else {
        return if said.contains("repetition") {
            endless_aliases(text)
        } else {
            second_document(text)
        }
        .into();
    };
    let context = said
        .split_once(", while ")
        .and_then(|(_, doing)| offset_in(text, doing));
    typing::explain(text, problem, place, context.unwrap_or(place))
}

/// serde_yaml has a limit of its own, which a short file can reach before ours.
fn endless_aliases(text: &Arc<Text>) -> Diagnostic {
    let last = text.content.rfind('*').unwrap_or(0);
    let cause = "the file holds more than 100 expansions of an alias for each of its values";
    text.span(last..last).error(cause, "write the values out")
}

fn second_document(text: &Arc<Text>) -> Diagnostic {
    let is_content = |line: &str| !line.is_empty() && !line.starts_with(['#', '%', '-', ' ']);
    let mut lines = text.lines().skip_while(|(_, line)| !is_content(line));
    let divider = lines.find(|(_, line)| line.starts_with("---") || line.starts_with("..."));
    let span = divider.map_or(text.span(0..0), |(start, _)| text.span(start..start + 3));
    span.error(
        "a second YAML document starts here",
        "give each description a file of its own",
    )
}

/// The place at the end of a message from serde_yaml.
fn offset_in(text: &Text, said: &str) -> Option<usize> {
    let (line, column) = said.rsplit_once(" at line ")?.1.split_once(" column ")?;
    Some(text.offset_of(line.parse().ok()?, column.parse().ok()?))
}

/// What a file has used up of the limits, and why it was refused.
#[derive(Default)]
struct Budget {
    values: Cell<usize>,
    bytes: Cell<usize>,
    refusal: Cell<Option<(String, &'static str)>>,
}

impl Budget {
    fn refuse<T, E: de::Error>(&self, cause: String, hint: &'static str) -> Result<T, E> {
        self.refusal.set(Some((cause, hint)));
        Err(E::custom("refused"))
    }

    fn spend<E: de::Error>(&self, values: usize, bytes: usize) -> Result<(), E> {
        self.values.set(self.values.get() + values);
        self.bytes.set(self.bytes.get() + bytes);
        let excess = if self.values.get() > limits::VALUES {
            format!("{} values", limits::VALUES)
        } else if self.bytes.get() > limits::EXPANDED_BYTES {
            format!("{} KiB of text", limits::EXPANDED_BYTES / 1024)
        } else {
            return Ok(());
        };
        let cause = format!("the file holds more than {excess}");
        self.refuse(cause, "an alias counts as all that it stands for")
    }
}

enum Outline {
    Empty,
    Scalar,
    List(Vec<Outline>),
    /// The outline of each value. Names are scalars.
    Map(Vec<Outline>),
}

#[derive(Clone, Copy)]
struct Outliner<'a> {
    budget: &'a Budget,
    depth: usize,
}

impl Outliner<'_> {
    fn leaf<E: de::Error>(self, outline: Outline, bytes: usize) -> Result<Outline, E> {
        self.budget.spend(1, bytes).map(|()| outline)
    }

    fn inside<E: de::Error>(self) -> Result<Self, E> {
        if self.depth == limits::NESTING {
            let (cause, hint) = super::screen::too_deep();
            return self.budget.refuse(cause, hint);
        }
        self.budget.spend(1, 0)?;
        Ok(Self {
            depth: self.depth + 1,
            ..self
        })
    }
}

impl<'de> DeserializeSeed<'de> for Outliner<'_> {
    type Value = Outline;

    fn deserialize<D: Deserializer<'de>>(self, yaml: D) -> Result<Outline, D::Error> {
        yaml.deserialize_any(self)
    }
}

macro_rules! visit_scalars {
    ($($method:ident($type:ty)),*) => {$(
        fn $method<E: de::Error>(self, _: $type) -> Result<Outline, E> {
            self.leaf(Outline::Scalar, 0)
        }
    )*};
}

impl<'de> Visitor<'de> for Outliner<'_> {
    type Value = Outline;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value")
    }

    visit_scalars!(
        visit_bool(bool),
        visit_f64(f64),
        visit_i64(i64),
        visit_u64(u64)
    );
    visit_scalars!(visit_i128(i128), visit_u128(u128));

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Outline, E> {
        self.leaf(Outline::Scalar, text.len())
    }

    fn visit_unit<E: de::Error>(self) -> Result<Outline, E> {
        self.leaf(Outline::Empty, 0)
    }

    fn visit_none<E: de::Error>(self) -> Result<Outline, E> {
        self.budget.refuse(
            "the file is empty".into(),
            "a description starts with `name:`",
        )
    }

    fn visit_enum<A: de::EnumAccess<'de>>(self, _: A) -> Result<Outline, A::Error> {
        let cause = "a value that starts with `!` is a YAML tag, and descriptions have none";
        self.budget.refuse(cause.into(), "put the text in quotes")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Outline, A::Error> {
        let (inner, mut items) = (self.inside()?, Vec::new());
        while let Some(item) = list.next_element_seed(inner)? {
            items.push(item);
        }
        Ok(Outline::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Outline, A::Error> {
        let (inner, mut values) = (self.inside()?, Vec::new());
        let mut spent = self.budget.bytes.get();
        while let Some(name) = map.next_key_seed(inner)? {
            if self.budget.bytes.get() - spent > LONGEST_NAME {
                let cause = format!("a name in this map is longer than {LONGEST_NAME} bytes");
                return self
                    .budget
                    .refuse(cause, "put text that holds `: ` in quotes");
            }
            if let Outline::List(_) | Outline::Map(_) = name {
                let cause = "a list or a map stands where a name belongs";
                return self.budget.refuse(cause.into(), "write `name: value`");
            }
            values.push(map.next_value_seed(inner)?);
            spent = self.budget.bytes.get();
        }
        Ok(Outline::Map(values))
    }
}

#[derive(Clone, Copy)]
struct Builder<'a> {
    outline: &'a Outline,
    text: &'a Arc<Text>,
    budget: &'a Budget,
    /// Where the last scalar ended.
    end: &'a Cell<usize>,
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
