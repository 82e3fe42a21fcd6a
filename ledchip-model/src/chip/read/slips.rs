//! Warnings about what is legal, and almost surely not what the author meant.

use crate::chip::{Chip, Payload, Step};
use crate::diagnostic::closest;
use crate::limits;
use crate::read::Value;

/// What people write for a bit that has no key, in lower case.
const NOT_KEYS: &[&str] = &[
    "o", "nc", "na", "xx", "dc", "nil", "none", "null", "unused", "reserved", "rsvd", "rfu", "zero",
];

pub(super) fn warn(chip: &Chip, root: Value<'_>) {
    warn_of_misnamed_overrides(chip, root.at(&["commands"]));
    warn_of_settings_beyond_the_registers(chip, root.at(&["startup", "steps"]));
}

/// `cell` is an entry of a row of key bits, which has been read as a key's name.
pub(super) fn warn_of_placeholder_key(name: &str, cell: Value<'_>) {
    if NOT_KEYS.contains(&&*name.to_ascii_lowercase()) {
        let hint = "write the digit `0` for a bit that is always clear, or `x` for one that may be anything";
        cell.error(format!("`{name}` is taken as the name of a key"))
            .hint(hint)
            .warn();
    }
}

/// A clone replaces its parent's command only under the very same name. A `doc` shows that a
/// further command is meant.
fn warn_of_misnamed_overrides(chip: &Chip, section: Value<'_>) {
    let is_inherited = |name: &str| section.at(&[name]).key().is_inherited();
    let names = chip.commands.iter().map(|command| &*command.name);
    let inherited: Vec<_> = names.filter(|name| is_inherited(name)).collect();
    let reader = chip.read_command().map(|command| &*command.name);
    for command in &chip.commands {
        let (name, value) = (&command.name, section.at(&[&command.name]));
        let is_new = !is_inherited(name) && !value.replaces_inherited();
        if !is_new || command.doc.is_some() {
            continue;
        }
        let rival =
            reader.filter(|reader| command.payload == Payload::Keys && is_inherited(reader));
        let Some(meant) = rival.or_else(|| closest(name, &inherited).copied()) else {
            continue;
        };
        let message = format!("`{name}` is a further command, and does not replace `{meant}`");
        let hint = format!("call it `{meant}`; if the chip has both, give `{name}` a `doc`");
        value
            .key()
            .error(message)
            .also(section.at(&[meant]).key())
            .hint(hint)
            .warn();
    }
}

fn warn_of_settings_beyond_the_registers(chip: &Chip, steps: Value<'_>) {
    let registers = chip.registers();
    for step in &chip.startup.steps {
        let Step::Command(name) = step else {
            continue;
        };
        let has_settings = chip
            .command(name)
            .is_some_and(|command| command.has_settings());
        if has_settings && registers.iter().all(|register| register.name != *name) {
            let message = format!("the driver always sends `{name}` with its default settings");
            let hint = format!(
                "it remembers {} commands; move this step up if its settings must change",
                limits::REGISTERS
            );
            steps.error(message).hint(hint).warn();
        }
    }
}
