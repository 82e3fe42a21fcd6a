//! The JSON Schema and the field reference of each file format, from the reader's own tables.

mod page;
mod schema;

use anyhow::Result;
use ledchip_model::chip::format::CHIP;
use ledchip_model::format::Field;

use super::output::Files;

/// What a format describes, the top of its reference page, and its fields.
type Format = (&'static str, &'static str, &'static [Field]);

const FORMATS: &[Format] = &[("chip", include_str!("chip.md"), CHIP)];

pub fn generate() -> Result<Files> {
    let mut files = Files::new();
    for (subject, introduction, fields) in FORMATS {
        let schema = serde_json::to_string_pretty(&schema::document(subject, fields))?;
        files.push((format!("schema/{subject}.schema.json"), schema + "\n"));
        files.push((
            format!("docs/{subject}-format.md"),
            page::write(introduction, fields),
        ));
    }
    Ok(files)
}
