//! The codes that go into bit fields: each stands once, and fits its field.

use crate::read::{Checked, Value, all};

/// Reads a code from each value. `things` is such as "modes".
pub(super) fn read_distinct(values: &[Value<'_>], things: &str) -> Checked<Vec<u8>> {
    let codes = all(values.iter().map(|value| value.code()))?;
    check_distinct(values, &codes, things)?;
    Ok(codes)
}

pub(super) fn check_distinct(values: &[Value<'_>], codes: &[u8], things: &str) -> Checked<()> {
    let mut owners = [None; 256];
    all(values.iter().zip(codes).map(|(value, code)| {
        match owners[usize::from(*code)].replace(*value) {
            Some(first) => {
                let error = value
                    .error(format!("two {things} have the code 0x{code:02X}"))
                    .also(first);
                error.hint("check both against the datasheet").fail()
            }
            None => Ok(()),
        }
    }))
    .map(drop)
}

/// Reports the first code that is too wide: where one is, its neighbours mostly are too.
pub(super) fn check_width<'a>(
    values: &[Value<'a>],
    codes: &[u8],
    width: u8,
    field: Value<'a>,
    name: &str,
) -> Checked<()> {
    let Some((value, code)) = values
        .iter()
        .zip(codes)
        .find(|(_, code)| u16::from(**code) >> width != 0)
    else {
        return Ok(());
    };
    let message = format!("the code 0x{code:02X} does not fit the {width}-bit field `{name}`");
    value
        .error(message)
        .also(field)
        .hint("give the field's own bits, not the whole command byte")
        .fail()
}
