//! The `keys` section.

use super::variants;
use crate::chip::Chip;
use crate::panel::Key;
use crate::read::{Checked, Value, all};
use crate::seen::Seen;
use crate::yaml::quoted;

pub(super) fn read(section: Value<'_>, chip: Option<&Chip>) -> Checked<Vec<Key>> {
    if let Some(chip) = chip.filter(|chip| chip.keys.is_none()) {
        let message = format!("{} scans no keys, or their layout is unknown", chip.name);
        return section.error(message).hint("leave `keys` out").fail();
    }
    let (keys, mut taken) = (variants(section, "key")?, Seen::default());
    all(keys.iter().enumerate().map(|(index, &key)| {
        let chip_key = match chip {
            Some(chip) => key_of(chip, key)?,
            None => key.text()?,
        };
        if let Some(first) = taken.add(chip_key, index).map(|first| keys[first]) {
            let message = format!(
                "{} and {} are both on {}",
                quoted(first.name()),
                quoted(key.name()),
                quoted(chip_key)
            );
            return key
                .error(message)
                .also(first)
                .hint("the chip cannot tell them apart, so keep one")
                .fail();
        }
        Ok(Key {
            name: key.name().to_owned(),
            chip_key: chip_key.to_owned(),
        })
    }))
}

/// The chip's own spelling of the key that `value` names in any letter case.
fn key_of<'c>(chip: &'c Chip, value: Value<'_>) -> Checked<&'c str> {
    let wanted = value.text()?;
    let slots = chip.keys.iter().flat_map(|keys| keys.slots());
    let names: Vec<_> = slots.map(|(name, _)| name).collect();
    if let Some(name) = names.iter().find(|name| name.eq_ignore_ascii_case(wanted)) {
        return Ok(name);
    }
    let mut former = chip.aliases.keys.iter();
    if let Some(alias) = former.find(|alias| alias.old.eq_ignore_ascii_case(wanted)) {
        return Ok(&alias.new);
    }
    value.no_slip()?;
    // A guess would mislead: most names are one letter away from several others.
    let is_swapped = names.iter().any(|it| it.eq_ignore_ascii_case(value.name()));
    let hint = if is_swapped {
        "the board's name for a key comes first, and the chip's after the colon".into()
    } else {
        format!("its keys are `{}`", names.join("`, `"))
    };
    value
        .error(format!("{} has no key {}", chip.name, quoted(wanted)))
        .hint(hint)
        .fail()
}
