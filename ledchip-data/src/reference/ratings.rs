//! The part itself: package, pins, supply and LEDs.

use super::markdown::table;
use super::{escape_markdown as text, notation};
use crate::chip::{Chip, Technology};

pub(super) fn section(chip: &Chip) -> Vec<String> {
    let about = &chip.about;
    let packages = (!about.packages.is_empty()).then(|| about.packages.join(", "));
    let basics = [
        ("Package", packages.as_deref()),
        ("Supply", about.supply.as_deref()),
        ("LEDs", chip.leds.map(notation::leds)),
    ];
    let applies = |(label, _): &(&str, _)| *label != "LEDs" || chip.technology == Technology::Led;
    let basics = basics
        .into_iter()
        .filter(applies)
        .map(|(label, value)| [label, value.unwrap_or("not known")]);
    let further = about
        .electrical
        .iter()
        .map(|(label, value)| [label.as_str(), value]);
    let rows = basics.chain(further).map(|row| row.map(text));
    vec![table(&["what", "value"], rows), pins(&about.pins)]
}

/// Down the left side and up the right, as on the package.
fn pins(names: &[String]) -> String {
    let pin = |index: usize| [(index + 1).to_string(), text(&names[index])];
    let rows = (0..names.len().div_ceil(2)).map(|left| match names.len() - 1 - left {
        right if right > left => [pin(left), pin(right)].concat(),
        _ => [pin(left), Default::default()].concat(),
    });
    table(&["pin", "name", "pin", "name"], rows)
}
