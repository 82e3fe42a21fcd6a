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
            pins("GRID", mode.grids.clone()),
            pins("SEG", segment_pins(chip, mode)),
            code(&format!("{:0digits$X}", mode.mask)),
        ]
    });
    let header = ["addresses", "b0", "b1", "b2", "b3", "b4", "b5", "b6", "b7"];
    let bytes = (0..chip.ram.bytes_per_grid).map(|byte| ram_row(chip, byte));
    let write = chip.write_command();
    let commands = (chip.ram.address_codes.iter())
        .map(|address| format!("{:02X}", write.field_byte(|_| *address)));
    vec![
        table(&["mode", "code", "grids", "segments", "mask"], modes),
        format!(
            "RAM has {}, {} per grid, from GRID1 up. A set bit lights its LED if the mode gives \
             both its grid and its segment a pin.",
            notation::count(chip.ram.bytes.into(), "byte"),
            chip.ram.bytes_per_grid,
        ),
        table(&header, bytes),
        format!(
            "From address 0 up, a write begins with {}.",
            code(&commands.collect::<Vec<_>>().join(" "))
        ),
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

/// The segments in the low byte of every grid, or in the high one.
fn ram_row(chip: &Chip, byte: u8) -> Vec<String> {
    let ram = &chip.ram;
    let addresses = (byte..ram.bytes).step_by(ram.bytes_per_grid.into());
    let addresses: Vec<_> = addresses.map(|address| address.to_string()).collect();
    let addresses = match &addresses[..] {
        [first, second, _, _, .., last] => format!("{first}, {second}, … {last}"),
        few => few.join(", "),
    };
    let mask = chip.modes.iter().fold(0, |mask, mode| mask | mode.mask);
    let cell = |bit: u8| match mask >> bit & 1 {
        1 => format!("SEG{}", ram.segment_at(bit)),
        _ => "–".into(),
    };
    let cells = (8 * byte..8 * byte + 8).map(cell);
    [addresses].into_iter().chain(cells).collect()
}

pub(super) fn brightness(chip: &Chip) -> Vec<String> {
    let code_of = |value| field_code(chip, &Role::Brightness, value);
    let levels = &chip.brightness.levels;
    let has_duties = levels.iter().all(|level| level.duty.is_some());
    let rows = levels.iter().enumerate().map(|(index, level)| {
        let duty = level.duty.map(notation::duty);
        [index.to_string(), code_of(level.code)]
            .into_iter()
            .chain(duty)
    });
    let (header, caveat): (&[_], _) = match has_duties {
        true => (&["level", "code", "duty"], ""),
        false => (&["level", "code"], " Their duties are not known."),
    };
    let off = (chip.brightness.off_code)
        .map(|off| format!("The code {} switches the display off.", code_of(off)));
    vec![
        format!("Levels run from `Brightness::MIN` to `Brightness::MAX`, dimmest first.{caveat}"),
        table(header, rows),
        off.unwrap_or_default(),
    ]
}

fn field_code(chip: &Chip, role: &Role, value: u8) -> String {
    let field = chip.command_with(role).and_then(|c| c.field(role));
    field.map_or("–".into(), |field| binary(field, value))
}
