//! Reads a chip's tree into a [`Chip`]. Each module reads one section, and holds its rules.

mod about;
mod brightness;
mod bus;
mod codes;
mod commands;
mod decode;
mod fields;
mod inherit;
mod keys;
mod modes;
mod notation;
mod power_on;
mod ram;
mod roles;
mod sequences;
mod start_up;
mod steps;
mod table;
mod type_names;

pub(crate) use inherit::{resolve, without_parent};
pub(crate) use modes::position as mode_named;

use super::format::{CHIP, LEDS};
use super::{Chip, Keys, Leds};
use crate::read::{Checked, Value};

/// Reads a whole chip but for its `format`, `lineage`, `files` and `warnings`.
///
/// A rule that spans sections runs only if the parts that it needs are right in themselves.
fn chip(root: Value<'_>) -> Checked<Chip> {
    let file = root.record(CHIP)?;
    // With a misspelt `extends`, all that should be inherited would seem to be missing.
    file.get("extends")?;
    let name = file.need("name", Value::module_name);
    let about = about::read(&file);
    inherit::check_stands_alone(&file)?;
    let leds = file.maybe("leds", |leds| {
        leds.choice(LEDS, [Leds::CommonCathode, Leds::CommonAnode])
    });
    let bus = file.need("bus", bus::read);
    let table = commands::read(&file);
    let keys = file.maybe("keys", keys::read);
    let ram = file.need("ram", |ram| ram::read(ram, &table));
    let modes = file.need("modes", |modes| {
        modes::read(modes, &table, known(&ram), root)
    });
    let brightness = brightness::read(&file, &table);
    let power_on = file.or_default("power_on", |state| {
        power_on::read(state, known(&modes), known(&brightness), root)
    });
    let startup = file.need("startup", |startup| steps::read(startup, &table));
    let readable = known(&keys)
        .and_then(|keys| keys::check_readable(root, keys.is_some(), &table, known(&bus)));
    type_names::check(root, name, &table);

    let protocol = decode::Protocol {
        table: &table,
        ram: known(&ram),
        modes: known(&modes),
        brightness: known(&brightness),
        reply_bytes: readable
            .and(known(&keys))
            .map(|keys| keys.as_ref().map_or(0, Keys::reply_bytes)),
    };
    let sequences = file.or_default("sequences", |map| {
        sequences::read(map, protocol, known(&startup))
    });

    Ok(Chip {
        format: 1,
        name: name?.to_owned(),
        lineage: Vec::new(),
        about: about?,
        leds: leds?,
        bus: bus?,
        framing: Default::default(),
        chain: 1,
        mode_change_switches_off: true,
        font: None,
        aliases: Default::default(),
        commands: table.all()?.to_vec(),
        ram: ram?,
        modes: modes?,
        brightness: brightness?,
        keys: keys?,
        power_on: power_on?,
        startup: startup?,
        sequences: sequences?,
        files: Vec::new(),
        warnings: Default::default(),
    })
}

/// Borrows a section for the rules of another.
fn known<T>(section: &Checked<T>) -> Checked<&T> {
    section.as_ref().map_err(|reported| *reported)
}
