//! The `aliases` section.

use super::colors::Colors;
use crate::chip::Alias;
use crate::panel::format::ALIASES;
use crate::panel::{Aliases, Icon, Key};
use crate::read::{Checked, Value};
use crate::yaml::quoted;

pub(super) fn read(
    section: Value<'_>,
    keys: Checked<&Vec<Key>>,
    icons: Checked<&Vec<Icon>>,
    colors: Checked<&Colors>,
) -> Checked<Aliases> {
    let fields = section.record(ALIASES)?;
    let keys = fields.or_default("keys", |map| {
        aliases(map, "key", keys?.iter().map(|key| &key.name).collect())
    });
    let icons = fields.or_default("icons", |map| {
        aliases(map, "icon", icons?.iter().map(|icon| &icon.name).collect())
    });
    let colors = fields.or_default("colors", |map| {
        let mixed = colors?.mixed.iter().map(|mix| &mix.name);
        aliases(map, "colour", colors?.plain.iter().chain(mixed).collect())
    });
    Ok(Aliases {
        keys: keys?,
        icons: icons?,
        colors: colors?,
    })
}

fn aliases(map: Value<'_>, what: &str, present: Vec<&String>) -> Checked<Vec<Alias>> {
    let is_present = |name: &str| present.iter().any(|known| *known == name);
    map.map(|value| {
        let (old, new) = (value.key().camel_name()?, value.text()?);
        if is_present(old) {
            let error = value
                .key()
                .error(format!("the {what} `{old}` still exists"));
            let hint = "the former name comes first, and the present one after the colon";
            return error.hint(hint).fail();
        }
        if !is_present(new) {
            let error = value.error(format!("the panel has no {what} {}", quoted(new)));
            return error.suggest(new, &present).fail();
        }
        Ok(Alias {
            old: old.to_owned(),
            new: new.to_owned(),
        })
    })
}
