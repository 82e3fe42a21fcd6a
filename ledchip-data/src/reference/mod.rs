//! Reference text in Markdown, for rustdoc and the generated pages.

mod commands;
mod display;
mod escape;
mod keys;
pub mod markdown;
pub mod notation;
mod origin;
mod ratings;
mod startup;
mod timing;
mod wiring;

pub use commands::command_doc;
pub use escape::{escape_markdown, escape_xml};

use crate::chip::{Chip, Technology};

/// What a part of a chip's reference is about. Each has its own heading.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Topic {
    Source,
    Buses,
    Commands,
    Ram,
    Brightness,
    Keys,
    Startup,
    Timing,
    Faults,
    Ratings,
    Errata,
    Drivers,
    FormerNames,
    Inferred,
    Notes,
}

/// One part of a chip's reference.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Section {
    /// What it is about.
    pub topic: Topic,
    /// Its heading, as plain text.
    pub title: &'static str,
    /// Markdown with no headings, pictures or code blocks.
    pub body: String,
}

/// Writes a section's paragraphs, lists and tables.
type Writer = fn(&Chip) -> Vec<String>;

const CONTENTS: [(Topic, &str, Writer); 15] = [
    (Topic::Source, "Source", origin::source),
    (Topic::Buses, "Buses", wiring::buses),
    (Topic::Commands, "Commands", commands::section),
    (Topic::Ram, "Modes and RAM map", display::ram),
    (Topic::Brightness, "Brightness", display::brightness),
    (Topic::Keys, "Keys", keys::section),
    (Topic::Startup, "Start-up and sequences", startup::section),
    (Topic::Timing, "Timing", timing::section),
    (Topic::Faults, "Faults", wiring::faults),
    (Topic::Ratings, "Package and ratings", ratings::section),
    (Topic::Errata, "Errata", origin::errata),
    (
        Topic::Drivers,
        "Where drivers and datasheet differ",
        origin::drivers_differ,
    ),
    (Topic::Inferred, "Inferred facts", origin::inferred),
    (Topic::Notes, "Notes", origin::notes),
    (Topic::FormerNames, "Former names", origin::former_names),
];

/// The sections that have something to say about `chip`, in reading order.
pub fn sections(chip: &Chip) -> Vec<Section> {
    let write = |(topic, title, writer): (Topic, &'static str, Writer)| Section {
        topic,
        title,
        body: markdown::join(writer(chip)),
    };
    let all = CONTENTS.into_iter().map(write);
    all.filter(|section| !section.body.is_empty()).collect()
}

/// One sentence that says what `chip` is.
pub fn summary(chip: &Chip) -> String {
    let lights = match chip.technology {
        Technology::Led => "LEDs",
        Technology::Lcd => "LCD segments",
        Technology::Vfd => "VFD segments",
    };
    let bus = if chip.framing.i2c_addresses.is_empty() {
        format!("a {} bus", notation::bus_style(&chip.bus))
    } else {
        "I²C".into()
    };
    let chain = match chip.chain {
        1 => String::new(),
        count => format!(" This is a chain of {count} such chips."),
    };
    let keys = match chip.keys.as_ref().map(|keys| keys.slots().len()) {
        Some(count) => format!(" and {}", notation::count(count, "key")),
        None => String::new(),
    };
    format!(
        "{} drives {} {lights}{keys}, on {bus}.{chain}",
        escape_markdown(&chip.name),
        notation::mode_sizes(chip),
    )
}

/// The documentation of a chip's module: its [`summary`], then its [`sections`].
pub fn rustdoc(chip: &Chip) -> String {
    let headed = |section: Section| format!("# {}\n\n{}", section.title, section.body);
    let sections = sections(chip).into_iter().map(headed);
    markdown::join([summary(chip)].into_iter().chain(sections))
}
