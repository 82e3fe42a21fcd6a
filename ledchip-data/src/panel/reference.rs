//! A panel's wiring in Markdown, for rustdoc and the generated pages.

use std::iter::once;

use super::{Led, Matrix, Panel};
use crate::reference::markdown::{code, join, list, table};
use crate::reference::{escape_markdown, notation};

/// Writes a section's paragraphs, lists and tables.
type Writer = fn(&Panel) -> Vec<String>;

const CONTENTS: [(&str, Writer); 9] = [
    ("Digits", digits),
    ("Icons", icons),
    ("LEDs", leds),
    ("Pixels", matrix),
    ("Mixed colours", mixed_colors),
    ("Bar", bar),
    ("Keys", keys),
    ("Notes", notes),
    ("Sources", sources),
];

/// The documentation of a panel's module: its [`summary`], then its [`sections`].
pub fn reference(panel: &Panel) -> String {
    join([summary(panel), sections(panel, "#")])
}

/// One or two sentences that say what `panel` is.
pub fn summary(panel: &Panel) -> String {
    let sentence = |title: &str| escape_markdown(title.trim_end_matches('.')) + ". ";
    let title = panel.about.title.as_deref().map(sentence);
    let chips = match panel.chip.chain {
        1 => "the".to_owned(),
        length => format!("a chain of {length}"),
    };
    format!(
        "{}It has {}, on {chips} {} in mode {}.",
        title.unwrap_or_default(),
        notation::series(inventory(panel), "and"),
        escape_markdown(&panel.chip.name),
        panel.chip_mode().name(),
    )
}

/// What is on the board, such as "4 digits" and "1 colon".
pub fn inventory(panel: &Panel) -> Vec<String> {
    let digits = || panel.digits.iter();
    let counts = [
        (digits().len(), "digit"),
        (digits().filter(|d| d.dot.is_some()).count(), "dot"),
        (digits().filter(|d| !d.colon.is_empty()).count(), "colon"),
        (panel.bar.len(), "bar step"),
        (panel.icons.len(), "icon"),
        (panel.led_count(), "LED"),
        (panel.keys.len(), "key"),
    ];
    let size = |plane: &Matrix| format!("{}×{} pixels", plane.width(), plane.height());
    let pixels = panel.matrix.iter().take(1).map(size);
    let present = counts.into_iter().filter(|(count, _)| *count > 0);
    let counted = present.map(|(count, thing)| notation::count(count, thing));
    pixels.chain(counted).collect()
}

/// The wiring tables, notes and sources, under headings that begin with `hashes`.
pub fn sections(panel: &Panel, hashes: &str) -> String {
    let section = |(title, writer): (&str, Writer)| match join(writer(panel)) {
        body if body.is_empty() => body,
        body => format!("{hashes} {title}\n\n{body}"),
    };
    let legend = "An LED is written `address.bit`: its byte of the chip's RAM, and its bit there.";
    let chained = (panel.chip.chain > 1).then(|| {
        let bytes = panel.chip.ram.bytes;
        format!(
            " Each chip has {bytes} addresses, and the one that the MCU is wired to comes first."
        )
    });
    let legend = legend.to_owned() + &chained.unwrap_or_default();
    join(once(legend).chain(CONTENTS.map(section)))
}

fn cell<'a>(leds: impl IntoIterator<Item = &'a Led>) -> String {
    let names: Vec<_> = leds.into_iter().map(Led::to_string).collect();
    names.join(", ")
}

/// A table whose columns after the first are numbered from `first`.
fn numbered(corner: &str, first: usize, rows: Vec<(String, Vec<String>)>) -> String {
    let columns = rows.first().map_or(0, |(_, cells)| cells.len());
    let numbers: Vec<_> = (first..).take(columns).map(|n| n.to_string()).collect();
    let header: Vec<_> = once(corner)
        .chain(numbers.iter().map(String::as_str))
        .collect();
    let rows = rows
        .into_iter()
        .map(|(label, cells)| once(label).chain(cells));
    table(&header, rows)
}

fn digits(panel: &Panel) -> Vec<String> {
    let has_dots = panel.digits.iter().any(|digit| digit.dot.is_some());
    let has_colons = panel.digits.iter().any(|digit| !digit.colon.is_empty());
    let mut header = vec!["digit, from the left"];
    header.extend(panel.shape.segment_names());
    header.extend(has_dots.then_some("dp"));
    header.extend(has_colons.then_some("colon after it"));
    let tied = |led: &Option<Led>| led.map_or(String::new(), |led| cell(&panel.with_ties(led)));
    let (mut blocks, mut numbers) = (Vec::new(), 0..);
    for (row, digits) in panel.rows_of_digits().enumerate() {
        if digits.len() < panel.digits.len() {
            blocks.push(format!("Row {row}, from the top:"));
        }
        let lines = digits.iter().zip(&mut numbers).map(|(digit, number)| {
            once(number.to_string())
                .chain(digit.segments.iter().map(tied))
                .chain(has_dots.then(|| tied(&digit.dot)))
                .chain(has_colons.then(|| cell(&digit.colon)))
        });
        blocks.push(table(&header, lines));
    }
    blocks
}

fn icons(panel: &Panel) -> Vec<String> {
    let rows = panel
        .icons
        .iter()
        .map(|icon| [code(&icon.name), cell(&icon.leds)]);
    vec![table(&["`Icon`", "LEDs"], rows)]
}

fn leds(panel: &Panel) -> Vec<String> {
    let rows = panel.leds.iter().map(|row| {
        let label = row.color.as_deref().map_or("LED".to_owned(), code);
        (label, row.leds.iter().map(Led::to_string).collect())
    });
    vec![numbered("from the left", 0, rows.collect())]
}

fn matrix(panel: &Panel) -> Vec<String> {
    let mut blocks = Vec::new();
    for plane in &panel.matrix {
        blocks.extend(plane.color.as_deref().map(|color| code(color) + ":"));
        let rows = plane.rows.iter().enumerate();
        let rows = rows.map(|(y, row)| (format!("y = {y}"), row.iter().map(cell).collect()));
        blocks.push(numbered("x, from the top left", 0, rows.collect()));
    }
    blocks
}

fn mixed_colors(panel: &Panel) -> Vec<String> {
    let rows = panel.mixed_colors.iter().map(|mix| {
        let parts = mix.parts.iter().map(|part| code(part));
        [code(&mix.name), notation::series(parts, "and")]
    });
    vec![table(&["`Color`", "lights"], rows)]
}

fn bar(panel: &Panel) -> Vec<String> {
    if panel.bar.is_empty() {
        return Vec::new();
    }
    let steps = ("LEDs".to_owned(), panel.bar.iter().map(cell).collect());
    vec![numbered("lit from level", 1, vec![steps])]
}

fn keys(panel: &Panel) -> Vec<String> {
    let rows = panel
        .keys
        .iter()
        .map(|key| [code(&key.name), code(&key.chip_key)]);
    vec![table(&["`Key`", "the chip's key"], rows)]
}

fn notes(panel: &Panel) -> Vec<String> {
    vec![list(panel.about.notes.iter().map(|n| escape_markdown(n)))]
}

fn sources(panel: &Panel) -> Vec<String> {
    let show = |source: &String| {
        if is_plain_address(source) {
            format!("<{source}>")
        } else {
            escape_markdown(source)
        }
    };
    vec![list(panel.about.sources.iter().map(show))]
}

/// Whether `text` is a web address and nothing else, so that it may become a link.
fn is_plain_address(text: &str) -> bool {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "/:.-_~%?=#+".contains(c);
    text.starts_with("https://") && text.chars().all(is_plain)
}
