//! A table of fields as a JSON Schema, for completion and inline help in editors.
//!
//! It is looser than the reader: a clone may leave out any field, and only the reader knows what
//! the parent gives.

use ledchip_model::format::{Field, Shape};
use serde_json::{Map, Value, json};

/// An editor's YAML parser has made a number of `0x42`, and text of `42H`.
const MARKED: &str = "0[xX][0-9a-fA-F_]+|[0-9a-fA-F_]+[hH]|0[bB][01_]+|[01_]+[bB]";
const AMOUNT: &str = r"[0-9_]+(\.[0-9]+)?\s*";

pub fn document(subject: &str, fields: &[Field]) -> Value {
    json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "$comment": "Written by `cargo xtask docs`.",
        "title": format!("ledchip {subject}"),
        "type": "object",
        "required": ["name"],
        "properties": properties(fields),
        "additionalProperties": false,
    })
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

#[cfg(test)]
mod tests {
    use ledchip_model::SourceFile;

    use super::super::FORMATS;

    /// A validator and a YAML parser that share no code with the schema or the reader's tree.
    fn judge(subject: &str) -> impl Fn(&str) -> Result<(), String> {
        let (_, _, fields) = FORMATS.iter().find(|format| format.0 == subject).unwrap();
        let (mut schemas, mut compiler) = (boon::Schemas::new(), boon::Compiler::new());
        compiler
            .add_resource("urn:ledchip", super::document(subject, fields))
            .unwrap();
        let schema = compiler.compile("urn:ledchip", &mut schemas).unwrap();
        move |yaml| {
            let file = serde_yaml::from_str(yaml).unwrap();
            schemas
                .validate(&file, schema)
                .map_err(|error| format!("{error:#}"))
        }
    }

    #[test]
    fn every_built_in_file_fits_its_schema() {
        for (subject, ..) in FORMATS {
            let judge = judge(subject);
            let files = SourceFile::read_dir(&crate::project::root().join(format!("{subject}s")));
            for file in files.unwrap() {
                assert_eq!(judge(&file.text), Ok(()), "{}", file.name);
            }
        }
    }

    #[test]
    fn an_editor_marks_common_mistakes() {
        let judge = judge("chip");
        assert_eq!(
            judge("{name: A, bus: {timing: {hold: 1 µs}}, commands: {a: {opcode: 42H}}}"),
            Ok(())
        );
        for mistake in [
            "{extends: gn1628}",
            "{name: A, mods: {}}",
            "{name: A, bus: {style: spi}}",
            "{name: A, bus: {timing: {hold: 100}}}",
            "{name: A, commands: {a: {opcode: C0}}}",
            "{name: A, keys: {bits: [A, B]}}",
        ] {
            assert!(judge(mistake).is_err(), "{mistake}");
        }
    }
}
