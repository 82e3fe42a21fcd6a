//! One chip's page.

use ledchip_model::chip::Chip;
use ledchip_model::reference::markdown::join;
use ledchip_model::reference::{self, Topic, escape_markdown as text};

use super::family::Family;

pub const GENERATED: &str = "<!-- Written by `cargo xtask docs` from chips/. Do not edit. -->";

/// A picture's section, and its path from the page.
pub type Illustration = (Topic, String);

pub fn file_name(chip: &Chip) -> String {
    format!("{}.md", chip.module_name())
}

pub fn link(chip: &Chip) -> String {
    format!("[{}]({})", text(&chip.name), file_name(chip))
}

pub fn links(chips: &[&Chip]) -> String {
    let links: Vec<_> = chips.iter().map(|chip| link(chip)).collect();
    links.join(", ")
}

pub fn write(chip: &Chip, family: &Family, pictures: &[Illustration]) -> String {
    let module = chip.module_name();
    let twins = match &family.twins(chip)[..] {
        [] => String::new(),
        twins => format!("The same display and key bytes as: {}.", links(twins)),
    };
    let mut blocks = vec![
        GENERATED.into(),
        format!("# {}", text(&chip.name)),
        reference::summary(chip),
        twins,
        format!("[All chips](README.md) · [Its description](../../chips/{module}.yaml)"),
        "## Example".into(),
        "This runs on a PC, with the feature `sim`.".into(),
        format!("```rust\n{}```", ledchip_model::chip::example(chip)),
    ];
    for section in reference::sections(chip) {
        let own = pictures.iter().filter(|(topic, _)| *topic == section.topic);
        blocks.push(format!("## {}", section.title));
        blocks.extend(own.map(|(_, path)| format!("![{}]({path})", section.title)));
        blocks.push(section.body);
    }
    join(blocks) + "\n"
}
