//! Reads a chip's tree into a [`Chip`]. Each module reads one section, and holds its rules.

mod about;
mod aliases;
mod brightness;
mod bus;
mod codes;
mod commands;
mod decode;
mod fields;
mod font;
mod framing;
mod inherit;
mod keys;
mod modes;
mod power_on;
mod ram;
mod roles;
mod sequences;
mod slips;
mod start_up;
mod steps;
mod table;
mod type_names;

pub(crate) use inherit::{resolve, without_parent};
pub(crate) use modes::{position as mode_named, respelt};

use super::format::{BUS, CHIP, LEDS, TECHNOLOGIES};
use super::{Chip, Keys, Leds, Technology};
use crate::read::{Checked, Value, known};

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
    let technology = file.or_default("display", |kind| {
        kind.choice(
            TECHNOLOGIES,
            [Technology::Led, Technology::Lcd, Technology::Vfd],
        )
    });
    let bus_fields = file.need("bus", |bus| bus.record(BUS));
    let bus = known(&bus_fields).and_then(bus::read);
    let table = commands::read(&file);
    let framing = known(&bus_fields).and_then(|it| framing::read(it, known(&bus), &table, root));
    let chain = file.maybe("chain", |count| framing::chain(count, known(&framing)));
    let keys = file.maybe("keys", |keys| keys::read(keys, &table));
    let ram = file.need("ram", |ram| ram::read(ram, &table));
    let modes = file.need("modes", |modes| {
        modes::read(modes, &table, known(&ram), root)
    });
    let default_mode = file.maybe("default_mode", |name| {
        modes::named(name, "by default", known(&modes)?, root.at(&["modes"]))
    });
    let switches_off = file.maybe("mode_change_switches_off", Value::flag);
    let font = font::read(&file, &table);
    let brightness = brightness::read(&file, &table);
    let power_on = file.or_default("power_on", |state| {
        power_on::read(state, known(&modes), known(&brightness), root)
    });
    let startup = file.need("startup", |startup| steps::read(startup, &table));
    let readable = known(&keys)
        .and_then(|keys| keys::check_readable(root, keys.is_some(), &table, known(&bus)));
    type_names::check(root, name, &table);
    let aliases = file.or_default("aliases", |section| {
        aliases::read(section, known(&modes), known(&keys), &table)
    });
    let formerly = file.maybe("formerly", inherit::check_former_facts);

    let protocol = decode::Protocol {
        table: &table,
        framing: known(&framing),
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

    formerly?;
    let chip = Chip {
        format: 1,
        name: name?.to_owned(),
        lineage: Vec::new(),
        about: about?,
        technology: technology?,
        leds: leds?,
        bus: bus?,
        framing: framing?,
        chain: chain?.unwrap_or(1),
        default_mode: default_mode?,
        mode_change_switches_off: switches_off?.unwrap_or(true),
        font: font?,
        aliases: aliases?,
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
    };
    slips::warn(&chip, root);
    Ok(chip)
}
