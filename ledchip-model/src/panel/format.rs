//! Every field of a panel's file.

use crate::format::Shape::{self, Choice, Either, Flag, List, Map, Notation, Number, Record, Text};
use crate::format::{Field, may, need};

const LED: Shape = Notation("LED");
const LED_OR_NONE: Shape = Notation("LED or `none`");
const LEDS: Shape = Either(&[LED, List(&LED)]);
const MARK: Shape = Either(&[LED_OR_NONE, List(&LED)]);

pub(super) const FIRST_MODULES: &[&str; 6] = &[
    "left",
    "right",
    "top_left",
    "top_right",
    "bottom_left",
    "bottom_right",
];
pub(super) const OTHER_ROWS: &[&str; 3] = &["same", "backwards", "upside_down"];

/// What a panel takes from the one that it extends.
pub(super) const INHERITED: &[&str] = &[
    "chip",
    "mode",
    "chain",
    "modules",
    "digits",
    "icons",
    "leds",
    "matrix",
    "mixed_colors",
    "bar",
    "keys",
];

/// The top level of a panel's file.
#[rustfmt::skip]
pub const PANEL: &[Field] = &[
    may("format", Number, "The version of this format. Default: 1. From 2 on, the enums `Key`, `Icon` and `Color` are `non_exhaustive`."),
    need("name", Text, "The name of the type, in upper camel case. `Tm1637Clock` also gives the module `tm1637_clock`."),
    may("extends", Text, "A panel to start from: a built-in one, or a file beside this one. It gives every field from `chip` to `keys`."),
    may("title", Text, "What the board is, in a few words."),
    need("chip", Text, "The chip on the board: a built-in chip, or a file beside this one."),
    may("mode", Text, "The mode that the board is wired for, as in `7x10`. Needed if the chip has several, and no default."),
    may("chain", Number, "How many of the chip are daisy-chained. Their RAMs follow each other, from the chip that the MCU is wired to. Default: 1."),
    may("modules", Record(MODULES), "For a chain of equal modules: where they stand. `digits`, `matrix`, `leds` and `bar` then describe one module, and are repeated."),
    may("digits", Record(DIGITS), "The 7-, 14- or 16-segment digits. Give `addresses` with `segment_bits`, or `bits` with `segment_addresses`, or `each`, or `rows`."),
    may("icons", Map(&LEDS), "Symbols, by their variant of `Icon`, in upper camel case. The LEDs of one icon light together."),
    may("leds", Either(&[List(&LED), Map(&List(&LED))]), "A row of numbered LEDs, from the left. If they have colours, a row for each, by its variant of `Color`."),
    may("matrix", Record(MATRIX), "Pixels. Give `row_addresses` with `column_bits`, or `row_bits` with `column_addresses`, or `each`, or `colors`."),
    may("mixed_colors", Map(&List(&Text)), "More variants of `Color`, each with the colours that give it together, as in `Yellow: [Red, Green]`."),
    may("bar", List(&LEDS), "The steps of a bar, in the order that they fill."),
    may("keys", Map(&Text), "Buttons, by their variant of `Key`, in upper camel case. Each gives the chip's name for it, as in `S1: Ks1K3`."),
    may("aliases", Record(ALIASES), "Former names, so that programs that use them still compile."),
    may("sources", List(&Text), "Where the wiring was taken from."),
    may("notes", List(&Text), "Anything else that a user should know."),
];

#[rustfmt::skip]
pub(super) const MODULES: &[Field] = &[
    need("first", Choice(FIRST_MODULES), "Where the module that the MCU is wired to stands, seen from the front. `left` and `right` are in the top row."),
    may("rows", Number, "In how many rows the modules stand. The chain runs along one row, and then along the next. Default: 1."),
    may("every_other_row", Choice(OTHER_ROWS), "How the chain's second, fourth and further rows run: the same way as the first, back the other way, or back with their modules upside down. Default: `same`."),
    may("turn", Number, "How far each module's matrix is turned clockwise from the wiring given: 0, 90, 180 or 270."),
    may("mirror", Flag, "Whether left and right are swapped in each module's matrix, before it is turned."),
];

