//! Modes, the RAM map and the PWM table.

use super::commands::binary;
use super::markdown::{code, list, table};
use super::{escape_markdown as text, notation};
use crate::chip::{Chip, Mode, Payload, PinNames, Role};

pub(super) fn ram(chip: &Chip) -> Vec<String> {
    let modes = chip.modes.iter().map(|mode| {
        let digits = usize::from(mode.bits_per_grid / 4);
        let segments = mode.segments(&chip.ram).into_iter().map(|(pin, _)| pin);
        [
            code(&mode.type_name()),
            field_code(chip, &Role::Mode, mode.code),
            pins(&chip.ram.grid_pins, mode.grids.clone()),
            pins(&chip.ram.segment_pins, segments.collect()),
            code(&format!("{:0digits$X}", mode.mask)),
        ]
    });
    let mut blocks = vec![table(&["mode", "code", "grids", "segments", "mask"], modes)];
    let same_layout =
        |a: &Mode, b: &Mode| (a.bits_per_grid, a.ram_bytes) == (b.bits_per_grid, b.ram_bytes);
    for modes in chip.modes.chunk_by(same_layout) {
        blocks.extend(layout(chip, modes));
    }
    blocks.extend([addresses(chip), list(peculiarities(chip))]);
    blocks
}

/// `SEG1–10, SEG12`.
fn pins(names: &PinNames, mut numbers: Vec<u8>) -> String {
    numbers.sort_unstable();
    let run_together = |a: &u8, b: &u8| b - a == 1 && matches!(names, PinNames::Numbered { .. });
    let range = |run: &[u8]| match run {
        [first, .., last] => format!("{}–{}", names.name(*first), names.short_name(*last)),
        _ => names.name(run[0]),
    };
    let ranges: Vec<_> = numbers.chunk_by(run_together).map(range).collect();
    text(&ranges.join(", "))
}

/// Which bit of RAM is which segment, in `modes` that lay RAM out alike.
fn layout(chip: &Chip, modes: &[Mode]) -> [String; 2] {
    let (bits, bytes) = (modes[0].bits_per_grid, modes[0].ram_bytes);
    let scope = if modes.len() == chip.modes.len() {
        String::new()
    } else {
        format!(
            "In {}, ",
            notation::series(modes.iter().map(notation::mode_size), "and")
        )
    };
    let share = match bits {
        4 => "each with two grids, the first in its low half".into(),
        _ => format!("{} per grid", bits / 8),
    };
    let sentence = format!(
        "{scope}RAM has {}, {share}, from {} up. A set bit lights its segment if the mode gives \
         both its grid and its segment a pin.",
        notation::count(bytes.into(), "byte"),
        text(&chip.ram.grid_pins.name(1)),
    );
    let mask = modes.iter().fold(0, |mask, mode| mask | mode.mask);
    let row = |byte: u8| {
        let addresses = (byte..bytes).step_by(bits.div_ceil(8).into());
        let cell = |bit: u8| match mask >> (bit % bits) & 1 {
            1 => text(&chip.ram.segment_pins.name(chip.ram.segment_at(bit % bits))),
            _ => "–".into(),
        };
        let addresses = shortened(addresses.map(|it| it.to_string()).collect(), 4, ", ");
        [addresses]
            .into_iter()
            .chain((8 * byte..8 * byte + 8).map(cell))
    };
    let header = ["addresses", "b0", "b1", "b2", "b3", "b4", "b5", "b6", "b7"];
    [sentence, table(&header, (0..bits.div_ceil(8)).map(row))]
}

/// `0, 2, … 12`, if there are more than `most`.
fn shortened(items: Vec<String>, most: usize, separator: &str) -> String {
    match &items[..] {
        [first, second, .., last] if items.len() > most => {
            format!("{first}{separator}{second}{separator}… {last}")
        }
        few => few.join(separator),
    }
}

fn addresses(chip: &Chip) -> String {
    let (write, ram) = (chip.write_command(), &chip.ram);
    let first_byte = |code: &u8| format!("{:02X}", write.field_byte(|_| *code));
    let is_regular = (1..ram.address_codes.len()).all(|address| ram.continues_at(address));
    let most = if is_regular { 16 } else { usize::MAX };
    let bytes = shortened(
        ram.address_codes.iter().map(first_byte).collect(),
        most,
        " ",
    );
    format!("From address 0 up, a write begins with {}.", code(&bytes))
}

fn peculiarities(chip: &Chip) -> Vec<String> {
    let ram = &chip.ram;
    let has_gap = chip.write_command().payload == Payload::Data
        && !(1..ram.address_codes.len()).all(|address| ram.continues_at(address));
    let counts_from_1 = |names: &PinNames| matches!(names, PinNames::Numbered { first: 1, .. });
    let numbering = format!(
        "The driver counts from 1: `Grid` 1 is {}, and `Segment` 1 is {}.",
        text(&ram.grid_pins.name(1)),
        text(&ram.segment_pins.name(1)),
    );
    let facts = [
        (!counts_from_1(&ram.grid_pins) || !counts_from_1(&ram.segment_pins)).then_some(numbering),
        (ram.counter.bits_per_address == 4).then(|| {
            "The chip's own addresses count nibbles. The driver's count bytes, of which the low \
             half is at the even nibble."
                .into()
        }),
        ram.counter
            .wraps
            .then(|| "Data after the last address goes on at the first.".into()),
        has_gap.then(|| "The driver starts a new frame at each gap in those codes.".into()),
        ram.max_burst.map(|most| {
            let most = notation::count(most.into(), "RAM byte");
            format!("The driver sends at most {most} in a frame.")
        }),
        chip.default_mode.map(|index| {
            format!(
                "The usual mode is {}.",
                notation::mode_size(&chip.modes[index])
            )
        }),
        chip.font.as_ref().map(|font| {
            let patterns: Vec<_> = font.patterns.iter().map(|it| format!("{it:02X}")).collect();
            format!(
                "The chip's font shows {} for the values from 0 up, and keeps the bits `{:02X}`. \
                 The driver switches it off.",
                code(&patterns.join(" ")),
                font.kept_bits,
            )
        }),
    ];
    facts.into_iter().flatten().collect()
}

pub(super) fn brightness(chip: &Chip) -> Vec<String> {
    let code_of = |value| field_code(chip, &Role::Brightness, value);
    let levels = &chip.brightness.levels;
    if levels.is_empty() {
        return vec!["The chip has no levels, so there is no `Brightness`.".into()];
    }
    let rows = levels.iter().enumerate().map(|(index, level)| {
        let duty = level.duty.map(notation::duty);
        [index.to_string(), code_of(level.code)]
            .into_iter()
            .chain(duty)
    });
    let (header, caveat): (&[_], _) = if levels.iter().all(|level| level.duty.is_some()) {
        (&["level", "code", "duty"], "")
    } else {
        (&["level", "code"], " Their duties are not known.")
    };
    let off = chip.brightness.off_code.map(code_of);
    vec![
        format!("Levels run from `Brightness::MIN` to `Brightness::MAX`, dimmest first.{caveat}"),
        table(header, rows),
        off.map_or(String::new(), |off| {
            format!("The code {off} switches the display off.")
        }),
    ]
}

fn field_code(chip: &Chip, role: &Role, value: u8) -> String {
    let field = chip.command_with(role).and_then(|c| c.field(role));
    field.map_or("–".into(), |field| binary(field, value))
}
