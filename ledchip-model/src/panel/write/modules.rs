//! Finds out whether a chain is one module, repeated.

use super::text::Yaml;
use crate::panel::arrange::{Modules, Mounting, OtherRows};
use crate::panel::format::OTHER_ROWS;
use crate::panel::{Digit, Led, Panel};

/// A panel as one module, and what gives the whole from it.
pub(super) struct Repetition {
    pub module: Panel,
    pub layout: Modules,
    /// Whether the whole matrix then needs a quarter turn clockwise.
    pub is_turned: bool,
}

/// Some layout stands for a half turn and for a mirror, so only a quarter turn is tried apart.
pub(super) fn find(whole: &Panel) -> Option<Repetition> {
    [false, true].into_iter().find_map(|is_turned| {
        let mut whole = whole.clone();
        for plane in whole.matrix.iter_mut().filter(|_| is_turned) {
            *plane = Mounting::turned(3).apply(plane);
        }
        let (module, layout) = find_layout(&whole)?;
        Some(Repetition {
            module,
            layout,
            is_turned,
        })
    })
}

fn find_layout(whole: &Panel) -> Option<(Panel, Modules)> {
    let has_only_pixels = whole.digits.is_empty() && whole.leds.is_empty() && whole.bar.is_empty();
    let layouts = layouts(whole.chip.chain).into_iter();
    let mut layouts =
        layouts.filter(|it| has_only_pixels || it.other_rows != OtherRows::UpsideDown);
    layouts.find_map(|layout| {
        let module = first_module(whole, layout)?;
        let mut rebuilt = module.clone();
        layout.repeat(&mut rebuilt);
        (rebuilt.all_leds().len() > module.all_leds().len() && looks_the_same(&rebuilt, whole))
            .then_some((module, layout))
    })
}

pub(super) fn section(layout: Modules) -> Yaml {
    let side = if layout.starts_right { "right" } else { "left" };
    let end = if layout.starts_at_bottom {
        "bottom"
    } else {
        "top"
    };
    let mut fields = match layout.rows {
        1 => vec![("first", side.to_owned())],
        rows => vec![
            ("first", format!("{end}_{side}")),
            ("rows", rows.to_string()),
        ],
    };
    if layout.other_rows != OtherRows::Same {
        let course = OTHER_ROWS[layout.other_rows as usize];
        fields.push(("every_other_row", course.to_owned()));
    }
    let field = |(name, value): (&str, String)| (name.to_owned(), Yaml::Word(value));
    Yaml::Map(fields.into_iter().map(field).collect())
}

/// Every layout of so many modules, the plainest first.
fn layouts(chain: u8) -> Vec<Modules> {
    let mut layouts = Vec::new();
    for rows in (1..=chain).filter(|rows| chain > 1 && chain % rows == 0) {
        for other_rows in [OtherRows::Same, OtherRows::Backwards, OtherRows::UpsideDown] {
            layouts.extend((0..4).map(|corner| Modules {
                starts_right: corner % 2 == 1,
                starts_at_bottom: corner >= 2,
                rows,
                other_rows,
                mounting: Mounting::default(),
            }));
        }
    }
    layouts
}

/// What is on the first chip, if the matrix can be cut up as `layout` says.
fn first_module(whole: &Panel, layout: Modules) -> Option<Panel> {
    let is_first = |led: &Led| led.address < u16::from(whole.chip.ram.bytes);
    let mut module = whole.clone();
    let own_digits = |row: &[Digit]| {
        let own = row.iter().filter(|it| it.leds().all(|led| is_first(&led)));
        Vec::from_iter(own.cloned())
    };
    let rows = whole.rows_of_digits().map(own_digits);
    let rows = Vec::from_iter(rows.filter(|row| !row.is_empty()));
    module.digit_rows = rows.iter().map(Vec::len).collect();
    module.digits = rows.concat();
    module
        .ties
        .retain(|(led, tied)| is_first(led) && is_first(tied));
    module.bar.retain(|step| step.iter().all(is_first));
    for row in &mut module.leds {
        row.leds.retain(is_first);
    }

    let places = layout.places(whole);
    let (down, across) = places
        .iter()
        .enumerate()
        .find_map(|(down, row)| Some((down, row.iter().position(|module| module.offset == 0)?)))?;
    for plane in &mut module.matrix {
        let (width, height) = (
            plane.width() / places[0].len(),
            plane.height() / places.len(),
        );
        let rows = plane.rows[down * height..][..height].iter();
        plane.rows = rows
            .map(|row| row[across * width..][..width].to_vec())
            .collect();
        if !plane.leds().all(|led| is_first(&led)) {
            return None;
        }
    }
    Some(module)
}

fn looks_the_same(one: &Panel, other: &Panel) -> bool {
    let ties = |panel: &Panel| {
        let mut ties = panel.ties.clone();
        ties.sort();
        ties
    };
    one.rows_of_digits().eq(other.rows_of_digits())
        && (&one.matrix, &one.leds, &one.bar) == (&other.matrix, &other.leds, &other.bar)
        && ties(one) == ties(other)
}
