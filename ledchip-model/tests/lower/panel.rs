//! Expected tables are worked out from each board's wiring, as `address * 8 + bit`.

use std::path::Path;

use ledchip_model::lower::panel::*;
use ledchip_model::panel::{Digit, Led, Matrix, MixedColor, Panel, Shape};
use ledchip_model::{Library, SourceFile};

fn panel(fields: &str) -> Panel {
    let chips = Path::new(env!("CARGO_MANIFEST_DIR")).join("../chips");
    let text = format!("name: Sample\nchip: tm1640\n{fields}");
    let panel = Library::from_dir(&chips)
        .and_then(|library| library.load_panel(SourceFile::new("board.yaml", &text)));
    panel.unwrap_or_else(|errors| panic!("{errors}"))
}

fn led(address: usize, bit: usize) -> Led {
    Led {
        address: address as u16,
        bit: bit as u8,
    }
}

fn even(count: usize, first: usize, step: isize) -> List {
    List {
        start: 0,
        count,
        entries: Entries::Even { first, step },
        blocks: None,
    }
}

const PLAIN: &str = "segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6";

#[test]
fn a_clock_module_needs_no_table() {
    let colons = "colons: [none, 1.7, none, none]";
    let clock = panel(&format!(
        "digits: {{addresses: [0, 1, 2, 3], {PLAIN}}}, {colons}}}"
    ));
    let digits = Wiring::new(&clock).digits;
    let (rows, columns) = (even(4, 0, 8), even(7, 0, 1));
    assert_eq!(digits.segments, Grid::Sum { rows, columns });
    let colon = List {
        start: 1,
        ..even(1, 15, 0)
    };
    assert_eq!((digits.colons, digits.dots.count), (colon, 0));
    assert_eq!(digits.row_ends, even(1, 4, 0));
}

#[test]
fn digits_out_of_order_take_a_byte_each() {
    let six = panel(&format!(
        "digits: {{addresses: [2, 1, 0, 5, 4, 3], {PLAIN}, dp: 7}}}}"
    ));
    let digits = Wiring::new(&six).digits;
    let Grid::Sum { rows, columns } = digits.segments else {
        panic!("{digits:?}");
    };
    assert_eq!(rows.entries, Entries::Bytes(vec![16, 8, 0, 40, 32, 24]));
    assert_eq!(columns, even(7, 0, 1));
    let dots = Entries::Bytes(vec![23, 15, 7, 47, 39, 31]);
    assert_eq!(digits.dots.entries, dots);
}

#[test]
fn a_transposed_board_counts_bits_by_digit_and_bytes_by_segment() {
    let segments = "segment_addresses: {a: 0, b: 2, c: 4, d: 6, e: 8, f: 10, g: 12}";
    let board = panel(&format!("digits: {{bits: [7, 6, 5, 4], {segments}}}"));
    let (rows, columns) = (even(4, 7, -1), even(7, 0, 16));
    let digits = Wiring::new(&board).digits;
    assert_eq!(digits.segments, Grid::Sum { rows, columns });
}

#[test]
fn a_matrix_with_a_gap_is_listed() {
    let board = panel("matrix: {each: [[0.0, 0.1, 0.2], [none, 1.0, 1.1]]}");
    let leds = List {
        entries: Entries::Bytes(vec![0, 1, 2, 255, 8, 9]),
        ..even(6, 0, 0)
    };
    let planes = Wiring::new(&board).matrix.planes;
    assert_eq!(planes, [Grid::Listed { width: 3, leds }]);
}

#[test]
fn the_longest_chain_of_matrices_needs_no_table() {
    // FC-16 modules: the leftmost is the last chip, a row is a byte, and x = 0 is bit 7.
    let pixel = |x: usize, y| Some(led((254 - x / 8) * 8 + y, 7 - x % 8));
    let mut strip = panel("leds: [0.0]");
    strip.matrix = vec![Matrix {
        color: None,
        rows: Vec::from_iter((0..8).map(|y| (0..2040).map(|x| pixel(x, y)).collect())),
    }];
    let blocks = Some(Blocks {
        length_log2: 3,
        step: -64,
    });
    let columns = List {
        blocks,
        ..even(2040, 254 * 64 + 7, -1)
    };
    let rows = even(8, 0, 8);
    let planes = Wiring::new(&strip).matrix.planes;
    assert_eq!(planes, [Grid::Sum { rows, columns }]);
}

#[test]
fn a_table_is_as_wide_as_its_largest_number_needs() {
    let entries = |largest| List::new(&[Some(1), None, Some(largest)]).entries;
    assert_eq!(entries(254), Entries::Bytes(vec![1, 0xFF, 254]));
    assert_eq!(entries(255), Entries::Words(vec![1, 0xFFFF, 255]));
    assert_eq!(entries(65535), Entries::Longs(vec![1, u32::MAX, 65535]));
}

#[test]
fn gaps_repeat_with_their_blocks() {
    let block = |first| [Some(first), None, Some(first + 5), Some(first + 1)];
    let list = List::new(&[0, 64, 128, 192, 256].map(block).concat());
    assert_eq!(list.entries, Entries::Bytes(vec![0, 0xFF, 5, 1]));
    assert_eq!(list.blocks.map(|blocks| blocks.step), Some(64));
}

#[test]
fn the_second_halves_of_sixteen_segments_follow_the_first() {
    let mut board = panel("leds: [9.0]");
    board.shape = Shape::Sixteen;
    board.digits = vec![Digit {
        segments: Vec::from_iter((0..16).map(|bit| Some(led(bit / 8, bit % 8)))),
        dot: None,
        colon: vec![led(3, 0), led(3, 1)],
    }];
    // `a2` has a second LED of its own.
    board.ties = vec![(led(0, 1), led(2, 0))];
    let digits = Wiring::new(&board).digits;
    let Grid::Sum { columns, .. } = &digits.segments else {
        panic!("{digits:?}");
    };
    let leaders = [0, 2, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
    assert_eq!(columns.entries, Entries::Bytes(leaders.into()));
    assert_eq!(
        digits.ties.numbers.entries,
        Entries::Bytes(vec![0, 0, 4, 24])
    );
    assert_eq!(digits.ties.leds.entries, Entries::Bytes(vec![16, 1, 5, 25]));
}

#[test]
fn icons_count_from_zero_and_the_steps_of_a_bar_from_one() {
    let board = panel("icons: {Usb: 0.0, Hold: [0.1, 0.2]}\nbar: [1.0, 1.2, 1.4]");
    let Wiring { icons, bar, .. } = Wiring::new(&board);
    assert_eq!(icons.numbers.entries, Entries::Bytes(vec![0, 1, 1]));
    assert_eq!(icons.leds, even(3, 0, 1));
    assert_eq!((bar.numbers, bar.leds), (even(3, 1, 1), even(3, 8, 2)));
}

#[test]
fn a_mixed_colour_lights_the_rows_of_its_parts() {
    let mut board = panel("leds: {Red: [0.0], Green: [0.1], Blue: [0.2]}");
    board.mixed_colors = vec![MixedColor {
        name: "Purple".into(),
        parts: vec!["Blue".into(), "Red".into()],
    }];
    let parts = Vec::from_iter(colors(&board).into_iter().map(|color| color.parts));
    assert_eq!(parts, [vec![0], vec![1], vec![2], vec![0, 2]]);
}
