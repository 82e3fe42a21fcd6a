//! The page that compares the chips, and helps to tell which one is on a board.

use std::collections::{BTreeMap, BTreeSet};

use ledchip_model::chip::{Chip, Frame, Technology};
use ledchip_model::reference::markdown::{code, join, table};
use ledchip_model::reference::{escape_markdown as text, notation};

use super::family::{Family, differences, wires};
use super::page::{GENERATED, link, links};

pub fn write(family: &Family) -> String {
    let blocks = [
        GENERATED.into(),
        "# Chips".into(),
        format!(
            "ledchip has drivers for {}. Look yours up [by name](#comparison), \
             [by its traffic](#from-a-capture), [by its pins](#an-unmarked-chip) or [by its relatives](#family-tree). A chip that is \
             missing often takes the driver of one with the same last digits and the same pins.",
            notation::count(family.0.len(), "chip"),
        ),
        "## From a capture".into(),
        "Bytes are hex. The control command is shown at full brightness; an ID in round brackets is \
         binary. `ledchip decode` ranks the chips for you."
            .into(),
        by_traffic(family.0),
        "## Comparison".into(),
        "Sizes are grids × segments, and a grid is usually a digit. A dash under keys means none, \
         or a key map that is not known; a question mark means not known. Facts from other drivers \
         are less sure than those from the maker's datasheet."
            .into(),
        comparison(family, Technology::Led, "LEDs"),
        comparison(family, Technology::Lcd, "LCDs"),
        comparison(family, Technology::Vfd, "VFDs"),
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

fn comparison(family: &Family, technology: Technology, heading: &str) -> String {
    let row = |chip: &Chip| {
        let levels = chip.brightness.levels.len();
        let keys = chip.keys.as_ref().map(|keys| keys.slots().len());
        [
            link(chip),
            family.parent(chip).map_or("–".into(), link),
            wires(chip),
            notation::mode_sizes(chip).replace(" or ", ", "),
            keys.map_or("–".into(), |count| count.to_string()),
            if levels == 0 {
                "–".into()
            } else {
                levels.to_string()
            },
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
    let chips = family.0.iter().filter(|chip| chip.technology == technology);
    format!("### {heading}\n\n{}", table(&header, chips.map(row)))
}

fn by_traffic(chips: &[Chip]) -> String {
    let mut groups: BTreeMap<_, Vec<&Chip>> = BTreeMap::new();
    for chip in chips {
        let headers = chip.framing.headers;
        let shown = |header, sent| {
            code(&notation::frames(&[Frame {
                header,
                sent,
                reply_bytes: 0,
            }]))
        };
        let write = chip.write_command().encode(|_| chip.ram.address_codes[0]);
        let brightest = chip.brightness.levels.last().map_or(0, |level| level.code);
        let on = chip
            .control_command()
            .encode(|field| field.role.first_code(chip.usual_mode().code, brightest));
        let write = shown(headers.map(|it| it.ram), write);
        let on = shown(headers.map(|it| it.command), on);
        groups
            .entry([wires(chip), write, on])
            .or_default()
            .push(chip);
    }
    let row = |([bus, write, on], chips): ([String; 3], Vec<_>)| [bus, write, on, links(&chips)];
    let header = ["bus", "a write to address 0", "display on", "chips"];
    table(&header, groups.into_iter().map(row))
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
            let (supply, ground) = (
                numbers(pins, &["VDD", "VCC", "V+"]),
                numbers(pins, &["GND", "VSS"]),
            );
            let group = groups.entry((count, supply, ground, wires(chip)));
            group.or_default().push(chip);
        }
    }
    let rows = groups
        .into_iter()
        .map(|((count, supply, ground, bus), chips)| {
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

fn numbers(pins: &[String], names: &[&str]) -> String {
    let matching = pins
        .iter()
        .zip(1..)
        .filter(|(pin, _)| names.contains(&pin.as_str()));
    let numbers: Vec<_> = matching.map(|(_, number)| format!("{number}")).collect();
    or_unknown(numbers.join(", "))
}

fn tree(family: &Family, parent: Option<&Chip>, depth: usize) -> String {
    let branch = |chip: &Chip| {
        let remark = match parent.map(|parent| differences(chip, parent)) {
            None => wires(chip),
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
