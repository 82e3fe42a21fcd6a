//! The types that a file adds to its chip's module must not clash with each other, or with those
//! that every such module has.

use super::table::Table;
use crate::case::upper_camel_case;
use crate::chip::Role;
use crate::read::{Checked, Value, names};

/// What the generated module defines or imports, whatever the chip.
const TAKEN: &[&str] = &[
    "Address",
    "Addressing",
    "Brightness",
    "Chip",
    "Command",
    "Display",
    "Driver",
    "Error",
    "Grid",
    "Key",
    "Keys",
    "Mode",
    "Segment",
    "Sender",
];

pub(super) fn check<'a>(root: Value<'a>, chip_name: Checked<&'a str>, table: &Table<'a>) {
    let driver = chip_name.map(|name| {
        (
            upper_camel_case(&name.to_ascii_lowercase()),
            root.at(&["name"]),
        )
    });
    let mut types: Vec<_> = driver.into_iter().collect();
    let settings = table
        .fields
        .iter()
        .filter(|(field, _)| matches!(field.role, Role::Setting(_) | Role::Output(_)));
    types.extend(settings.map(|(field, place)| (upper_camel_case(&field.name), place.key())));
    types.retain(|(name, place)| {
        let free = !is_taken(name, root);
        if !free {
            let message =
                format!("this would be the type `{name}`, and the generated code needs that name");
            place.error(message).hint("choose another name").emit();
        }
        free
    });
    let named: Vec<_> = types.iter().map(|(name, at)| (&**name, *at)).collect();
    // Nothing else depends on the outcome.
    let _ = names::distinct("type", &named);
}

fn is_taken(name: &str, root: Value<'_>) -> bool {
    // Format 1 keeps the names of all its modes free, up to 16x16, and no others.
    let is_mode = name.strip_prefix("Mode").is_some_and(|size| {
        super::modes::size_of(size).is_some_and(|(grids, segments)| grids.max(segments) <= 16)
            || root.at(&["modes"]).child(size).is_some()
    });
    is_mode || TAKEN.contains(&name) || names::is_in_prelude(name)
}
