//! The reply to a key read.

use super::markdown::{code, list, table};
use super::notation;
use crate::chip::{Chip, KeyBit, KeyCode, KeyLayout, Keys};

pub(super) fn section(chip: &Chip) -> Vec<String> {
    let Some(keys) = &chip.keys else {
        return vec!["The description has no keys, so there is no `read_keys`.".into()];
    };
    let mut blocks = match &keys.layout {
        KeyLayout::Bits(rows) => bits(rows),
        KeyLayout::Codes {
            codes: all,
            idle,
            held_bit,
        } => codes(all, *idle, *held_bit),
    };
    blocks.push(scan(keys));
    blocks
}

fn bits(rows: &[[KeyBit; 8]]) -> Vec<String> {
    let cell = |bit: &KeyBit| match bit {
        KeyBit::Key(name) => code(name),
        KeyBit::Zero => "0".into(),
        KeyBit::Undefined => "x".into(),
    };
    let has_undefined = rows.iter().flatten().any(|bit| *bit == KeyBit::Undefined);
    let legend = if has_undefined {
        " An x is undefined."
    } else {
        ""
    };
    let rows = rows.iter().zip(1..).map(|(row, number)| {
        [format!("{number}")]
            .into_iter()
            .chain(row.iter().map(cell))
    });
    let header = ["byte", "b0", "b1", "b2", "b3", "b4", "b5", "b6", "b7"];
    vec![
        format!("Each `Key` has a bit of the reply, which is set while it is held.{legend}"),
        table(&header, rows),
    ]
}

fn codes(codes: &[KeyCode], idle: u8, held_bit: Option<u8>) -> Vec<String> {
    const PER_ROW: usize = 4;
    let no_key = match held_bit {
        Some(bit) => format!(
            "Bit {bit} is clear while no key is held, and the reply is `{idle:02X}` before the \
             first press."
        ),
        None => format!("It is `{idle:02X}` while no key is held."),
    };
    let cells = |entry: &KeyCode| {
        let names: Vec<_> = entry.keys.iter().map(|name| code(name)).collect();
        [names.join(" + "), format!("{:02X}", entry.code)]
    };
    let pairs = PER_ROW.min(codes.len());
    let rows = codes.chunks(PER_ROW).map(|row| {
        let mut row: Vec<_> = row.iter().flat_map(cells).collect();
        row.resize(2 * pairs, String::new());
        row
    });
    vec![
        format!("The reply is one byte that names the held `Key`, given here in hex. {no_key}"),
        table(&["key", "code"].repeat(pairs), rows),
    ]
}

fn scan(keys: &Keys) -> String {
    let facts = [
        keys.scan_time_ns.map(notation::time).map(|time| if keys.latch_until_read {
            format!("Presses add up until a read, which clears them. A held key shows again within {time}, and the driver does not report it as released in between.")
        } else { format!("A scan takes {time}.") }),
        keys.between_reads.as_deref().map(code).map(|name| format!("A read that directly follows another reports no key, so the driver sends {name} between them.")),
        keys.only_while_on.then(|| "Keys are scanned only while the display is on.".into()),
        keys.mode_change_stops_scan
            .then(|| "A change of mode stops the scan until the display is switched on.".into()),
    ];
    list(facts.into_iter().flatten())
}
