//! The `aliases` section.

use super::modes;
use super::table::Table;
use crate::chip::format::ALIASES;
use crate::chip::{Alias, Aliases, Keys, Mode};
use crate::read::{Checked, Value, all, names};
use crate::yaml::quoted;

/// Reads a name, and spells it as the description does.
type Speller = fn(Value<'_>) -> Checked<String>;

pub(super) fn read<'a>(
    section: Value<'a>,
    modes: Checked<&Vec<Mode>>,
    keys: Checked<&Option<Keys>>,
    table: &Table<'a>,
) -> Checked<Aliases> {
    let fields = section.record(ALIASES)?;
    let modes = fields.or_default("modes", |map| {
        let present: Vec<_> = modes?.iter().map(Mode::name).collect();
        let mut aliases = aliases(map, "mode", &present, modes::name)?;
        for alias in &mut aliases {
            alias.old.insert_str(0, "Mode");
            alias.new.insert_str(0, "Mode");
        }
        Ok(aliases)
    });
    let keys = fields.or_default("keys", |map| {
        let slots = keys?.as_ref().map(Keys::slots).unwrap_or_default();
        let present: Vec<_> = slots.iter().map(|(name, _)| (*name).to_owned()).collect();
        aliases(map, "key", &present, |name| {
            name.camel_name().map(str::to_owned)
        })
    });
    let commands = fields.or_default("commands", |map| {
        let present: Vec<_> = table.all()?.iter().map(|it| it.name.clone()).collect();
        aliases(map, "command", &present, |name| {
            name.snake_name().map(str::to_owned)
        })
    });
    Ok(Aliases {
        modes: modes?,
        keys: keys?,
        commands: commands?,
    })
}

fn aliases(map: Value<'_>, what: &str, present: &[String], spell: Speller) -> Checked<Vec<Alias>> {
    let values = map.entries()?;
    let aliases = all(values.iter().map(|value| {
        let (old, new) = (spell(value.key()), spell(*value));
        let (old, new) = (old?, new?);
        if present.contains(&old) {
            let error = value
                .key()
                .error(format!("the chip still has the {what} `{old}`"));
            return error
                .hint("write the former name first, as in `Old: New`")
                .fail();
        }
        if !present.contains(&new) {
            let error = value.error(format!("the chip has no {what} {}", quoted(&new)));
            return error.suggest(&new, present).fail();
        }
        Ok(Alias { old, new })
    }))?;
    let named: Vec<_> = aliases
        .iter()
        .zip(&values)
        .map(|(alias, value)| (&*alias.old, value.key()))
        .collect();
    names::distinct(what, &named)?;
    Ok(aliases)
}
