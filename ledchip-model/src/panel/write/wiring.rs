//! The sections `digits`, `matrix` and `leds`, each in its shortest form.

use super::text::{Yaml, quote};
use crate::panel::{Digit, Led, Matrix, Panel};

/// `none`, one LED, or a list of them.
pub(super) fn group(leds: &[impl ToString]) -> Yaml {
    match leds {
        [] => Yaml::Word("none".into()),
        [one] => Yaml::Word(one.to_string()),
        _ => Yaml::words(leds.iter().map(ToString::to_string)),
    }
}

pub(super) fn leds(panel: &Panel) -> Yaml {
    let rows = panel.leds.iter();
    let rows = rows.map(|row| (&row.color, Yaml::words(&row.leds)));
    by_color(rows, Yaml::BlockMap)
}

pub(super) fn matrix(panel: &Panel, is_turned: bool) -> Yaml {
    let planes = panel.matrix.iter().map(|it| (&it.color, plane(it)));
    let mut section = by_color(planes, |it| Yaml::block([("colors", Yaml::BlockMap(it))]));
    if let Yaml::BlockMap(fields) = &mut section {
        fields.extend(is_turned.then(|| ("turn".into(), Yaml::Word("90".into()))));
    }
    section
}

/// The one value that has no colour, or else what `gather` makes of all.
fn by_color<'a>(
    values: impl Iterator<Item = (&'a Option<String>, Yaml)>,
    gather: impl FnOnce(Vec<(String, Yaml)>) -> Yaml,
) -> Yaml {
    let mut colored = Vec::new();
    for (color, value) in values {
        match color {
            Some(color) => colored.push((quote(color), value)),
            None => return value,
        }
    }
    gather(colored)
}

fn plane(matrix: &Matrix) -> Yaml {
    let whole_row = |row: &Vec<Option<Led>>| row.iter().copied().collect();
    let without_gaps: Option<Vec<Vec<Led>>> = matrix.rows.iter().map(whole_row).collect();
    if let Some(crossing) = without_gaps.and_then(|table| Crossing::of(&table)) {
        let names = crossing.names(
            ["row_addresses", "column_bits"],
            ["row_bits", "column_addresses"],
        );
        let sides = [crossing.rows, crossing.columns].map(Yaml::words);
        return Yaml::block(names.into_iter().zip(sides));
    }
    let row =
        |row: &Vec<Option<Led>>| Yaml::List(row.iter().map(|it| group(it.as_slice())).collect());
    Yaml::block([(
        "each",
        Yaml::BlockList(matrix.rows.iter().map(row).collect()),
    )])
}

pub(super) fn digits(panel: &Panel) -> Yaml {
    let mut rows = Vec::from_iter(panel.rows_of_digits().map(|row| digit_row(panel, row)));
    if rows.len() == 1 {
        return rows.remove(0);
    }
    Yaml::block([("rows", Yaml::BlockList(rows))])
}

fn digit_row(panel: &Panel, digits: &[Digit]) -> Yaml {
    let leds = |led: &Option<Led>| led.map_or(Vec::new(), |led| panel.with_ties(led));
    let table = |with_dots: bool| -> Vec<Vec<Vec<Led>>> {
        let parts = |digit: &Digit| {
            let dot = with_dots.then_some(&digit.dot);
            digit.segments.iter().chain(dot).map(leds).collect()
        };
        digits.iter().map(parts).collect()
    };
    let marks = |of: &dyn Fn(&Digit) -> Vec<Led>| {
        let marks = Vec::from_iter(digits.iter().map(of));
        let are_there = marks.iter().any(|leds| !leds.is_empty());
        Yaml::List(
            marks
                .iter()
                .filter(|_| are_there)
                .map(|it| group(it))
                .collect(),
        )
    };
    let dots_apart = || {
        let mut fields = crossed(panel, &table(false))?;
        fields.push(("dots", marks(&|digit| leds(&digit.dot))));
        Some(fields)
    };
    let each = || {
        let maps = table(true).into_iter().map(|parts| segments(panel, &parts));
        vec![("each", Yaml::BlockList(maps.collect()))]
    };
    let mut fields = crossed(panel, &table(true))
        .or_else(dots_apart)
        .unwrap_or_else(each);
    fields.push(("colons", marks(&|digit| digit.colon.clone())));
    Yaml::block(fields)
}

