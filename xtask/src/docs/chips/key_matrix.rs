//! A picture of the key matrix, with what each key does to the reply.

use ledchip_model::chip::{KeyLayout, Keys};

use super::svg::{Fill, Stroke, Svg, Text, width_of};

const KEY: (usize, usize) = (36, 20);
const ROW: usize = 32;
const TOP: usize = 30;
const LEGEND_WIDTH: usize = 380;

pub fn draw(keys: &Keys) -> String {
    let (legend, labels) = labels(keys);
    let placed: Vec<_> = labels
        .iter()
        .map(|(name, label)| (pins(name), label))
        .collect();
    let columns = distinct(placed.iter().map(|((column, _), _)| *column));
    let mut rows = distinct(placed.iter().map(|((_, row), _)| *row));
    rows.sort_by_key(|name| (name.len(), *name));

    let widest = |names: &[&str]| names.iter().map(|n| width_of(n)).max().unwrap_or(0);
    let (left, step) = (widest(&rows) + 20, widest(&columns).max(KEY.0) + 12);
    let (width, height) = (columns.len() * step, rows.len() * ROW);
    let x_of = |name| left + place(&columns, name) * step + step / 2;
    let y_of = |name| TOP + place(&rows, name) * ROW + ROW / 2;

    let mut svg = Svg::default();
    let mut wires = String::new();
    for name in &columns {
        svg.text((x_of(name), TOP - 6), Text::Centered, &name.to_uppercase());
        wires += &format!("M{} {TOP}v{height}", x_of(name));
    }
    for name in rows.iter().filter(|name| !name.is_empty()) {
        let beside = (left - 6, y_of(name) + 4);
        svg.text(beside, Text::EndingAt, &name.to_uppercase());
        wires += &format!("M{left} {}h{width}", y_of(name));
    }
    svg.path(&wires, Stroke::Rule);
    for ((column, row), label) in placed {
        let (x, y) = (x_of(column), y_of(row));
        svg.rect((x - KEY.0 / 2, y - KEY.1 / 2), KEY, Fill::Live);
        svg.text((x, y + 4), Text::Centered, label);
    }
    svg.text((12, TOP + height + 18), Text::NoteFrom, legend);
    let size = ((left + width + 12).max(LEGEND_WIDTH), TOP + height + 30);
    svg.finish("Key matrix", size)
}

/// The legend, and each key's name and label.
fn labels(keys: &Keys) -> (&'static str, Vec<(&str, String)>) {
    match &keys.layout {
        KeyLayout::Bits(_) => {
            let label = |(name, slot)| (name, format!("{}.{}", slot / 8 + 1, slot % 8));
            let legend = "Each key shows the byte (from 1) and the bit that it sets.";
            (legend, keys.slots().into_iter().map(label).collect())
        }
        KeyLayout::Codes { codes, .. } => {
            let single = codes.iter().filter(|entry| entry.keys.len() == 1);
            let labels = single.map(|entry| (&*entry.keys[0], format!("{:02X}", entry.code)));
            ("Each key shows its code, in hex.", labels.collect())
        }
    }
}

/// `Ks3K2` joins the pins `Ks3` and `K2`. A name of one word gets a column of its own.
fn pins(name: &str) -> (&str, &str) {
    let second_word = name.char_indices().skip(1).find(|(_, c)| c.is_uppercase());
    name.split_at(second_word.map_or(name.len(), |(at, _)| at))
}

fn distinct<'a>(names: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    let mut found = Vec::new();
    for name in names {
        if !found.contains(&name) {
            found.push(name);
        }
    }
    found
}

fn place(names: &[&str], name: &str) -> usize {
    names.iter().take_while(|other| **other != name).count()
}
