//! The `matrix` section.

use super::crossing::{self, Form};
use super::wiring::Wiring;
use super::{is_none, modules, refuse_beside, some_items, variants};
use crate::panel::arrange::Mounting;
use crate::panel::format::{MATRIX, PIXELS};
use crate::panel::{Led, Matrix};
use crate::read::{Checked, Record, Value, all};
use crate::reference::notation::count;
use crate::yaml::quoted;

/// The runtime keeps the colours of a pixel in a byte.
const MOST_COLORS: usize = 8;

/// The pixels of each colour as the file gives them, and how the whole matrix is mounted.
pub(super) fn read<'a>(
    section: Value<'a>,
    wiring: &mut Wiring<'a, '_>,
) -> Checked<(Vec<Matrix>, Mounting)> {
    let fields = section.record(MATRIX)?;
    let mounting = modules::mounting(&fields);
    let planes = match fields.get("colors")? {
        None => vec![plane(&fields, None, wiring)?],
        Some(colors) => {
            refuse_beside(colors, &fields, PIXELS, "give it for each colour");
            colored_planes(colors, wiring)?
        }
    };
    Ok((planes, mounting?))
}

fn colored_planes<'a>(map: Value<'a>, wiring: &mut Wiring<'a, '_>) -> Checked<Vec<Matrix>> {
    let colors = variants(map, "colour")?;
    map.at_most(MOST_COLORS, colors.len(), "colours")?;
    let read = |color: &Value<'a>| plane(&color.record(PIXELS)?, Some(color.name()), wiring);
    let planes = all(colors.iter().map(read))?;
    let size = |plane: &Matrix| format!("{}×{}", plane.width(), plane.height());
    let first = size(&planes[0]);
    all(planes.into_iter().zip(&colors).map(|(plane, color)| {
        if size(&plane) == first {
            return Ok(plane);
        }
        let message = format!(
            "{} has {} pixels, and {} has {first}",
            quoted(color.name()),
            size(&plane),
            quoted(colors[0].name())
        );
        let hint = "all colours have one size; in `each`, write `none` where a pixel lacks one";
        color.error(message).also(colors[0]).hint(hint).fail()
    }))
}

fn plane<'a>(
    fields: &Record<'a>,
    color: Option<&str>,
    wiring: &mut Wiring<'a, '_>,
) -> Checked<Matrix> {
    let in_color = color.map_or(String::new(), |color| format!(" in {}", quoted(color)));
    let job = |y: usize, x: usize| format!("the pixel ({x}, {y}){in_color}");
    let rows = match crossing::form(
        fields,
        ["row_addresses", "column_bits"],
        ["row_bits", "column_addresses"],
    )? {
        Form::Each(rows) => each(rows, wiring, job)?,
        Form::Crossed(side, rows, columns) => {
            let rows = some_items(rows).and_then(|rows| side.read(rows));
            let columns = some_items(columns).and_then(|columns| side.other().read(columns));
            let table = crossing::cross(wiring, side, &rows?, &columns?, job)?;
            let without_gaps = |row: Vec<Led>| row.into_iter().map(Some).collect();
            table.into_iter().map(without_gaps).collect()
        }
    };
    let color = color.map(str::to_owned);
    Ok(Matrix { color, rows })
}

fn each<'a>(
    list: Value<'a>,
    wiring: &mut Wiring<'a, '_>,
    job: impl Fn(usize, usize) -> String,
) -> Checked<Vec<Vec<Option<Led>>>> {
    let rows = some_items(list)?;
    let width = some_items(rows[0])?.len();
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
