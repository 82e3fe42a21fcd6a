//! Modes, the RAM map and the PWM table.

use super::commands::binary;
use super::markdown::{code, table};
use super::notation;
use crate::chip::{Chip, Mode, Role};

pub(super) fn ram(chip: &Chip) -> Vec<String> {
    let digits = usize::from(chip.ram.bytes_per_grid) * 2;
    let modes = chip.modes.iter().map(|mode| {
        [
            code(&mode.type_name()),
            field_code(chip, &Role::Mode, mode.code),
            pins("GRID", (1..=mode.grids).collect()),
            pins("SEG", segment_pins(chip, mode)),
            code(&format!("{:0digits$X}", mode.mask)),
        ]
    });
    let addresses = (0..chip.ram.bytes).map(|address| ram_row(chip, address));
    let header = [
        "address", "command", "grid", "b0", "b1", "b2", "b3", "b4", "b5", "b6", "b7",
    ];
    vec![
        table(&["mode", "code", "grids", "segments", "mask"], modes),
        format!(
            "RAM has {}, {} per grid. A set bit lights its LED if the mode gives both its grid \
             and its segment a pin. Cells give the segment's number.",
            notation::count(chip.ram.bytes.into(), "byte"),
            chip.ram.bytes_per_grid,
        ),
        table(&header, addresses),
    ]
}

fn segment_pins(chip: &Chip, mode: &Mode) -> Vec<u8> {
    let segments = mode.segments(&chip.ram);
    segments.into_iter().map(|(pin, _)| pin).collect()
}

/// `SEG1–10, SEG12`.
fn pins(prefix: &str, mut numbers: Vec<u8>) -> String {
    numbers.sort_unstable();
    let range = |run: &[u8]| match run {
        [first, .., last] => format!("{prefix}{first}–{last}"),
        _ => format!("{prefix}{}", run[0]),
    };
    let ranges: Vec<_> = numbers.chunk_by(|a, b| b - a == 1).map(range).collect();
    ranges.join(", ")
}

fn ram_row(chip: &Chip, address: u8) -> Vec<String> {
    let ram = &chip.ram;
    let grid = address / ram.bytes_per_grid + 1;
    let modes = chip.modes.iter().filter(|mode| grid <= mode.grids);
    let mask = modes.fold(0, |mask, mode| mask | mode.mask);
    let cell = |bit: u8| match mask >> bit & 1 {
        1 => ram.segment_at(bit).to_string(),
        _ => "–".into(),
    };
    let command = (chip.write_command()).field_byte(|_| ram.address_codes[usize::from(address)]);
    let first_bit = address % ram.bytes_per_grid * 8;
    let lead = [
        address.to_string(),
        code(&format!("{command:02X}")),
        if mask == 0 {
            "–".into()
        } else {
            grid.to_string()
        },
    ];
    let cells = (first_bit..first_bit + 8).map(cell);
    lead.into_iter().chain(cells).collect()
}

pub(super) fn brightness(chip: &Chip) -> Vec<String> {
    let code_of = |value| field_code(chip, &Role::Brightness, value);
    let rows = (chip.brightness.levels.iter().enumerate()).map(|(index, level)| {
        let duty = level.duty.map_or("not known".into(), notation::duty);
        [index.to_string(), code_of(level.code), duty]
    });
    let off = (chip.brightness.off_code)
        .map(|off| format!("The code {} switches the display off.", code_of(off)));
    vec![
        "Levels run from `Brightness::MIN` to `Brightness::MAX`, dimmest first.".into(),
        table(&["level", "code", "duty"], rows),
        off.unwrap_or_default(),
    ]
}

fn field_code(chip: &Chip, role: &Role, value: u8) -> String {
    let field = chip.command_with(role).and_then(|c| c.field(role));
    field.map_or("–".into(), |field| binary(field, value))
}
