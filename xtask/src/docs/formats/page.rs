//! A table of fields as a reference page.

use ledchip_model::format::{Field, Shape};
use ledchip_model::limits;
use ledchip_model::reference::markdown::{join, table};

pub fn write(introduction: &str, fields: &[Field]) -> String {
    let mut blocks = vec![
        "<!-- Written by `cargo xtask docs`. -->".to_owned(),
        introduction.trim_end().replace("LIMITS", &limits()),
        "## Fields".to_owned(),
    ];
    describe("", fields, &mut Vec::new(), &mut blocks);
    join(blocks).trim_end().to_owned() + "\n"
}

/// What a field says, apart from the kind of its value.
type Words = (&'static str, &'static str);

fn words(fields: &[Field]) -> Vec<Words> {
    fields.iter().map(|field| (field.name, field.doc)).collect()
}

/// Adds the table of these fields, and then those of the maps inside them that have not been `shown`.
fn describe(path: &str, fields: &[Field], shown: &mut Vec<Words>, blocks: &mut Vec<String>) {
    let row = |field: &Field| {
        let needed = if field.required { "yes" } else { "" };
        [
            format!("`{}`", field.name),
            name_of(&field.shape),
            needed.into(),
            field.doc.into(),
        ]
    };
    blocks.push(table(
        &["Field", "Value", "Needed", "Meaning"],
        fields.iter().map(row),
    ));
    shown.extend(words(fields));
    let mut inner: Vec<(Vec<String>, &[Field])> = Vec::new();
    for field in fields {
        let Some((way, record)) = record_in(&field.shape) else {
            continue;
        };
        let path = format!("{path}{}{way}", field.name);
        match inner
            .iter_mut()
            .find(|(_, known)| words(known) == words(record))
        {
            Some((paths, _)) => paths.push(path),
            None => inner.push((vec![path], record)),
        }
    }
    for (paths, record) in inner {
        blocks.push(format!("### `{}`", paths.join("`, `")));
        if words(record).iter().all(|field| shown.contains(field)) {
            let names: Vec<_> = record.iter().map(|it| format!("`{}`", it.name)).collect();
            blocks.push(format!("As above: {}.", names.join(", ")));
        } else if paths.len() == 1 {
            describe(&format!("{}.", paths[0]), record, shown, blocks);
        } else {
            // The same names hold another kind of value in each place.
            let row = |field: &Field| [format!("`{}`", field.name), field.doc.into()];
            blocks.push(table(&["Field", "Meaning"], record.iter().map(row)));
            shown.extend(words(record));
        }
    }
}

/// The fields inside a value, and the way there.
fn record_in(shape: &Shape) -> Option<(String, &'static [Field])> {
    let through =
        |step: &str, inner| record_in(inner).map(|(way, fields)| (format!("{step}{way}"), fields));
    match shape {
        Shape::Record(fields) => Some((String::new(), fields)),
        Shape::List(item) => through("[]", item),
        Shape::Map(value) => through(".NAME", value),
        Shape::Either(shapes) => shapes.iter().find_map(record_in),
        _ => None,
    }
}

fn name_of(shape: &Shape) -> String {
    let either = |names: Vec<String>| names.join(" or ");
    match shape {
        Shape::Text => "text".into(),
        Shape::Number => "number".into(),
        Shape::Bits => "bits".into(),
        Shape::Code => "code".into(),
        Shape::Time => "time".into(),
        Shape::Frequency => "frequency".into(),
        Shape::Flag => "`true` or `false`".into(),
        Shape::Choice(words) => either(words.iter().map(|word| format!("`{word}`")).collect()),
        Shape::Notation(name) => (*name).into(),
        Shape::List(item) => format!("\\[{}, …\\]", name_of(item)),
        Shape::Map(value) => format!("{{name: {}}}", name_of(value)),
        Shape::Record(_) | Shape::Patch => "fields".into(),
        Shape::Either(shapes) => either(shapes.iter().map(name_of).collect()),
    }
}

fn limits() -> String {
    let rows = [
        (
            "Size of a file",
            format!("{} KiB", limits::FILE_BYTES / 1024),
        ),
        ("Nesting of lists and maps", limits::NESTING.to_string()),
        (
            "Names and values, with aliases expanded",
            limits::VALUES.to_string(),
        ),
        (
            "Text, with aliases expanded",
            format!("{} KiB", limits::EXPANDED_BYTES / 1024),
        ),
        ("Ancestors through `extends`", limits::ANCESTORS.to_string()),
        ("Length of a name", limits::NAME_BYTES.to_string()),
        ("Errors shown in one run", limits::ERRORS.to_string()),
    ];
    table(
        &["Limit", "At most"],
        rows.map(|(what, most)| [what.to_owned(), most]),
    )
}