/// The short form of a table with the LEDs of each segment of each digit, if it has one.
fn crossed(panel: &Panel, table: &[Vec<Vec<Led>>]) -> Option<Vec<(&'static str, Yaml)>> {
    let sizes = |parts: &Vec<Vec<Led>>| Vec::from_iter(parts.iter().map(Vec::len));
    if table.iter().any(|parts| sizes(parts) != sizes(&table[0])) {
        return None;
    }
    let crossing = Crossing::of(&Vec::from_iter(table.iter().map(|parts| parts.concat())))?;
    let names = crossing.names(["addresses", "segment_bits"], ["bits", "segment_addresses"]);
    let mut columns = crossing.columns.into_iter();
    let numbers = |leds: &Vec<Led>| Vec::from_iter(columns.by_ref().take(leds.len()));
    let segments = segments(panel, &Vec::from_iter(table[0].iter().map(numbers)));
    Some(vec![
        (names[0], Yaml::words(crossing.rows)),
        (names[1], segments),
    ])
}

/// The places of each segment, and then perhaps of the dot, under their names.
fn segments(panel: &Panel, places: &[Vec<impl ToString>]) -> Yaml {
    let names = panel.shape.segment_names().iter().chain(&["dp"]);
    let named = names
        .zip(places)
        .filter(|(name, it)| **name != "dp" || !it.is_empty());
    Yaml::Map(
        named
            .map(|(name, it)| (name.to_string(), group(it)))
            .collect(),
    )
}

/// A table of LEDs as some addresses crossed with some bits.
struct Crossing {
    rows_are_addresses: bool,
    rows: Vec<usize>,
    columns: Vec<usize>,
}

impl Crossing {
    /// If it can be written both ways, this is the one with the lower bits.
    fn of(table: &[Vec<Led>]) -> Option<Self> {
        let column = |x: usize| Vec::from_iter(table.iter().map(|row| row[x]));
        let transposed = Vec::from_iter((0..table.first()?.len()).map(column));
        let by_address = factor(table).map(|(rows, columns)| Self {
            rows_are_addresses: true,
            rows,
            columns,
        });
        let by_bit = factor(&transposed).map(|(columns, rows)| Self {
            rows_are_addresses: false,
            rows,
            columns,
        });
        by_address.into_iter().chain(by_bit).min_by_key(|it| {
            let bits = if it.rows_are_addresses {
                &it.columns
            } else {
                &it.rows
            };
            bits.iter().max().map(|bit| bit / 8)
        })
    }

    fn names<T>(&self, by_address: T, by_bit: T) -> T {
        if self.rows_are_addresses {
            by_address
        } else {
            by_bit
        }
    }
}

/// The address of each row and the bit of each column, if they give every LED.
fn factor(table: &[Vec<Led>]) -> Option<(Vec<usize>, Vec<usize>)> {
    let address = |row: &[Led]| row.iter().map(|led| usize::from(led.address)).min();
    let bits = |row: &[Led], address: usize| {
        let bit = |led: &Led| (usize::from(led.address) - address) * 8 + usize::from(led.bit);
        Vec::from_iter(row.iter().map(bit))
    };
    let addresses: Vec<usize> = table
        .iter()
        .map(|row| address(row))
        .collect::<Option<_>>()?;
    let first = bits(table.first()?, addresses[0]);
    let mut rows = table.iter().zip(&addresses);
    let is_regular = rows.all(|(row, address)| bits(row, *address) == first);
    (is_regular && first.iter().all(|bit| *bit < 32)).then_some((addresses, first))
}
