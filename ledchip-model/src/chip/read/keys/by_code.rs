//! A reply of one byte, which is the code of what is held.

use super::{MOST_BYTES, check_count};
use crate::chip::read::codes;
use crate::chip::{KeyCode, KeyLayout};
use crate::read::{Checked, Record, Value, all, names};

pub(super) fn read<'a>(fields: &Record<'a>, map: Value<'a>) -> Checked<KeyLayout> {
    if fields
        .maybe("bytes", |bytes| bytes.number(1..=MOST_BYTES))
        .is_ok_and(|bytes| bytes > Some(1))
    {
        fields.refuse(&["bytes"], "with key codes, which are one byte", map);
    }
    fields.refuse(
        &["latch_until_read"],
        "with key codes, which cannot add up",
        map,
    );
    let idle = fields.need("idle", Value::byte);
    let held_bit = fields.maybe("held_bit", |bit| bit.number(0..=7));
    let mut values = map.entries()?;
    map.at_most(255, values.len(), "key codes")?;
    let held = held_keys(map, &values);
    let mut codes = all(values.iter().map(|value| value.byte()))?;

    values.push(fields.value.at(&["idle"]));
    codes.push(idle?);
    codes::check_distinct(&values, &codes, "replies")?;
    if let Some(bit) = held_bit? {
        let is_wrong =
            |index: &usize| (codes[*index] >> bit & 1 == 1) == (*index == codes.len() - 1);
        if let Some(index) = (0..codes.len()).find(is_wrong) {
            let message = format!(
                "bit {bit} must be set in every key's code and clear in `idle`, which 0x{:02X} breaks",
                codes[index]
            );
            let error = values[index]
                .error(message)
                .also(fields.value.at(&["held_bit"]));
            return error
                .hint("give each code as it reads while the key is held")
                .fail();
        }
    }
    let codes = codes
        .into_iter()
        .zip(held?)
        .map(|(code, keys)| KeyCode { code, keys });
    Ok(KeyLayout::Codes {
        codes: codes.collect(),
        idle: idle?,
        held_bit: held_bit?,
    })
}

/// The keys that each code stands for: `Ks1K1`, or `Ks1K1+Ks2K1`.
fn held_keys<'a>(map: Value<'a>, values: &[Value<'a>]) -> Checked<Vec<Vec<String>>> {
    let split = |value: &Value<'a>| {
        all(value
            .name()
            .split('+')
            .map(|name| value.key().camel_name_in(name.trim())))
    };
    let held = all(values.iter().map(split))?;
    let singles = held.iter().zip(values).filter(|(keys, _)| keys.len() == 1);
    let singles: Vec<_> = singles
        .map(|(keys, value)| (keys[0], value.key()))
        .collect();
    names::distinct("key", &singles).and(check_count(map, singles.len()))?;
    let check_pair = |(index, keys): (usize, &Vec<&str>)| {
        let place = values[index].key();
        let repeats =
            |other: &Vec<&str>| other.len() == 2 && other.iter().all(|key| keys.contains(key));
        if let Some(key) = keys
            .iter()
            .find(|key| singles.iter().all(|(name, _)| name != *key))
        {
            let error = place.error_in(key, format!("the key `{key}` has no code of its own"));
            match map.written(key) {
                Some(removal) => error
                    .also(removal)
                    .hint(format!("drop the pair too, with `{}: none`", place.name()))
                    .fail(),
                None => error
                    .suggest(key, singles.iter().map(|(name, _)| name))
                    .hint("give it one")
                    .fail(),
            }
        } else if keys.len() > 2 || keys.get(1) == keys.first() {
            place
                .error("a code stands for one key, or for two different ones")
                .hint("write `A+B`")
                .fail()
        } else if let Some(first) = held[..index].iter().position(repeats) {
            place
                .error("this pair of keys stands twice")
                .also(values[first].key())
                .hint("keep one")
                .fail()
        } else {
            Ok(keys.iter().map(|key| (*key).to_owned()).collect())
        }
    };
    all(held.iter().enumerate().map(check_pair))
}
