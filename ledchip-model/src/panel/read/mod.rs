//! Reads a panel's tree into a [`Panel`]. Each module reads one section, and holds its rules.

mod crossing;
mod digits;
mod keys;
mod lights;
mod matrix;
mod wiring;

use std::iter::once;

use super::format::PANEL;
use super::{About, Panel, Shape};
use crate::SourceFile;
use crate::case::snake_case;
use crate::chip::{self, Chip, Mode};
use crate::read::{Checked, Record, Value, names};
use crate::yaml::quoted;
use wiring::Wiring;

/// What a panel's module defines, whatever the board.
const TAKEN: &[&str] = &[
    "Board",
    "Brightness",
    "Chip",
    "Color",
    "Icon",
    "Key",
    "Keys",
    "Panel",
];

const PARTS: &[&str] = &["digits", "icons", "leds", "matrix", "bar", "keys"];

/// Reads a whole panel. `find_chip` also tells whether the chip is the user's own.
///
/// If it gives `None`, the chip's own file is at fault: all that needs no chip is still checked.
pub(super) fn panel(
    root: Value<'_>,
    source: &SourceFile,
    find_chip: impl FnOnce(Value<'_>) -> Checked<Option<(Chip, bool)>>,
) -> Checked<Option<Panel>> {
    refuse_a_chip(root)?;
    let file = root.record(PANEL)?;
    let name = file.need("name", name);
    let about = about(&file);
    let found = file.need("chip", find_chip);
    let chip = found.iter().flatten().map(|(chip, _)| chip).next();
    let mode = chip.map(|chip| mode(&file, chip)).transpose();

    let mut wiring = Wiring::new(chip, mode.ok().flatten());
    let digits = file.maybe("digits", |digits| digits::read(digits, &mut wiring));
    let matrix = file.maybe("matrix", |matrix| matrix::read(matrix, &mut wiring));
    let bar = file.or_default("bar", |bar| lights::bar(bar, &mut wiring));
    let leds = file.or_default("leds", |leds| lights::leds(leds, &mut wiring));
    let icons = file.or_default("icons", |icons| lights::icons(icons, &mut wiring));
    let keys = file.or_default("keys", |keys| keys::read(keys, chip));
    if PARTS.iter().all(|part| matches!(file.get(part), Ok(None))) {
        let hint = "give at least one of `digits`, `icons`, `leds`, `matrix`, `bar` and `keys`";
        return root
            .error("the panel has no LED and no key")
            .hint(hint)
            .fail();
    }

    let (Some((chip, own_chip)), Some(mode)) = (found?, mode?) else {
        return Ok(None);
    };
    let (shape, digits) = digits?.unwrap_or((Shape::Seven, Vec::new()));
    Ok(Some(Panel {
        name: name?.to_owned(),
        about: about?,
        files: once(source).chain(&chip.files).cloned().collect(),
        chip,
        own_chip,
        mode,
        shape,
        digits,
        icons: icons?,
        leds: leds?,
        digit_rows: Vec::new(),
        mixed_colors: Vec::new(),
        ties: Vec::new(),
        matrix: matrix?.into_iter().collect(),
        aliases: Default::default(),
        bar: bar?,
        keys: keys?,
    }))
}

/// In a chip's file, nearly every line would seem to be a mistake.
fn refuse_a_chip(root: Value<'_>) -> Checked<()> {
    let field = ["extends", "bus", "commands"]
        .into_iter()
        .find_map(|name| root.child(name));
    match field.filter(|_| root.child("chip").is_none()) {
        Some(field) => {
            let message = format!(
                "this looks like a chip's file: a panel has no `{}`",
                field.name()
            );
            field
                .key()
                .error(message)
                .hint("load a chip with `chip!`; a panel names its chip with `chip: …`")
                .fail()
        }
        None => Ok(()),
    }
}

fn name(value: Value<'_>) -> Checked<&str> {
    let name = value.camel_name()?;
    // Single letters are the generic parameters.
    if name.len() == 1 || TAKEN.contains(&name) || names::is_in_prelude(name) {
        let message = format!("the generated code needs the name `{name}` for something else");
        return value
            .error(message)
            .hint(format!("choose another name, such as `My{name}`"))
            .fail();
    }
    value.usable_as_module(&snake_case(name))?;
    Ok(name)
}

fn about(file: &Record<'_>) -> Checked<About> {
    let title = file.maybe("title", Value::prose);
    let sources = file.or_default("sources", |sources| sources.list(Value::prose));
    let notes = file.or_default("notes", |notes| notes.list(Value::prose));
    Ok(About {
        title: title?.filter(|title| !title.is_empty()),
        sources: sources?,
        notes: notes?,
    })
}

fn mode(file: &Record<'_>, chip: &Chip) -> Checked<usize> {
    let names: Vec<_> = chip.modes.iter().map(Mode::name).collect();
    let choices = format!("its modes are `{}`", names.join("`, `"));
    let Some(value) = file.get("mode")? else {
        if names.len() == 1 {
            return Ok(0);
        }
        let message = format!(
            "{} has several modes, so the panel must give its `mode`",
            chip.name
        );
        return file.value.at(&["chip"]).error(message).hint(choices).fail();
    };
    let text = value.text()?;
    let found = chip::read::mode_named(text, &chip.modes);
    found.ok_or_else(|| {
        value
            .error(format!("{} has no mode {}", chip.name, quoted(text)))
            .hint(choices)
            .emit()
    })
}

/// The items of a list that has at least one.
fn some_items(list: Value<'_>) -> Checked<Vec<Value<'_>>> {
    not_empty(list, list.items()?)
}

/// The values of a map that has at least one, under names that make the variants of an enum.
fn variants<'a>(map: Value<'a>, what: &str) -> Checked<Vec<Value<'a>>> {
    let entries = not_empty(map, map.entries()?)?;
    let named: Vec<_> = entries
        .iter()
        .filter_map(|entry| Some((entry.key().camel_name().ok()?, entry.key())))
        .collect();
    // A reported name fails the file, and its value is still worth checking.
    let _ = names::distinct(what, &named);
    Ok(entries)
}

fn not_empty<'a>(outer: Value<'a>, inner: Vec<Value<'a>>) -> Checked<Vec<Value<'a>>> {
    if inner.is_empty() {
        let message = format!("{} has nothing in it here", quoted(outer.name()));
        return outer
            .error(message)
            .hint("fill it in, or leave it out")
            .fail();
    }
    Ok(inner)
}

/// Whether an item of a list is `none`.
fn is_none(item: Value<'_>) -> bool {
    item.as_text() == Some("none")
}
