//! The `ram` section.

use super::codes;
use super::table::Table;
use crate::chip::format::RAM;
use crate::chip::{Counter, Ram, Role};
use crate::read::{Checked, Value, all};

pub(super) fn read<'a>(section: Value<'a>, table: &Table<'a>) -> Checked<Ram> {
    let fields = section.record(RAM)?;
    let bytes = fields.need("bytes", |bytes| bytes.number(1..=16));
    let per_grid = fields.need("bytes_per_grid", |bytes| bytes.number(1..=2));
    let moved = fields.or_default("moved_segments", |map| {
        moved_segments(map, per_grid.unwrap_or(2))
    });
    let size = section.at(&["bytes"]);
    let codes = fields.maybe("address_codes", |list| {
        address_codes(list, bytes, size, table)
    });
    let (bytes, bytes_per_grid) = (bytes?, per_grid?);
    if bytes % bytes_per_grid != 0 {
        let message = format!("{bytes} bytes of RAM do not divide into grids of two bytes");
        let hint = "`bytes` is the last address plus one";
        return size
            .error(message)
            .also(section.at(&["bytes_per_grid"]))
            .hint(hint)
            .fail();
    }
    let address_codes = match codes? {
        Some(codes) => codes,
        None => counted_addresses(bytes, size, table)?,
    };
    Ok(Ram {
        bytes,
        bytes_per_grid,
        counter: counter(&address_codes, table),
        address_codes,
        moved_segments: moved?,
    })
}

/// The chip counts up, unless the codes do so only when they are read backwards.
fn counter(codes: &[u8], table: &Table<'_>) -> Counter {
    let field = table.field(&Role::Address).ok().flatten();
    let backwards = Counter {
        reversed_width: field.map(|(field, _)| field.width()),
        ..Counter::default()
    };
    let follows = |pair: &[u8]| backwards.after(pair[0]) == pair[1];
    if codes.len() > 2 && codes.windows(2).all(follows) {
        backwards
    } else {
        Counter::default()
    }
}

fn counted_addresses<'a>(bytes: u8, size: Value<'a>, table: &Table<'a>) -> Checked<Vec<u8>> {
    if let Ok(Some((field, place))) = table.field(&Role::Address) {
        let reach = 1_u16 << field.width();
        if reach < bytes.into() {
            let message = format!("the `address` field reaches {reach} bytes, and RAM has {bytes}");
            return size
                .error(message)
                .also(place)
                .hint("widen the field, or correct the size")
                .fail();
        }
    }
    Ok((0..bytes).collect())
}

fn address_codes<'a>(
    list: Value<'a>,
    bytes: Checked<u8>,
    size: Value<'a>,
    table: &Table<'a>,
) -> Checked<Vec<u8>> {
    let items = list.items()?;
    let codes = codes::read_distinct(&items, "addresses")?;
    if codes.len() != bytes?.into() {
        let message = format!(
            "there are {} address codes for {} bytes of RAM",
            codes.len(),
            bytes?
        );
        return list
            .error(message)
            .also(size)
            .hint("give one code for each byte")
            .fail();
    }
    if table.field(&Role::Address).is_ok() {
        table.check_fit(&Role::Address, &items, &codes)?;
    }
    Ok(codes)
}

fn moved_segments(map: Value<'_>, bytes_per_grid: u8) -> Checked<Vec<(u8, u8)>> {
    let values = map.entries()?;
    map.at_most(16, values.len(), "segments")?;
    let moved = all(values.iter().map(|value| {
        let pin = value.key().parse(
            "a pin from `SEG1` to `SEG16`",
            "write it like `SEG8: 13`",
            |name| {
                let number = name.to_ascii_uppercase().strip_prefix("SEG")?.parse().ok();
                number.filter(|pin: &u8| (1..=16).contains(pin))
            },
        );
        let bit = value.number(0..=bytes_per_grid * 8 - 1);
        Ok((pin?, bit?))
    }))?;
    for (index, (pin, bit)) in moved.iter().enumerate() {
        if let Some(first) = moved[..index]
            .iter()
            .position(|other| other.0 == *pin || other.1 == *bit)
        {
            let error = values[index]
                .error("two segments share a pin or a bit")
                .also(values[first]);
            return error.hint("each pin has one bit of a grid").fail();
        }
    }
    Ok(moved)
}
