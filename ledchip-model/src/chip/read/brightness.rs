//! The `brightness` section.

use super::codes;
use super::table::Table;
use crate::chip::format::BRIGHTNESS;
use crate::chip::{Brightness, Duty, Level, Role};
use crate::read::{Checked, Record, Value, all};

const MOST_LEVELS: usize = 128;

pub(super) fn read<'a>(file: &Record<'a>, table: &Table<'a>) -> Checked<Brightness> {
    if table
        .field(&Role::Brightness)
        .is_ok_and(|field| field.is_none())
    {
        file.refuse(
            &["brightness"],
            "where no command has such a field",
            table.value,
        );
        return Ok(Brightness {
            levels: Vec::new(),
            off_code: None,
        });
    }
    let fields = file.maybe("brightness", |section| section.record(BRIGHTNESS))?;
    let get = |name| fields.as_ref().map_or(Ok(None), |fields| fields.get(name));
    let list = get("duty");
    let duties = list.and_then(|list| list.map(duties).transpose());
    let (listed, off) = (get("codes")?, get("off_code")?);
    let mut places = listed.map(Value::items).transpose()?.unwrap_or_default();
    places.extend(off);
    let mut codes = codes::read_distinct(&places, "brightness levels")?;

    table.check_fit(&Role::Brightness, &places, &codes)?;
    let (width, field) = table
        .field(&Role::Brightness)?
        .map_or((0, table.value), |(field, place)| (field.width(), place));
    let switch = table
        .field(&Role::DisplayOn)
        .and_then(|bit| check_switch(off, bit.map(|(_, place)| place), field, table));
    if table.complete.is_ok() {
        // A wrong or missing `off_code` would make the table seem too long or too short.
        switch?;
    }
    let off_code = off.and_then(|_| codes.pop());
    if listed.is_none() {
        codes = (0..=u8::MAX)
            .take(1 << width)
            .filter(|code| Some(*code) != off_code)
            .collect();
    }
    let counted = listed.unwrap_or(field);
    check_count(codes.len(), counted, list?.filter(|list| list.is_list()))?;
    let duties = switch.and(duties)?;
    let level = |(index, code)| Level {
        code,
        duty: duties.as_ref().map(|duties: &Vec<Duty>| duties[index]),
    };
    Ok(Brightness {
        levels: codes.into_iter().enumerate().map(level).collect(),
        off_code,
    })
}

/// `counted` is what gives the number of levels: the list of codes, or the field.
fn check_count<'a>(levels: usize, counted: Value<'a>, duties: Option<Value<'a>>) -> Checked<()> {
    counted.at_most(MOST_LEVELS, levels, "brightness levels")?;
    if levels == 0 {
        return counted
            .error("a chip needs at least one brightness level")
            .hint("give its code")
            .fail();
    }
    let Some(list) = duties else {
        return Ok(());
    };
    let length = list.items()?.len();
    if length != levels {
        let message =
            format!("the PWM table has {length} duties, and the chip has {levels} levels");
        let hint = "give a duty for each level, or list the `codes` that are in use";
        return list.error(message).also(counted).hint(hint).fail();
    }
    Ok(())
}

/// The display goes off in exactly one way.
fn check_switch<'a>(
    off: Option<Value<'a>>,
    bit: Option<Value<'a>>,
    field: Value<'a>,
    table: &Table<'a>,
) -> Checked<()> {
    match (off, bit) {
        (Some(off), Some(bit)) => {
            let error = off.error("the chip has both an `off_code` and a `display_on` field");
            error
                .also(bit)
                .hint("keep the one that the datasheet has, and make the other `none`")
                .fail()
        }
        (None, None) => {
            let hint = "add a `display_on` field, or give the `off_code`";
            let error = field.key().error("nothing can switch the display off");
            error.or_at(table.value).hint(hint).fail()
        }
        _ => Ok(()),
    }
}

fn duties(list: Value<'_>) -> Checked<Vec<Duty>> {
    let items = list.items()?;
    let duties = all(items.iter().map(|item| duty(*item)))?;
    let cross = |a: Duty, b: Duty| u16::from(a.numerator) * u16::from(b.denominator);
    if let Some(index) = duties
        .windows(2)
        .position(|pair| cross(pair[0], pair[1]) > cross(pair[1], pair[0]))
    {
        let hint = "list duties from dimmest to brightest; if the chip counts another way, list its `codes` in that order too";
        return items[index + 1]
            .error("this duty is lower than the one before it")
            .hint(hint)
            .fail();
    }
    Ok(duties)
}

fn duty(value: Value<'_>) -> Checked<Duty> {
    let hint = "write a fraction above 0 and up to 1, such as `10/16`, with numbers up to 255";
    value.parse("a duty", hint, |text| {
        let (numerator, denominator) = text.split_once('/')?;
        let (numerator, denominator) = (
            numerator.trim().parse().ok()?,
            denominator.trim().parse().ok()?,
        );
        (1..=denominator).contains(&numerator).then_some(Duty {
            numerator,
            denominator,
        })
    })
}
