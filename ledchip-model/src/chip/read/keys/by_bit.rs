//! A reply with a bit for each key.

use super::{MOST_BYTES, check_count};
use crate::chip::read::slips;
use crate::chip::{KeyBit, KeyLayout};
use crate::read::{Checked, Record, Value, all, names};
use crate::yaml::quoted;

pub(super) fn read<'a>(fields: &Record<'a>, list: Value<'a>) -> Checked<KeyLayout> {
    fields.refuse(&["idle", "held_bit"], "with a bit for each key", list);
    let bytes = fields.need("bytes", |bytes| bytes.number(1..=MOST_BYTES));
    let items = list.items()?;
    let (mut keys, mut inside) = (Vec::new(), 0);
    let rows = all(items.iter().zip(0..).map(|(item, index)| {
        let row = row(*item, &mut keys);
        if index < usize::from(bytes.unwrap_or(MOST_BYTES)) {
            inside = keys.len();
        }
        row
    }));
    let named = names::distinct("key", &keys);
    let bytes = usize::from(bytes?);
    if items.len() != bytes && items.iter().all(|item| item.is_list()) {
        let error = match keys.get(inside) {
            Some((name, key)) => key.error(format!(
                "the key `{name}` lies past the last key byte, as `bytes` is {bytes}"
            )),
            None => list.error(format!(
                "there are {} rows for {bytes} key bytes",
                items.len()
            )),
        };
        let hint = "give one row for each byte, and correct `bytes` if it is wrong";
        return error.also(fields.value.at(&["bytes"])).hint(hint).fail();
    }
    let rows = rows?;
    check_count(list, keys.len()).and(named)?;
    Ok(KeyLayout::Bits(rows))
}

/// Reads one byte's row, and adds its keys to `keys`.
fn row<'a>(row: Value<'a>, keys: &mut Vec<(&'a str, Value<'a>)>) -> Checked<[KeyBit; 8]> {
    let bits = row.list(|cell| match cell.text()? {
        "0" => Ok(KeyBit::Zero),
        "x" | "X" => Ok(KeyBit::Undefined),
        text if text.contains([' ', '/', '+', '|', '&']) => {
            let hint = "a bit has one key; is a comma missing?";
            cell.error(format!("{} puts two keys on one bit", quoted(text)))
                .hint(hint)
                .fail()
        }
        text if !text.starts_with(char::is_alphabetic) => Err(cell.expected(
            "a key's name, `0` or `x`",
            "`0` is a bit that is always clear, and `x` one that may be anything",
        )),
        _ => cell.camel_name().map(|name| {
            slips::warn_of_placeholder_key(name, cell);
            keys.push((name, cell));
            KeyBit::Key(name.to_owned())
        }),
    })?;
    bits.try_into().or_else(|bits: Vec<_>| {
        let hint = "list bit 0 to bit 7, with `0` or `x` where there is no key";
        row.error(format!(
            "this row has {} entries, and a byte has 8 bits",
            bits.len()
        ))
        .hint(hint)
        .fail()
    })
}
