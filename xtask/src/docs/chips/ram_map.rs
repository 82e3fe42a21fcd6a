//! A picture of RAM in each mode, with the bits that reach an LED.

use ledchip_model::chip::{Chip, Mode};
use ledchip_model::reference::notation;

use super::svg::{Fill, Stroke, Svg, Text};

const CELL: usize = 20;
/// The room for a grid's name, and for an address.
const NAME: usize = 62;
const ADDRESS: usize = 22;
const BYTE: usize = ADDRESS + 8 * CELL;
const HEADER: usize = 46;
const FOOTER: usize = 22;
const MODES_PER_ROW: usize = 2;
const LEGEND: &str = "Blue bits light an LED. Each byte has its address on its left.";
const LEGEND_WIDTH: usize = 340;

pub fn draw(chip: &Chip) -> String {
    let width = NAME + usize::from(chip.ram.bytes_per_grid) * BYTE + 12;
    let height = HEADER + rows(chip) * CELL + FOOTER;
    let mut svg = Svg::default();
    for (index, mode) in chip.modes.iter().enumerate() {
        let (column, row) = (index % MODES_PER_ROW, index / MODES_PER_ROW);
        draw_mode(&mut svg, chip, mode, (column * width, row * height));
    }
    let bottom = chip.modes.len().div_ceil(MODES_PER_ROW) * height;
    svg.text((12, bottom + 12), Text::NoteFrom, LEGEND);
    let width = chip.modes.len().min(MODES_PER_ROW) * width;
    svg.finish("RAM map", (width.max(LEGEND_WIDTH), bottom + 24))
}

fn rows(chip: &Chip) -> usize {
    chip.ram.bytes.div_ceil(chip.ram.bytes_per_grid).into()
}

fn draw_mode(svg: &mut Svg, chip: &Chip, mode: &Mode, (left, top): (usize, usize)) {
    let title = format!("Mode {}", notation::mode_size(mode));
    svg.text((left + 12, top + 22), Text::Heading, &title);
    let (right, top) = (left + NAME - 4, top + HEADER);
    svg.text((right, top - 5), Text::EndingAt, "SEG");
    for &grid in &mode.grids {
        let y = top + usize::from(grid) * CELL - 6;
        svg.text((right, y), Text::EndingAt, &format!("GRID{grid}"));
    }
    for byte in 0..chip.ram.bytes_per_grid {
        let left = left + NAME + usize::from(byte) * BYTE + ADDRESS;
        draw_column(svg, chip, mode, byte, (left, top));
    }
}

/// The low bytes of all grids, or the high ones.
fn draw_column(svg: &mut Svg, chip: &Chip, mode: &Mode, byte: u8, (left, top): (usize, usize)) {
    let addresses = (byte..chip.ram.bytes).step_by(chip.ram.bytes_per_grid.into());
    let (width, height) = (8 * CELL, addresses.len() * CELL);
    svg.rect((left, top), (width, height), Fill::Dead);

    let has_pin = |bit: &u8| mode.mask >> (8 * byte + bit) & 1 == 1;
    let bits: Vec<u8> = (0..8).filter(has_pin).collect();
    let x_of = |bit: u8| left + usize::from(bit) * CELL;
    for run in bits.chunk_by(|a, b| b - a == 1) {
        let size = (run.len() * CELL, mode.grids.len() * CELL);
        svg.rect((x_of(run[0]), top), size, Fill::Live);
    }
    for bit in bits {
        let pin = chip.ram.segment_at(8 * byte + bit).to_string();
        svg.text((x_of(bit) + CELL / 2, top - 5), Text::Centered, &pin);
    }
    for bit in [0, 7] {
        let below = (x_of(bit) + CELL / 2, top + height + 13);
        svg.text(below, Text::Note, &format!("b{bit}"));
    }

    let across = format!("h{width}m-{width} {CELL}").repeat(addresses.len() + 1);
    let down = format!("v{height}m{CELL}-{height}").repeat(9);
    let corner = format!("M{left} {top}");
    svg.path(&format!("{corner}{across}{corner}{down}"), Stroke::Rule);
    for (address, row) in addresses.zip(1..) {
        let beside = (left - 9, top + row * CELL - 6);
        svg.text(beside, Text::Note, &address.to_string());
    }
}
