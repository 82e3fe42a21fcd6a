//! Finds the chip or panel that an argument `NAME|FILE` means.

use std::path::Path;

use anyhow::{Result, anyhow, bail};
use ledchip_model::chip::Chip;
use ledchip_model::panel::Panel;
use ledchip_model::{Diagnostics, Library, SourceFile};

use crate::description::Description;
use crate::output;

/// All that is built in.
pub fn library() -> &'static Library {
    ledchip::dynamic::library()
}

/// A built-in chip, or the one in a file, whose warnings it prints.
pub fn chip(name_or_file: &str) -> Result<Chip> {
    match find(name_or_file, "chip", |name| library().chip(name).err())? {
        Description::Chip(chip) => Ok(*chip),
        Description::Panel(panel) => bail!(
            "{name_or_file} is a panel, not a chip; its chip is {}",
            panel.chip.name
        ),
    }
}

/// A built-in panel, or the one in a file, whose warnings it prints.
pub fn panel(name_or_file: &str) -> Result<Panel> {
    match find(name_or_file, "panel", |name| library().panel(name).err())? {
        Description::Panel(panel) => Ok(*panel),
        Description::Chip(chip) => bail!(
            "{name_or_file} is a chip, not a panel; `ledchip list panels {}` shows the boards with it",
            chip.name
        ),
    }
}

/// A chip or a panel.
pub fn either(name_or_file: &str) -> Result<Description> {
    find(name_or_file, "chip or panel", |name| {
        let mut errors = library().chip(name).err()?;
        errors.append(library().panel(name).err()?);
        Some(errors)
    })
}

/// `search` gives the errors of looking for a built-in name, which hold the names that are near.
fn find(
    argument: &str,
    wanted: &str,
    search: impl Fn(&str) -> Option<Diagnostics>,
) -> Result<Description> {
    let is_path = argument.contains(['/', '\\', '.']);
    if !is_path {
        let chip = library().chip(argument).map(Description::from);
        if let Ok(found) = chip.or_else(|_| library().panel(argument).map(Description::from)) {
            return Ok(found);
        }
    }
    if is_path || Path::new(argument).is_file() {
        let found = Description::load(library(), SourceFile::read(argument, argument)?)?;
        output::diagnostics(found.warnings());
        return Ok(found);
    }
    let own_file = format!("{argument}.yaml");
    let near = search(argument).and_then(|errors| errors.iter().find_map(|it| it.hint.clone()));
    let hint = if Path::new(&own_file).is_file() {
        format!("did you mean the file `{own_file}`?")
    } else {
        near.unwrap_or_else(|| "`ledchip list` shows them all".into())
    };
    Err(anyhow!(
        "there is no built-in {wanted} `{argument}`; {hint}"
    ))
}
