//! The `keys` section.

use super::codes;
use super::table::Table;
use crate::chip::format::KEYS;
use crate::chip::{Bus, KeyBit, KeyCode, KeyLayout, Keys, Payload};
use crate::read::{Checked, Record, Value, all, names};
use crate::yaml::quoted;

const MOST_BYTES: u8 = 8;
const MOST_KEYS: usize = 64;
const LONGEST_SCAN_NS: u32 = 1_000_000_000;

pub(super) fn read(section: Value<'_>) -> Checked<Keys> {
    let fields = section.record(KEYS)?;
    let scan_time = fields.maybe("scan_time", |time| time.time(1..=LONGEST_SCAN_NS));
    let [only_while_on, stops] = ["only_while_on", "mode_change_stops_scan"]
        .map(|name| fields.or_default(name, Value::flag));
    let layout = match (fields.get("bits")?, fields.get("codes")?) {
        (Some(rows), None) => bit_layout(&fields, rows),
        (None, Some(map)) => code_layout(&fields, map),
        (Some(rows), Some(map)) => {
            let hint = "keep one; a clone drops the other with `bits: none` or `codes: none`";
            rows.error("keys have either `bits` or `codes`")
                .also(map)
                .hint(hint)
                .fail()
        }
        (None, None) => {
            let hint = "give one of them, or write `keys: none` if the layout is unknown";
            section
                .error("`keys` has neither `bits` nor `codes`")
                .hint(hint)
                .fail()
        }
    };
    Ok(Keys {
        layout: layout?,
        scan_time_ns: scan_time?,
        only_while_on: only_while_on?,
        mode_change_stops_scan: stops?,
    })
}

fn bit_layout<'a>(fields: &Record<'a>, list: Value<'a>) -> Checked<KeyLayout> {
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

fn code_layout<'a>(fields: &Record<'a>, map: Value<'a>) -> Checked<KeyLayout> {
    if fields
        .maybe("bytes", |bytes| bytes.number(1..=MOST_BYTES))
        .is_ok_and(|bytes| bytes > Some(1))
    {
        fields.refuse(&["bytes"], "with key codes, which are one byte", map);
    }
    let idle = fields.need("idle", |idle| idle.bits(0..=u8::MAX));
    let held_bit = fields.maybe("held_bit", |bit| bit.number(0..=7));
    let mut values = map.entries()?;
    map.at_most(255, values.len(), "key codes")?;
    let held = held_keys(map, &values);
    let mut codes = all(values.iter().map(|value| value.bits(0..=u8::MAX)))?;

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

fn check_count(layout: Value<'_>, keys: usize) -> Checked<()> {
    if keys == 0 {
        return layout
            .error("the layout names no key")
            .hint("for a chip with no keys, write `keys: none`")
            .fail();
    }
    layout.at_most(MOST_KEYS, keys, "keys")
}

/// Keys, a command that reads them, and a bus that can carry the reply come together.
pub(super) fn check_readable<'a>(
    root: Value<'a>,
    has_keys: bool,
    table: &Table<'a>,
    bus: Checked<&Bus>,
) -> Checked<()> {
    let keys = root.at(&["keys"]);
    match bus {
        Ok(Bus::Uart { .. }) if has_keys => {
            let error = keys.error("keys cannot be read over a UART, which has only an input");
            return error
                .also(root.at(&["bus", "style"]))
                .hint("write `keys: none`")
                .fail();
        }
        Ok(Bus::TwoWire { ack: None, .. }) if has_keys => {
            let error =
                keys.error("a two-wire chip with keys needs a ninth clock, to hand DIO over");
            let hint = "give the chip's `ack`, which is `silent` if it leaves DIO alone";
            return error.also(root.at(&["bus", "ack"])).hint(hint).fail();
        }
        Ok(Bus::ThreeWire { .. })
            if has_keys && root.at(&["bus", "timing"]).child("read_wait").is_none() =>
        {
            let error = root
                .at(&["bus", "timing", "read_wait"])
                .error("a three-wire chip with keys needs `read_wait` in its `timing`");
            error
                .also(keys)
                .hint("it is the wait between the read command and the reply, often `2 us`")
                .emit();
        }
        _ => {}
    }
    match table
        .all()?
        .iter()
        .find(|command| command.payload == Payload::Keys)
    {
        Some(command) if !has_keys => {
            let error = table.value.at(&[&command.name, "then"]).error(format!(
                "`{}` reads keys, and the chip has none",
                command.name
            ));
            error
                .hint("describe them in `keys`, or leave the command out")
                .fail()
        }
        None if has_keys => {
            let hint =
                "add one, such as `read_keys: {opcode: 0x42, then: keys}`, or write `keys: none`";
            keys.error("the chip has keys, and no command reads them")
                .or_at(table.value)
                .hint(hint)
                .fail()
        }
        _ => Ok(()),
    }
}
