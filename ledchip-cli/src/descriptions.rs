//! Finds the chip or panel that an argument `NAME|FILE` means.

use std::path::Path;

use anyhow::Result;
use ledchip_model::chip::Chip;
use ledchip_model::panel::Panel;
use ledchip_model::{Library, SourceFile};

/// All that is built in.
pub fn library() -> &'static Library {
    static LIBRARY: std::sync::LazyLock<Library> = std::sync::LazyLock::new(|| {
        let chips = Path::new(env!("CARGO_MANIFEST_DIR")).join("../chips");
        Library::from_dir(&chips).unwrap()
    });
    &LIBRARY
}

/// A built-in chip, or the one in a file.
pub fn chip(name_or_file: &str) -> Result<Chip> {
    if Path::new(name_or_file).is_file() {
        return Ok(library().load_chip(SourceFile::read(name_or_file, name_or_file)?)?);
    }
    Ok(library().chip(name_or_file)?)
}

/// A built-in panel, or the one in a file.
pub fn panel(name_or_file: &str) -> Result<Panel> {
    if Path::new(name_or_file).is_file() {
        return Ok(library().load_panel(SourceFile::read(name_or_file, name_or_file)?)?);
    }
    let panels = Path::new(env!("CARGO_MANIFEST_DIR")).join("../panels");
    let stem = ledchip_model::case::snake_case(name_or_file);
    let file = SourceFile::read(panels.join(format!("{stem}.yaml")), format!("{stem}.yaml"))?;
    Ok(library().built_in_panel(&file)?)
}
