//! The JSON Schema and the field reference of each file format, from the reader's own tables.

mod page;
#[cfg(test)]
mod tests;

use anyhow::Result;
use ledchip_model::chip::format::CHIP;
use ledchip_model::format::Field;
use ledchip_model::panel::format::PANEL;
use ledchip_model::schema;

use super::output::Files;

/// What a format describes, the top of its reference page, its fields, and its schema.
type Format = (&'static str, &'static str, &'static [Field], fn() -> String);

const FORMATS: &[Format] = &[
    ("chip", include_str!("chip.md.in"), CHIP, schema::chip),
    ("panel", include_str!("panel.md.in"), PANEL, schema::panel),
];

pub fn generate() -> Result<Files> {
    let mut files = Files::new();
    for (subject, introduction, fields, schema) in FORMATS {
        files.push((format!("schema/{subject}.schema.json"), schema()));
        files.push((
            format!("docs/{subject}-format.md"),
            page::write(introduction, fields),
        ));
    }
    Ok(files)
}
