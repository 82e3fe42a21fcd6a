//! A picture of RAM in each mode, with the bits that reach a segment.

use ledchip_model::chip::{Chip, Mode};
use ledchip_model::reference::notation;

use super::svg::{Fill, Stroke, Svg, Text};

const CELL: usize = 20;
/// The room for a grid's name, and for an address.
const NAME: usize = 62;
const ADDRESS: usize = 22;
const HEADER: usize = 46;
const FOOTER: usize = 22;
const WIDEST: usize = 900;
/// With more modes than this, only those with the fewest and the most grids are drawn.
const MOST_MODES: usize = 4;
const LEGEND_WIDTH: usize = 380;

pub fn draw(chip: &Chip) -> String {
    let mut modes: Vec<_> = chip.modes.iter().collect();
    if modes.len() > MOST_MODES {
        modes.sort_by_key(|mode| mode.grids.len());
        modes.drain(1..modes.len() - 1);
    }
    let largest = |size: fn(&Mode) -> usize| modes.iter().map(|it| size(it)).max().unwrap_or(0);
    let width = NAME + largest(|mode| columns(mode) * column_width(mode)) + 12;
    let height = HEADER + largest(rows) * CELL + FOOTER;
    let per_row = (WIDEST / width).clamp(1, if modes.len() == 3 { 3 } else { 2 });

    let mut svg = Svg::default();
    for (index, mode) in modes.iter().enumerate() {
        let (column, row) = (index % per_row, index / per_row);
        draw_mode(&mut svg, chip, mode, (column * width, row * height));
    }
    let bottom = modes.len().div_ceil(per_row) * height;
    let legend = match chip.ram.counter.bits_per_address {
        4 => "Blue bits light a segment. On their left is the chip's nibble address.",
        _ => "Blue bits light a segment. Each byte has its address on its left.",
    };
    svg.text((12, bottom + 12), Text::NoteFrom, legend);
    let width = modes.len().min(per_row) * width;
    svg.finish("RAM map", (width.max(LEGEND_WIDTH), bottom + 24))
}

/// A row is a grid's place in RAM, whether or not it has a pin.
fn rows(mode: &Mode) -> usize {
    usize::from(mode.ram_bytes) * 8 / usize::from(mode.bits_per_grid)
}

/// A column is one byte of every grid, or the nibble that it has.
fn columns(mode: &Mode) -> usize {
    mode.bits_per_grid.div_ceil(8).into()
}

fn column_bits(mode: &Mode) -> u8 {
    mode.bits_per_grid.min(8)
}

fn column_width(mode: &Mode) -> usize {
    ADDRESS + usize::from(column_bits(mode)) * CELL
}

fn draw_mode(svg: &mut Svg, chip: &Chip, mode: &Mode, (left, top): (usize, usize)) {
    let title = format!("Mode {}", notation::mode_size(mode));
    svg.text((left + 12, top + 22), Text::Heading, &title);
    let (right, top) = (left + NAME - 4, top + HEADER);
    svg.text(
        (right, top - 5),
        Text::EndingAt,
        chip.ram.segment_pins.prefix(),
    );
    for &grid in &mode.grids {
        let y = top + usize::from(grid) * CELL - 6;
        svg.text((right, y), Text::EndingAt, &chip.ram.grid_pins.name(grid));
    }
    for column in 0..columns(mode) {
        let left = left + NAME + column * column_width(mode) + ADDRESS;
        draw_column(svg, chip, mode, 8 * column as u8, (left, top));
    }
}

/// The column that begins at `first_bit` of each grid.
fn draw_column(
    svg: &mut Svg,
    chip: &Chip,
    mode: &Mode,
    first_bit: u8,
    (left, top): (usize, usize),
) {
    let bit_count = column_bits(mode);
    let (width, height) = (usize::from(bit_count) * CELL, rows(mode) * CELL);
    svg.rect((left, top), (width, height), Fill::Dead);

    let has_pin = |bit: &u8| mode.mask >> (first_bit + bit) & 1 == 1;
    let bits: Vec<u8> = (0..bit_count).filter(has_pin).collect();
    let x_of = |bit: u8| left + usize::from(bit) * CELL;
    for grids in mode.grids.chunk_by(|a, b| b - a == 1) {
        for run in bits.chunk_by(|a, b| b - a == 1) {
            let corner = (x_of(run[0]), top + usize::from(grids[0] - 1) * CELL);
            svg.rect(corner, (run.len() * CELL, grids.len() * CELL), Fill::Live);
        }
    }
    for bit in bits {
        let pin = chip
            .ram
            .segment_pins
            .short_name(chip.ram.segment_at(first_bit + bit));
        svg.text((x_of(bit) + CELL / 2, top - 5), Text::Centered, &pin);
    }
    for bit in [0, bit_count - 1] {
        let below = (x_of(bit) + CELL / 2, top + height + 13);
        svg.text(below, Text::Note, &format!("b{bit}"));
    }

    let across = format!("h{width}m-{width} {CELL}").repeat(rows(mode) + 1);
    let down = format!("v{height}m{CELL}-{height}").repeat(usize::from(bit_count) + 1);
    let corner = format!("M{left} {top}");
    svg.path(&format!("{corner}{across}{corner}{down}"), Stroke::Rule);
    for row in 0..rows(mode) {
        let bit = row * usize::from(mode.bits_per_grid) + usize::from(first_bit);
        let address = bit / usize::from(chip.ram.counter.bits_per_address);
        let beside = (left - 9, top + (row + 1) * CELL - 6);
        svg.text(beside, Text::Note, &address.to_string());
    }
}
