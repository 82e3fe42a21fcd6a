//! The `font` section.

use super::table::Table;
use crate::chip::format::FONT;
use crate::chip::{Font, Role};
use crate::read::{Checked, Record, Value};

/// A font and the field `decode` come together.
pub(super) fn read<'a>(file: &Record<'a>, table: &Table<'a>) -> Checked<Option<Font>> {
    let font = file.maybe("font", font)?;
    match (&font, table.field(&Role::Decode)?) {
        (None, Some((_, field))) => {
            let error = field
                .key()
                .error("the chip has a field `decode`, and no `font`");
            let hint = "give the patterns that the chip shows, or set the field's bits to 0";
            error.or_at(file.value.at(&["font"])).hint(hint).fail()
        }
        (Some(_), None) => {
            let error = file
                .value
                .at(&["font"])
                .error("no field `decode` switches the font on");
            let hint = "add one, as in `fields: {decode: 7-0}`, or write `font: none`";
            error.or_at(table.value).hint(hint).fail()
        }
        _ => Ok(font),
    }
}

fn font(section: Value<'_>) -> Checked<Font> {
    let fields = section.record(FONT)?;
    let patterns = fields.need("patterns", |list| list.list(Value::byte));
    let kept_bits = fields.or_default("kept_bits", Value::byte);
    let (patterns, kept_bits) = (patterns?, kept_bits?);
    let (count, list) = (patterns.len(), section.at(&["patterns"]));
    if !count.is_power_of_two() || count > 256 {
        let hint = "give one for each value of the bits that pick it: 16 for four bits";
        return list
            .error(format!("the font has {count} patterns"))
            .hint(hint)
            .fail();
    }
    if usize::from(kept_bits) & (count - 1) != 0 {
        let error = section
            .at(&["kept_bits"])
            .error("a bit that picks the pattern cannot be kept");
        let hint = "keep only bits that still light their own LED, such as the dot";
        return error.also(list).hint(hint).fail();
    }
    Ok(Font {
        patterns,
        kept_bits,
    })
}
