//! The only module that knows serde_yaml.
//!
//! It gives a scalar's own text only to who asks for a string, and asking needs the knowledge that a
//! scalar comes next. So a file is read twice: for its outline, then for its text and places.

mod outline;
mod tree;

use std::cell::Cell;
use std::sync::Arc;

use serde::de::DeserializeSeed;

use super::{Node, Text, typos};
use crate::{Diagnostic, Diagnostics};
use outline::{Budget, Outliner};
use tree::Builder;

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
    typos::explain(text, problem, place, context.unwrap_or(place))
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
