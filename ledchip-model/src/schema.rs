//! A table of fields as a JSON Schema, for completion and inline help in editors.
//!
//! It is looser than the reader: a clone may leave out any field, and only the reader knows what
//! the parent gives.

use serde_json::{Map, Value, json};

use crate::format::{Field, Shape};

/// An editor's YAML parser has made a number of `0x42`, and text of `42H`.
const MARKED: &str = "0[xX][0-9a-fA-F_]+|[0-9a-fA-F_]+[hH]|0[bB][01_]+|[01_]+[bB]";
const AMOUNT: &str = r"[0-9_]+(\.[0-9]+)?\s*";

/// The schema of a chip's file, as the text of a JSON file.
pub fn chip() -> String {
    document("chip", crate::chip::format::CHIP)
}

/// The schema of a panel's file, as the text of a JSON file.
pub fn panel() -> String {
    document("panel", crate::panel::format::PANEL)
}

fn document(subject: &str, fields: &[Field]) -> String {
    let schema = json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "$comment": "Generated from ledchip's own table of fields.",
        "title": format!("ledchip {subject}"),
        "type": "object",
        "required": ["name"],
        "properties": properties(fields),
        "additionalProperties": false,
    });
    format!("{schema:#}\n")
}

fn properties(fields: &[Field]) -> Map<String, Value> {
    let property = |field: &Field| {
        let mut schema = removable(&field.shape);
        schema["description"] = field.doc.into();
        (field.name.to_owned(), schema)
    };
    fields.iter().map(property).collect()
}

/// The value of any name may be `none`.
fn removable(shape: &Shape) -> Value {
    match shape {
        Shape::Text | Shape::Notation(_) => of(shape),
        Shape::Choice(words) => json!({"enum": ([words, &["none"][..]].concat())}),
        _ => json!({"anyOf": [of(shape), {"const": "none"}]}),
    }
}

fn of(shape: &Shape) -> Value {
    match shape {
        Shape::Text | Shape::Notation(_) => json!({"type": ["string", "number", "boolean"]}),
        Shape::Number | Shape::Bits | Shape::Code => {
            json!({"type": ["integer", "string"], "pattern": format!("^([0-9_]+|{MARKED})$")})
        }
        Shape::Time => json!({"type": "string", "pattern": format!("^{AMOUNT}[nNuUµμmM]?[sS]$")}),
        Shape::Frequency => {
            json!({"type": "string", "pattern": format!("^{AMOUNT}[kKmM]?[hH][zZ]$")})
        }
        Shape::Flag => json!({"type": "boolean"}),
        Shape::Choice(words) => json!({"enum": words}),
        Shape::List(item) => json!({"type": "array", "items": of(item)}),
        Shape::Map(value) => json!({"type": "object", "additionalProperties": removable(value)}),
        Shape::Record(fields) => {
            json!({"type": "object", "properties": properties(fields), "additionalProperties": false})
        }
        Shape::Patch => json!({"type": "object"}),
        Shape::Either(shapes) => json!({"anyOf": shapes.iter().map(of).collect::<Vec<_>>()}),
    }
}
