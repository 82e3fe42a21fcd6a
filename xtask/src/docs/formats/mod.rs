//! The JSON Schema and the field reference of each file format, from the reader's own tables.

mod page;
mod schema;

use anyhow::Result;
use ledchip_model::chip::format::CHIP;
use ledchip_model::format::Field;
use ledchip_model::panel::format::PANEL;

use super::output::Files;

/// What a format describes, the top of its reference page, and its fields.
type Format = (&'static str, &'static str, &'static [Field]);

const FORMATS: &[Format] = &[
    ("chip", include_str!("chip.md"), CHIP),
    ("panel", include_str!("panel.md"), PANEL),
];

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

/// The guide's Rust is compiled against the file, so the guide must show that very file.
#[test]
fn the_guide_shows_the_file_that_its_example_uses() -> Result<()> {
    let read = |name| std::fs::read_to_string(crate::project::root().join("docs").join(name));
    assert!(read("new-chip.md")?.contains(&format!("```yaml\n{}```", read("zz2020.yaml")?)));
    Ok(())
}