#[rustfmt::skip]
pub(super) const ALIASES: &[Field] = &[
    may("keys", Map(&Text), "Each former variant of `Key`, with the present one: `Enter: Ok`."),
    may("icons", Map(&Text), "The same for `Icon`."),
    may("colors", Map(&Text), "The same for `Color`."),
];

#[rustfmt::skip]
pub(super) const DIGIT_ROW: &[Field] = &[
    may("addresses", List(&Number), "The address of each digit, from the left."),
    may("segment_bits", Record(SEGMENT_NUMBERS), "The bit of each segment, the same in all digits."),
    may("bits", List(&Number), "On a transposed board: the bit of each digit, from the left."),
    may("segment_addresses", Record(SEGMENT_NUMBERS), "On a transposed board: the address of each segment, the same in all digits."),
    may("each", List(&Record(SEGMENT_LEDS)), "For any other wiring: the LED of each segment of each digit, from the left."),
    may("dots", List(&MARK), "For each digit, the decimal point after it. Use it in place of `dp` where the dots follow no pattern."),
    may("colons", List(&MARK), "For each digit, the colon after it."),
];

#[rustfmt::skip]
pub(super) const DIGITS: &[Field] = &joined::<8>(DIGIT_ROW, &[
    may("rows", List(&Record(DIGIT_ROW)), "For digits in several rows: the fields above for each row, from the top. Digits are numbered on from row to row."),
]);

#[rustfmt::skip]
pub(super) const PIXELS: &[Field] = &[
    may("row_addresses", List(&Number), "The address of each row, from the top."),
    may("column_bits", List(&Number), "The bit of each column, from the left."),
    may("row_bits", List(&Number), "The bit of each row, from the top."),
    may("column_addresses", List(&Number), "The address of each column, from the left."),
    may("each", List(&List(&LED_OR_NONE)), "For any other wiring: the rows from the top, each with its pixels from the left."),
];

#[rustfmt::skip]
pub(super) const MATRIX: &[Field] = &joined::<8>(PIXELS, &[
    may("colors", Map(&Record(PIXELS)), "For pixels with colours: the fields above for each, by its variant of `Color`. If `leds` has colours too, both have the same ones, in the same order."),
    may("turn", Number, "How far the whole matrix is turned clockwise from the wiring given: 0, 90, 180 or 270."),
    may("mirror", Flag, "Whether left and right are swapped in the whole matrix, before it is turned."),
]);

pub(super) const SEGMENT_NUMBERS: &[Field] = &segments(Either(&[Number, List(&Number)]));
pub(super) const SEGMENT_LEDS: &[Field] = &segments(LEDS);

/// One table after another.
const fn joined<const N: usize>(first: &[Field], second: &[Field]) -> [Field; N] {
    assert!(first.len() + second.len() == N);
    let (mut fields, mut at) = ([first[0]; N], 0);
    while at < N {
        fields[at] = match at.checked_sub(first.len()) {
            None => first[at],
            Some(at) => second[at],
        };
        at += 1;
    }
    fields
}

#[rustfmt::skip]
const fn segments(place: Shape) -> [Field; 20] {
    [
        may("a", place, "The top."),
        may("a1", place, "The left half of the top of a 16-segment digit."),
        may("a2", place, "The right half of that bar."),
        may("b", place, "The upper right side."),
        may("c", place, "The lower right side."),
        may("d", place, "The bottom."),
        may("d1", place, "The left half of the bottom of a 16-segment digit."),
        may("d2", place, "The right half of that bar."),
        may("e", place, "The lower left side."),
        may("f", place, "The upper left side."),
        may("g", place, "The middle bar of a 7-segment digit."),
        may("g1", place, "The left half of the middle bar of a 14- or 16-segment digit."),
        may("g2", place, "The right half of that bar."),
        may("h", place, "The upper left diagonal."),
        may("j", place, "The upper vertical."),
        may("k", place, "The upper right diagonal."),
        may("l", place, "The lower right diagonal."),
        may("m", place, "The lower vertical."),
        may("n", place, "The lower left diagonal."),
        may("dp", place, "The decimal point after the digit."),
    ]
}
