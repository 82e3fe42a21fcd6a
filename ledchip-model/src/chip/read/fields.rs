//! The bit fields of one command.

use super::codes;
use crate::chip::format::{FIELD, POLARITIES};
use crate::chip::{Field, Output, Role, Setting};
use crate::diagnostic::closest;
use crate::read::{Checked, Record, Value, all, names};
use crate::yaml::quoted;

/// The names that give a field a meaning of its own.
pub(super) const ROLES: [(&str, Role); 8] = [
    ("mode", Role::Mode),
    ("address", Role::Address),
    ("brightness", Role::Brightness),
    ("display_on", Role::DisplayOn),
    ("fixed_address", Role::FixedAddress),
    ("running", Role::Running),
    ("lamp_test", Role::LampTest),
    ("decode", Role::Decode),
];

/// In format 1 these names were free for settings, so they are roles only with plain bits.
const ROLES_OF_PLAIN_BITS: [Role; 3] = [Role::Running, Role::LampTest, Role::Decode];

/// Adds the fields that have no mistake to `valid`.
pub(super) fn read<'a>(map: Value<'a>, valid: &mut Vec<(Field, Value<'a>)>) -> Checked<Vec<Field>> {
    let values = map.entries()?;
    map.at_most(8, values.len(), "fields in one byte")?;
    let fields: Vec<_> = values.iter().map(|value| field(*value)).collect();
    let read: Vec<_> = fields
        .iter()
        .zip(values)
        .filter_map(|(field, value)| Some((field.clone().ok()?, value)))
        .collect();
    let overlap =
        |one: &Field, other: &Field| one.name != other.name && one.mask() & other.mask() != 0;
    let apart = all(read.iter().enumerate().map(|(index, (field, value))| {
        let Some((other, first)) = read[..index]
            .iter()
            .find(|(other, _)| overlap(field, other))
        else {
            return Ok(());
        };
        let message = format!(
            "the fields `{}` and `{}` overlap at bit {}",
            other.name,
            field.name,
            other.low.max(field.low)
        );
        value
            .error(message)
            .also(*first)
            .hint("each bit belongs to one field at most")
            .fail()
    }));
    valid.extend(
        read.iter()
            .filter(|(field, _)| !read.iter().any(|(other, _)| overlap(field, other)))
            .cloned(),
    );
    apart.and(all(fields))
}

fn field(value: Value<'_>) -> Checked<Field> {
    let name = value.key().snake_name()?;
    let known = ROLES.iter().find(|(known, role)| {
        *known == name && !(value.is_map() && ROLES_OF_PLAIN_BITS.contains(role))
    });
    let (role, (high, low)) = match (known, value.is_map()) {
        (Some((_, role)), false) => (role.clone(), bit_range(value)?),
        (Some((_, role)), true) => {
            let record = value.record(FIELD)?;
            let because = format!("for the field `{name}`");
            record.refuse(&["values", "default", "output"], &because, value.key());
            (role.clone(), record.need("bits", bit_range)?)
        }
        (None, true) => {
            let record = value.record(FIELD)?;
            let bits = record.need("bits", bit_range);
            let role = match record.get("output")? {
                Some(polarity) => Role::Output(output(&record, polarity, bits)?),
                None => Role::Setting(setting(&record, bits)?),
            };
            (role, bits?)
        }
        (None, false) => {
            let hint = match closest(name, ROLES.map(|(known, _)| known)) {
                Some(meant) => format!("did you mean `{meant}`?"),
                None => {
                    "give a setting as `{bits: 2, default: Off, values: {Off: 0, On: 1}}`".into()
                }
            };
            let message =
                format!("`{name}` is no field that the driver knows, and it has no `values`");
            return value.key().error(message).hint(hint).fail();
        }
    };
    if matches!(
        role,
        Role::DisplayOn | Role::FixedAddress | Role::Running | Role::LampTest
    ) && high != low
    {
        return value
            .error(format!("`{name}` must be one bit"))
            .hint("give that bit's number alone")
            .fail();
    }
    Ok(Field {
        name: name.to_owned(),
        role,
        high,
        low,
    })
}

/// `3`, `2-0`, or `B2-B0`, as (high, low).
fn bit_range(value: Value<'_>) -> Checked<(u8, u8)> {
    let bit = |text: &str| match text.trim().as_bytes() {
        [digit @ b'0'..=b'7'] | [b'b' | b'B', digit @ b'0'..=b'7'] => Some(digit - b'0'),
        _ => None,
    };
    value.parse(
        "bits from 7 to 0",
        "write one bit as `3`, and several as `2-0`",
        |text| {
            let (first, last) = text.split_once(['-', '–', '~']).unwrap_or((text, text));
            let (first, last) = (bit(first)?, bit(last)?);
            Some((first.max(last), first.min(last)))
        },
    )
}

fn output<'a>(
    record: &Record<'a>,
    polarity: Value<'a>,
    bits: Checked<(u8, u8)>,
) -> Checked<Output> {
    record.refuse(&["values", "default"], "for an output", polarity);
    let is_active_low = polarity.choice(POLARITIES, [false, true])?;
    let (high, low) = bits?;
    let all_set = 0xFF >> (7 - (high - low));
    Ok(Output {
        is_active_low,
        default: if is_active_low { all_set } else { 0 },
    })
}

fn setting(record: &Record<'_>, bits: Checked<(u8, u8)>) -> Checked<Setting> {
    let default = record.need("default", Value::text);
    let entries = record.need("values", Value::entries)?;
    let named = all(entries
        .iter()
        .map(|value| Ok((value.key().camel_name()?, value.key()))))
    .and_then(|named| names::distinct("value", &named));
    let codes = codes::read_distinct(&entries, "values")?;
    let (high, low) = bits?;
    codes::check_width(
        &entries,
        &codes,
        high - low + 1,
        record.value.at(&["bits"]),
        record.value.name(),
    )?;
    let default = named.and(default)?;
    let Some(index) = entries.iter().position(|value| value.name() == default) else {
        let message = format!("the default {} is not among the values", quoted(default));
        let error = record.value.at(&["default"]).error(message);
        return error
            .suggest(default, entries.iter().map(|value| value.name()))
            .fail();
    };
    Ok(Setting {
        default: codes[index],
        values: entries
            .iter()
            .map(|value| value.name().to_owned())
            .zip(codes)
            .collect(),
    })
}
