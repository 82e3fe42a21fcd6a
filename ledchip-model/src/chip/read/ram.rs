//! The `ram` section.

use super::codes;
use super::table::Table;
use crate::chip::format::RAM;
use crate::chip::{Counter, PinNames, Ram, Role};
use crate::limits;
use crate::read::{Checked, Record, Value, all};

pub(super) const MOST_SEGMENTS: u8 = 32;

pub(super) fn read<'a>(section: Value<'a>, table: &Table<'a>) -> Checked<Ram> {
    let fields = section.record(RAM)?;
    let byte_count = |bytes: Value<'_>| bytes.number(1..=limits::RAM_BYTES);
    let bytes = fields.need("bytes", byte_count);
    let per_grid = grid_size(&fields);
    let per_address = fields.maybe("bits_per_address", |bits| bits.choice(&["4", "8"], [4, 8]));
    let wraps = fields.or_default("wraps", Value::flag);
    let max_burst = fields.maybe("max_burst", byte_count);
    let moved = fields.or_default("moved_segments", |map| {
        moved_segments(map, per_grid.unwrap_or(MOST_SEGMENTS))
    });
    let grid_pins = pin_names(&fields, "grid_pins", "GRID");
    let segment_pins = pin_names(&fields, "segment_pins", "SEG");
    let size = section.at(&["bytes"]);
    let codes = fields.maybe("address_codes", |list| {
        address_codes(list, bytes, size, table)
    });
    let (bytes, bits_per_grid) = (bytes?, per_grid?);
    if u16::from(bytes) * 8 % u16::from(bits_per_grid) != 0 {
        let message = format!(
            "{bytes} bytes of RAM do not divide into grids of {} bytes",
            bits_per_grid / 8
        );
        let error = size.error(message).also(place_of_grid_size(section));
        return error.hint("`bytes` is the last address plus one").fail();
    }
    let counter = Counter {
        bits_per_address: per_address?.unwrap_or(8),
        reversed_width: None,
        wraps: wraps?,
    };
    let (counter, address_codes) = match codes? {
        Some(codes) => (with_direction(counter, &codes, table), codes),
        None => (counter, counted_addresses(bytes, counter, size, table)?),
    };
    Ok(Ram {
        bytes,
        usual_bits_per_grid: bits_per_grid,
        counter,
        address_codes,
        moved_segments: moved?,
        max_burst: max_burst?,
        grid_pins: grid_pins?,
        segment_pins: segment_pins?,
    })
}

/// In bits, from whichever of the two fields the file has.
fn grid_size(fields: &Record<'_>) -> Checked<u8> {
    let Some(bits) = fields.get("bits_per_grid")? else {
        return Ok(8 * fields.need("bytes_per_grid", |bytes| bytes.number(1..=4))?);
    };
    fields.refuse(&["bytes_per_grid"], "beside `bits_per_grid`", bits);
    bits_per_grid(bits)
}

pub(super) fn bits_per_grid(value: Value<'_>) -> Checked<u8> {
    value.choice(&["4", "8", "16", "24", "32"], [4, 8, 16, 24, 32])
}

pub(super) fn place_of_grid_size(section: Value<'_>) -> Value<'_> {
    section
        .child("bits_per_grid")
        .unwrap_or(section.at(&["bytes_per_grid"]))
}

fn pin_names(fields: &Record<'_>, field: &str, usual_prefix: &str) -> Checked<PinNames> {
    let (prefix, first) = match fields.get(field)? {
        None => (usual_prefix, 1),
        Some(list) if list.is_list() => return list.list(Value::prose).map(PinNames::Listed),
        Some(value) => {
            let hint = "write the first pin, as in `COM0`, or list all, as in `[A, B, C]`";
            value.parse("a pin's name and number", hint, |text| {
                let prefix = text.trim_end_matches(|letter: char| letter.is_ascii_digit());
                let is_word = prefix.chars().all(char::is_alphanumeric);
                Some((prefix, text[prefix.len()..].parse().ok()?)).filter(|_| is_word)
            })?
        }
    };
    Ok(PinNames::Numbered {
        prefix: prefix.to_owned(),
        first,
    })
}

/// The chip counts up, unless the codes do so only when they are read backwards.
fn with_direction(counter: Counter, codes: &[u8], table: &Table<'_>) -> Counter {
    let field = table.field(&Role::Address).ok().flatten();
    let backwards = Counter {
        reversed_width: field.map(|(field, _)| field.width()),
        ..counter
    };
    let follows = |pair: &[u8]| backwards.after(pair[0]) == pair[1];
    if codes.len() > 2 && codes.windows(2).all(follows) {
        backwards
    } else {
        counter
    }
}

fn counted_addresses<'a>(
    bytes: u8,
    counter: Counter,
    size: Value<'a>,
    table: &Table<'a>,
) -> Checked<Vec<u8>> {
    let step = 8 / counter.bits_per_address;
    if let Ok(Some((field, place))) = table.field(&Role::Address) {
        let reach = (1_u16 << field.width()) / u16::from(step);
        if reach < bytes.into() {
            let message = format!("the `address` field reaches {reach} bytes, and RAM has {bytes}");
            return size
                .error(message)
                .also(place)
                .hint("widen the field, or correct the size; `bytes` does not count nibbles")
                .fail();
        }
    }
    Ok((0..bytes).map(|address| address * step).collect())
}

fn address_codes<'a>(
    list: Value<'a>,
    bytes: Checked<u8>,
    size: Value<'a>,
    table: &Table<'a>,
) -> Checked<Vec<u8>> {
    let items = list.items()?;
    let codes = codes::read_distinct(&items, "addresses")?;
    if codes.len() != usize::from(bytes?) {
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

fn moved_segments(map: Value<'_>, bits_per_grid: u8) -> Checked<Vec<(u8, u8)>> {
    let values = map.entries()?;
    map.at_most(MOST_SEGMENTS.into(), values.len(), "segments")?;
    let moved = all(values.iter().map(|value| {
        let pin = value.key().parse(
            "a pin from `SEG1` to `SEG32`",
            "write it like `SEG8: 13`",
            |name| {
                let number = name.to_ascii_uppercase().strip_prefix("SEG")?.parse().ok();
                number.filter(|pin: &u8| (1..=MOST_SEGMENTS).contains(pin))
            },
        );
        let bit = value.number(0..=bits_per_grid - 1);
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
