//! The short form of a regular wiring: some addresses crossed with some bits.

use super::wiring::{LAST_ADDRESS, Place, Wiring};
use crate::panel::Led;
use crate::read::{Checked, Record, Value, all};
use crate::seen::Seen;

/// What the numbers along one side of a table are.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Addresses,
    Bits,
}

/// How a section gives its LEDs.
#[derive(Clone, Copy)]
pub(super) enum Form<'a> {
    /// Two fields, and what the first of them holds.
    Crossed(Side, Value<'a>, Value<'a>),
    /// The field `each`.
    Each(Value<'a>),
}

/// Finds the one form that a section is in. Each pair names the rows' field, then the columns'.
pub(super) fn form<'a>(
    fields: &Record<'a>,
    by_address: [&str; 2],
    by_bit: [&str; 2],
) -> Checked<Form<'a>> {
    let names = by_address.into_iter().chain(by_bit).chain(["each"]);
    let given = all(names.map(|name| fields.get(name)))?;
    let hint = format!(
        "give `{}`, or `{}`, or `each`",
        by_address.join("` with `"),
        by_bit.join("` with `")
    );
    let error = match given[..] {
        [Some(rows), Some(columns), None, None, None] => {
            return Ok(Form::Crossed(Side::Addresses, rows, columns));
        }
        [None, None, Some(rows), Some(columns), None] => {
            return Ok(Form::Crossed(Side::Bits, rows, columns));
        }
        [None, None, None, None, Some(each)] => return Ok(Form::Each(each)),
        _ => match given.iter().flatten().collect::<Vec<_>>()[..] {
            [] => fields.value.error(format!(
                "`{}` does not say where its LEDs are",
                fields.value.name()
            )),
            [alone] => alone
                .key()
                .error(format!("`{}` is only half of a wiring", alone.name())),
            [first, .., last] => {
                let message = format!("`{}` does not go with `{}`", last.name(), first.name());
                last.key().error(message).also(first.key())
            }
        },
    };
    error.hint(hint).fail()
}

/// The addresses or bits along one side of a table, each with the place where it is written.
pub(super) type Numbers<'a> = Vec<(u16, Value<'a>)>;

impl Side {
    pub fn other(self) -> Self {
        match self {
            Self::Addresses => Self::Bits,
            Self::Bits => Self::Addresses,
        }
    }

    /// Reads one side, along which no number stands twice.
    pub fn read<'a>(self, values: impl IntoIterator<Item = Value<'a>>) -> Checked<Numbers<'a>> {
        let (noun, most) = match self {
            // The chip's own limit is checked with each LED, where the message can name the chip.
            Self::Addresses => ("address", LAST_ADDRESS),
            Self::Bits => ("bit", 31),
        };
        let (values, mut seen) = (Vec::from_iter(values), Seen::default());
        all(values.iter().enumerate().map(|(index, &value)| {
            let number = value.number(0..=most)?;
            match seen.add(&number.to_string(), index) {
                None => Ok((number, value)),
                Some(first) => {
                    let message =
                        format!("{noun} {number} stands twice, so its LEDs would be used twice");
                    value
                        .error(message)
                        .also(values[first])
                        .hint("an LED has one job")
                        .fail()
                }
            }
        }))
    }
}

/// The LED of each row and column, where the rows are `side`. `job` is given their indices.
///
/// One wrong number spoils a whole row or column, so only its first LED is reported.
pub(super) fn cross<'a>(
    wiring: &mut Wiring<'a, '_>,
    side: Side,
    rows: &Numbers<'a>,
    columns: &Numbers<'a>,
    job: impl Fn(usize, usize) -> String,
) -> Checked<Vec<Vec<Led>>> {
    warn_of_bits_counted_from_one(wiring, if side == Side::Bits { rows } else { columns });
    let mut spoilt_columns = vec![Ok(()); columns.len()];
    all(rows.iter().enumerate().map(|(y, row)| {
        let mut spoilt_row = Ok(());
        all(columns.iter().enumerate().map(|(x, column)| {
            spoilt_row.and(spoilt_columns[x])?;
            let (address, bit) = if side == Side::Addresses {
                (row, column)
            } else {
                (column, row)
            };
            let led = Led {
                address: address.0 + bit.0 / 8,
                bit: (bit.0 % 8) as u8,
            };
            // After the first row, the column is known to work.
            let place = match y {
                0 => Place {
                    address: address.1,
                    bit: bit.1,
                },
                _ => Place::at(row.1),
            };
            let assigned = wiring.assign(led, place, &job(y, x));
            spoilt_row = assigned.map(drop);
            spoilt_columns[x] = spoilt_row;
            assigned
        }))
    }))
}

/// Datasheets number pins from 1. Taken as bits, the last of them lands in the next grid, whose
/// bit 0 is free, so no other rule notices.
fn warn_of_bits_counted_from_one(wiring: &Wiring<'_, '_>, bits: &Numbers<'_>) {
    let Some(width) = wiring.bits_per_grid().map(|bits| u16::from(bits.max(8))) else {
        return;
    };
    let lowest = bits.iter().map(|(bit, _)| *bit).min();
    let highest = bits.iter().max_by_key(|(bit, _)| *bit);
    if let Some((_, value)) = highest.filter(|(bit, _)| lowest == Some(1) && *bit == width) {
        let message = format!("the bits go from 1 to {width}, so this one lies in the next grid");
        let hint = "bits count from 0, and pins from 1: take 1 from each number";
        value.error(message).hint(hint).warn();
    }
}
