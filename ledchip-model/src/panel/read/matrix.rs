//! The `matrix` section.

use super::crossing::{self, Form};
use super::wiring::Wiring;
use super::{is_none, some_items};
use crate::panel::format::MATRIX;
use crate::panel::{Led, Matrix};
use crate::read::{Checked, Value, all};
use crate::reference::notation::count;

/// As many as a chip can have LEDs.
const LONGEST_SIDE: usize = 128;

pub(super) fn read<'a>(section: Value<'a>, wiring: &mut Wiring<'a, '_>) -> Checked<Matrix> {
    let fields = section.record(MATRIX)?;
    let rows = match crossing::form(
        &fields,
        ["row_addresses", "column_bits"],
        ["row_bits", "column_addresses"],
    )? {
        Form::Each(rows) => each(rows, wiring)?,
        Form::Crossed(side, rows, columns) => {
            let rows = some_items(rows).and_then(|rows| side.read(rows));
            let columns = some_items(columns).and_then(|columns| side.other().read(columns));
            let table = crossing::cross(wiring, side, &rows?, &columns?, job)?;
            table
                .into_iter()
                .map(|row| row.into_iter().map(Some).collect())
                .collect()
        }
    };
    Ok(Matrix { color: None, rows })
}

fn job(y: usize, x: usize) -> String {
    format!("the pixel ({x}, {y})")
}

fn each<'a>(list: Value<'a>, wiring: &mut Wiring<'a, '_>) -> Checked<Vec<Vec<Option<Led>>>> {
    let rows = some_items(list)?;
    list.at_most(LONGEST_SIDE, rows.len(), "rows")?;
    let width = some_items(rows[0])?.len();
    rows[0].at_most(LONGEST_SIDE, width, "columns")?;
    let pixels = all(rows.iter().enumerate().map(|(y, row)| {
        let items = row.items()?;
        if items.len() != width {
            let message = format!(
                "this row has {}, and the first has {width}",
                count(items.len(), "pixel")
            );
            return row.error(message).hint("write `none` for a gap").fail();
        }
        let pixel = |(x, item)| {
            (!is_none(item))
                .then(|| wiring.led(item, &job(y, x)))
                .transpose()
        };
        all(items.into_iter().enumerate().map(pixel))
    }))?;
    if pixels.iter().flatten().all(Option::is_none) {
        return list
            .error("the matrix has no pixel")
            .hint("fill it in, or leave it out")
            .fail();
    }
    Ok(pixels)
}
