//! Reads a panel's tree into a [`Panel`]. Each module reads one section, and holds its rules.

mod aliases;
mod colors;
mod crossing;
mod digits;
mod keys;
mod lights;
mod matrix;
mod modules;
mod wiring;

use super::format::PANEL;
use super::{About, Panel};
use crate::case::snake_case;
use crate::chip::{self, Chip, Mode};
use crate::format::Field;
use crate::read::{Checked, Record, Reported, Value, known, names};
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

/// Reads a whole panel, but for what belongs to its files. `find_chip` also tells whether the chip
/// is the user's own.
///
/// If it gives `None`, the chip's own file is at fault: all that needs no chip is still checked.
pub(super) fn panel(
    root: Value<'_>,
    find_chip: impl FnOnce(Value<'_>) -> Checked<Option<(Chip, bool)>>,
) -> Checked<Option<Panel>> {
    refuse_a_chip(root)?;
    let file = root.record(PANEL)?;
    let name = file.need("name", name);
    let about = about(&file);
    let mut found = file.need("chip", find_chip);
    let chain = modules::chain(&file, found.iter().flatten().map(|(chip, _)| chip).next());
    if let (Ok(Some((chip, is_own))), Ok(Some(chain))) = (&mut found, chain) {
        *is_own |= chain != chip.chain;
        chip.chain = chain;
    }
    // With a wrong `chain`, the end of the RAM is unknown.
    let chip = found.iter().flatten().map(|(chip, _)| chip).next();
    let chip = chip.filter(|_| chain.is_ok());
    let mode = chip.map(|chip| mode(&file, chip)).transpose();
    let modules = file.maybe("modules", |modules| modules::read(modules, root, chip));

    let mut wiring = Wiring::new(chip, mode.ok().flatten(), matches!(modules, Ok(Some(_))));
    let digits = file.maybe("digits", |digits| digits::read(digits, &mut wiring));
    let matrix = file.or_default("matrix", |matrix| matrix::read(matrix, &mut wiring));
    let bar = file.or_default("bar", |bar| lights::bar(bar, &mut wiring));
    let leds = file.or_default("leds", |leds| lights::leds(leds, &mut wiring));
    wiring.end_module();
    let icons = file.or_default("icons", |icons| lights::icons(icons, &mut wiring));
    let keys = file.or_default("keys", |keys| keys::read(keys, chip));
    if PARTS.iter().all(|part| matches!(file.get(part), Ok(None))) {
        let hint = "give at least one of `digits`, `icons`, `leds`, `matrix`, `bar` and `keys`";
        let error = root.error("the panel has no LED and no key");
        return error.hint(hint).fail();
    }
    let colors = known(&leds).and_then(|leds| colors::read(&file, leds, &known(&matrix)?.0));
    let aliases = file.or_default("aliases", |section| {
        aliases::read(section, known(&keys), known(&icons), known(&colors))
    });

    chain?;
    let (Some((chip, own_chip)), Some(mode)) = (found?, mode?) else {
        return Ok(None);
    };
    let (matrix, mounting) = matrix?;
    let mut panel = Panel {
        about: about?,
        own_chip,
        icons: icons?,
        leds: leds?,
        matrix,
        mixed_colors: colors?.mixed,
        bar: bar?,
        keys: keys?,
        aliases: aliases?,
        ..Panel::blank(name?, chip, mode)
    };
    if let Some(digits) = digits? {
        panel.shape = digits.shape;
        panel.digit_rows = digits.rows.iter().map(Vec::len).collect();
        panel.digits = digits.rows.concat();
        panel.ties = digits.ties;
    }
    modules::arrange(&mut panel, modules?, mounting, root)?;
    Ok(Some(panel))
}

/// In a chip's file, nearly every line would seem to be a mistake.
fn refuse_a_chip(root: Value<'_>) -> Checked<()> {
    let field = root.child("bus").or(root.child("commands"));
    match field.filter(|_| root.child("chip").is_none()) {
        Some(field) => {
            let clue = format!("a panel has no `{}`", field.name());
            Err(looks_like_a_chip(field.key(), &clue))
        }
        None => Ok(()),
    }
}

/// Reports that the file is a chip's, as `clue` tells.
pub(super) fn looks_like_a_chip(place: Value<'_>, clue: &str) -> Reported {
    let error = place.error(format!("this looks like a chip's file: {clue}"));
    let hint = "load a chip with `chip!`; a panel names its chip with `chip: …`";
    error.hint(hint).emit()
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
        if let Some(mode) = chip.default_mode.or((names.len() == 1).then_some(0)) {
            return Ok(mode);
        }
        let message = format!(
            "{} has several modes, so the panel must give its `mode`",
            chip.name
        );
        return file.value.at(&["chip"]).error(message).hint(choices).fail();
    };
    let text = value.text()?;
    let found = chip::read::mode_named(text, &chip.modes).or_else(|| former_mode(text, chip));
    found.ok_or_else(|| {
        value
            .error(format!("{} has no mode {}", chip.name, quoted(text)))
            .hint(choices)
            .emit()
    })
}

/// The mode that an earlier release called `text`.
fn former_mode(text: &str, chip: &Chip) -> Option<usize> {
    let spelt = chip::read::respelt(text)?;
    let mut aliases = chip.aliases.modes.iter();
    let alias = aliases.find(|alias| alias.old.strip_prefix("Mode") == Some(&spelt))?;
    chip.modes.iter().position(|it| it.type_name() == alias.new)
}

/// Reports each of `inner` that stands beside `group`, which holds them itself.
fn refuse_beside<'a>(group: Value<'a>, fields: &Record<'a>, inner: &[Field], hint: &str) {
    let mut given = inner.iter().filter_map(|it| fields.value.child(it.name));
    if let Some(field) = given.next() {
        let message = format!("`{}` does not go with `{}`", field.name(), group.name());
        let error = field.key().error(message).also(group.key());
        error.hint(hint).emit();
    }
}

/// A lone value, or the items of a list that has at least one.
fn one_or_more(value: Value<'_>) -> Checked<Vec<Value<'_>>> {
    if value.is_list() {
        some_items(value)
    } else {
        Ok(vec![value])
    }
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
