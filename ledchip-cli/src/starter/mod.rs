//! The first text of a new description.

use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, ensure};
use ledchip_model::chip::Chip;
use ledchip_model::chip::format::INHERITED;
use ledchip_model::panel::{About, Aliases, Panel, to_yaml};
use ledchip_model::{Diagnostics, Library, SourceFile};

use crate::description::{chip_stem, wired_leds};

/// A pure clone, and in comments all that it inherits, to be held against the datasheet.
///
/// `schema` is the path that an editor follows from the file to its JSON Schema.
pub fn clone_of(parent: &Chip, name: &str, schema: &str) -> String {
    let values = [
        ("SCHEMA", schema),
        ("PARENT", &scalar(&chip_stem(parent))),
        ("NAME", &scalar(name)),
    ];
    let mut text = fill(include_str!("clone.yaml"), &values);
    for (index, file) in parent.files.iter().rev().enumerate() {
        let mut lines = inherited_lines(&file.text).peekable();
        if lines.peek().is_some() {
            let relation = if index == 0 {
                "From"
            } else {
                "Then, over that, from"
            };
            text += &format!("\n# {relation} {}:\n", file.name.escape_debug());
            text.extend(lines.map(|line| format!("# {line}\n")));
        }
    }
    text
}

/// A panel with the wiring of another, to be edited.
pub fn copy_of(panel: &Panel, name: &str, schema: &str) -> String {
    let copy = Panel {
        name: name.to_owned(),
        about: About::default(),
        aliases: Aliases::default(),
        ..panel.clone()
    };
    format!(
        "# yaml-language-server: $schema={schema}\n{}",
        to_yaml(&copy)
    )
}

/// A panel on this chip, with one LED, and examples in comments.
pub fn board_on(chip: &Chip, name: &str, schema: &str) -> String {
    let mode = chip.default_mode.or(chip.power_on.mode).unwrap_or(0);
    let values = [
        ("SCHEMA", schema),
        ("CHIP", &scalar(&chip_stem(chip))),
        ("MODE", &chip.modes[mode].name()),
        ("[LED]", &format!("[{}]", wired_leds(chip, mode)[0])),
        ("NAME", &scalar(name)),
    ];
    fill(include_str!("board.yaml"), &values)
}

/// Checks `text` as the file at `path` of a clone of `parent`, before it is written.
pub fn check_clone(library: &Library, path: &Path, text: &str, parent: &Chip) -> Result<Chip> {
    ensure_beside(path, parent)?;
    library.load_chip(draft(path, text)).map_err(causes)
}

/// Checks `text` as the file at `path` of a panel on `chip`, before it is written.
pub fn check_panel(library: &Library, path: &Path, text: &str, chip: &Chip) -> Result<Panel> {
    ensure_beside(path, chip)?;
    library.load_panel(draft(path, text)).map_err(causes)
}

/// A description names a chip of the user's own by its file, which must lie beside it.
fn ensure_beside(path: &Path, chip: &Chip) -> Result<()> {
    let Some(own) = chip.files.first().and_then(|file| file.path.as_ref()) else {
        return Ok(());
    };
    ensure!(
        folder_of(own).canonicalize().ok() == folder_of(path).canonicalize().ok(),
        "{} must lie in the same folder as its chip, {}: choose a place there with --output",
        path.display(),
        own.display()
    );
    Ok(())
}

/// The folder that holds `path`.
pub fn folder_of(path: &Path) -> PathBuf {
    let folder = path.parent().filter(|it| !it.as_os_str().is_empty());
    folder.unwrap_or(Path::new(".")).to_owned()
}

/// A file with no name, as it is not there yet.
fn draft(path: &Path, text: &str) -> SourceFile {
    SourceFile {
        path: Some(folder_of(path).join(path.file_name().unwrap_or_default())),
        ..SourceFile::new("", text)
    }
}

/// The errors, without those places that are in no file that the user wrote.
pub fn causes(errors: Diagnostics) -> anyhow::Error {
    let lines = errors
        .iter()
        .map(|error| match (&error.hint, error.file.contains('.')) {
            (_, true) => format!("{error:#}"),
            (Some(hint), _) => format!("{}; {hint}", error.message),
            (None, _) => error.message.clone(),
        });
    anyhow!(lines.collect::<Vec<_>>().join("\n"))
}

/// Puts the values in, in one pass, so that none is taken for a placeholder.
fn fill(template: &str, values: &[(&str, &str)]) -> String {
    let Some(((placeholder, value), others)) = values.split_first() else {
        return template.to_owned();
    };
    let parts = template.split(placeholder).map(|part| fill(part, others));
    parts.collect::<Vec<_>>().join(value)
}

/// In quotes, YAML takes any text as it is.
fn scalar(text: &str) -> String {
    if text
        .chars()
        .all(|it| it.is_ascii_alphanumeric() || it == '_')
    {
        text.to_owned()
    } else {
        format!("{text:?}")
    }
}

fn inherited_lines(text: &str) -> impl Iterator<Item = &str> {
    let mut inside = false;
    // YAML ends a line at each of these, and would end a comment there.
    let lines = text.split(['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}']);
    lines.filter(move |line| {
        if line.starts_with(|letter| letter != ' ') {
            inside = line
                .split_once(':')
                .is_some_and(|(field, _)| INHERITED.contains(&field));
        }
        inside && !line.is_empty()
    })
}
