//! A table of fields as a JSON Schema, for completion and inline help in editors.
//!
//! It is looser than the reader: a clone may leave out any field, and only the reader knows what
//! the parent gives.
//!
//! The JSON is written by hand. Linking serde_json here would bring its comparisons with numbers
//! into every crate that uses the model, where they make `a == b.into()` ambiguous.

use crate::format::{Field, Shape};

/// An editor's YAML parser has made a number of `0x42`, and text of `42H`.
const MARKED: &str = "0[xX][0-9a-fA-F_]+|[0-9a-fA-F_]+[hH]|0[bB][01_]+|[01_]+[bB]";
const AMOUNT: &str = r"[0-9_]+(\.[0-9]+)?\s*";

/// The members of a JSON object, each with its value as JSON.
type Members = Vec<(&'static str, String)>;

/// The schema of a chip's file, as the text of a JSON file.
pub fn chip() -> String {
    document("chip", crate::chip::format::CHIP)
}

/// The schema of a panel's file, as the text of a JSON file.
pub fn panel() -> String {
    document("panel", crate::panel::format::PANEL)
}

fn document(subject: &str, fields: &'static [Field]) -> String {
    let mut members = vec![
        ("$schema", string("http://json-schema.org/draft-07/schema#")),
        (
            "$comment",
            string("Generated from ledchip's own table of fields."),
        ),
        ("title", string(&format!("ledchip {subject}"))),
        ("required", strings(&["name"])),
    ];
    members.extend(of(&Shape::Record(fields)));
    object(members) + "\n"
}

fn property(field: &Field) -> (&'static str, String) {
    let mut members = removable(&field.shape);
    members.push(("description", string(field.doc)));
    (field.name, object(members))
}

/// The value of any name may be `none`.
fn removable(shape: &Shape) -> Members {
    match shape {
        Shape::Text | Shape::Notation(_) => of(shape),
        Shape::Choice(words) => vec![("enum", strings(&[words, &["none"][..]].concat()))],
        _ => any_of(vec![of(shape), vec![("const", string("none"))]]),
    }
}

fn of(shape: &Shape) -> Members {
    let kind = |name| ("type", string(name));
    let pattern = |body: String| ("pattern", string(&format!("^{body}$")));
    match shape {
        Shape::Text | Shape::Notation(_) => {
            vec![("type", strings(&["string", "number", "boolean"]))]
        }
        Shape::Number | Shape::Bits | Shape::Code => vec![
            ("type", strings(&["integer", "string"])),
            pattern(format!("([0-9_]+|{MARKED})")),
        ],
        Shape::Time => vec![kind("string"), pattern(format!("{AMOUNT}[nNuUµμmM]?[sS]"))],
        Shape::Frequency => vec![kind("string"), pattern(format!("{AMOUNT}[kKmM]?[hH][zZ]"))],
        Shape::Flag => vec![kind("boolean")],
        Shape::Choice(words) => vec![("enum", strings(words))],
        Shape::List(item) => vec![kind("array"), ("items", object(of(item)))],
        Shape::Map(value) => vec![
            kind("object"),
            ("additionalProperties", object(removable(value))),
        ],
        Shape::Record(fields) => vec![
            kind("object"),
            ("properties", object(fields.iter().map(property).collect())),
            ("additionalProperties", "false".into()),
        ],
        Shape::Patch => vec![kind("object")],
        Shape::Either(shapes) => any_of(shapes.iter().map(of).collect()),
    }
}

fn any_of(schemas: Vec<Members>) -> Members {
    vec![(
        "anyOf",
        block("[", schemas.into_iter().map(object).collect(), "]"),
    )]
}

fn object(members: Members) -> String {
    let member = |(name, value): (&str, String)| format!("{}: {value}", string(name));
    block("{", members.into_iter().map(member).collect(), "}")
}

/// An indented line for each item.
fn block(open: &str, items: Vec<String>, close: &str) -> String {
    format!(
        "{open}\n  {}\n{close}",
        items.join(",\n").replace('\n', "\n  ")
    )
}

fn strings(texts: &[&str]) -> String {
    let items: Vec<_> = texts.iter().map(|text| string(text)).collect();
    format!("[{}]", items.join(", "))
}

/// The tables hold no control character but the end of a line.
fn string(text: &str) -> String {
    let escaped = text
        .replace('\\', r"\\")
        .replace('"', r#"\""#)
        .replace('\n', r"\n");
    format!("\"{escaped}\"")
}
