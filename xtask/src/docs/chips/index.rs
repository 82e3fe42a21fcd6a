//! The page that compares the chips, and helps to tell which one is on a board.

use std::collections::{BTreeMap, BTreeSet};

use ledchip_model::chip::Chip;
use ledchip_model::reference::markdown::{join, table};
use ledchip_model::reference::{escape_markdown as text, notation};

use super::family::{Family, differences, wires};
use super::page::{GENERATED, link, links};

pub fn write(family: &Family) -> String {
    let blocks = [
        GENERATED.into(),
        "# Chips".into(),
        format!(
            "ledchip has drivers for {}. Look yours up [by name](#comparison), \
             [by its pins](#an-unmarked-chip) or [by its relatives](#family-tree). A chip that is \
             missing often takes the driver of one with the same last digits and the same pins.",
            notation::count(family.0.len(), "chip"),
        ),
        "## Comparison".into(),
        "Sizes are grids × segments, and a grid is usually a digit. A dash under keys means none, \
         or a key map that is not known; a question mark means not known. Facts from other drivers are less sure than those from \
         the maker's datasheet."
            .into(),
        comparison(family),
        "## An unmarked chip".into(),
        "Count its pins, and find those on the supply and on ground. The chip's page has the \
         whole pinout, where that is known."
            .into(),
        by_pins(family.0),
        "## Family tree".into(),
        "Each chip stands under the one that it is a clone of, with what differs. The tree follows \
         the descriptions, and does not say who copied whom. Timing, start-up and package may \
         differ even where the bytes are the same."
            .into(),
        tree(family, None, 0).trim_end().into(),
    ];
    join(blocks) + "\n"
}

fn comparison(family: &Family) -> String {
    let row = |chip: &Chip| {
        let sizes: Vec<_> = chip.modes.iter().map(notation::mode_size).collect();
        let keys = chip.keys.as_ref().map(|keys| keys.slots().len());
        [
            link(chip),
            family.parent(chip).map_or("–".into(), link),
            wires(&chip.bus),
            sizes.join(", "),
            keys.map_or("–".into(), |count| count.to_string()),
            chip.brightness.levels.len().to_string(),
            or_unknown(text(&chip.about.packages.join(", "))),
            notation::basis(chip).into(),
        ]
    };
    let header = [
        "chip",
        "clone of",
        "bus",
        "sizes",
        "keys",
        "levels",
        "packages",
        "facts from",
    ];
    table(&header, family.0.iter().map(row))
}

fn or_unknown(cell: String) -> String {
    if cell.is_empty() { "?".into() } else { cell }
}

fn by_pins(chips: &[Chip]) -> String {
    let mut groups: BTreeMap<_, Vec<&Chip>> = BTreeMap::new();
    for chip in chips {
        for count in pin_counts(chip) {
            let pins = &chip.about.pins;
            let pins = if pins.len() == count { &pins[..] } else { &[] };
            let (supply, ground) = (numbers(pins, ["VDD", "VCC"]), numbers(pins, ["GND", "VSS"]));
            let group = groups.entry((count, supply, ground, wires(&chip.bus)));
            group.or_default().push(chip);
        }
    }
    let rows = (groups.into_iter()).map(|((count, supply, ground, bus), chips)| {
        [count.to_string(), supply, ground, bus, links(&chips)]
    });
    table(&["pins", "supply", "ground", "bus", "chips"], rows)
}

/// A package's name ends in its number of pins.
fn pin_counts(chip: &Chip) -> BTreeSet<usize> {
    let of_package = |name: &String| {
        name.rsplit(|c: char| !c.is_ascii_digit())
            .next()?
            .parse()
            .ok()
    };
    let listed = Some(chip.about.pins.len()).filter(|count| *count > 0);
    let packages = chip.about.packages.iter();
    packages.filter_map(of_package).chain(listed).collect()
}

fn numbers(pins: &[String], names: [&str; 2]) -> String {
    let matching = (pins.iter().zip(1..)).filter(|(pin, _)| names.contains(&pin.as_str()));
    let numbers: Vec<_> = matching.map(|(_, number)| format!("{number}")).collect();
    or_unknown(numbers.join(", "))
}

fn tree(family: &Family, parent: Option<&Chip>, depth: usize) -> String {
    let branch = |chip: &Chip| {
        let remark = match parent.map(|parent| differences(chip, parent)) {
            None => wires(&chip.bus),
            Some(topics) if topics.is_empty() => "the same bytes".into(),
            Some(topics) => {
                let topics = topics.into_iter().map(String::from);
                format!("other {}", notation::series(topics, "and"))
            }
        };
        let below = tree(family, Some(chip), depth + 1);
        format!("{}- {}: {remark}\n{below}", "  ".repeat(depth), link(chip))
    };
    family.children(parent).into_iter().map(branch).collect()
}
