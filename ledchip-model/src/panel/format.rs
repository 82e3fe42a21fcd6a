//! Every field of a panel's file.

use crate::format::Shape::{self, Either, List, Map, Notation, Number, Record, Text};
use crate::format::{Field, may, need};

const LED: Shape = Notation("LED");
const LED_OR_NONE: Shape = Notation("LED or `none`");
const LEDS: Shape = Either(&[LED, List(&LED)]);

/// The top level of a panel's file.
#[rustfmt::skip]
pub const PANEL: &[Field] = &[
    may("format", Number, "The version of this format. Default: 1."),
    need("name", Text, "The name of the type, in upper camel case. `Tm1637Clock` also gives the module `tm1637_clock`."),
    may("title", Text, "What the board is, in a few words."),
    need("chip", Text, "The chip on the board: a built-in chip, or a file beside this one."),
    may("mode", Text, "The mode that the board is wired for, as in `7x10`. Needed if the chip has several."),
    may("digits", Record(DIGITS), "The 7- or 14-segment digits. Give `addresses` with `segment_bits`, or `bits` with `segment_addresses`, or `each`."),
    may("icons", Map(&LEDS), "Symbols, by their variant of `Icon`, in upper camel case. The LEDs of one icon light together."),
    may("leds", Either(&[List(&LED), Map(&List(&LED))]), "A row of numbered LEDs, from the left. If they have colours, a row for each, by its variant of `Color`."),
    may("matrix", Record(MATRIX), "Pixels. Give `row_addresses` with `column_bits`, or `row_bits` with `column_addresses`, or `each`."),
    may("bar", List(&LEDS), "The steps of a bar, in the order that they fill."),
    may("keys", Map(&Text), "Buttons, by their variant of `Key`, in upper camel case. Each gives the chip's name for it, as in `S1: Ks1K3`."),
    may("sources", List(&Text), "Where the wiring was taken from."),
    may("notes", List(&Text), "Anything else that a user should know."),
];

#[rustfmt::skip]
pub(super) const DIGITS: &[Field] = &[
    may("addresses", List(&Number), "The address of each digit, from the left."),
    may("segment_bits", Record(SEGMENT_NUMBERS), "The bit of each segment, the same in all digits. Bits 8 to 15 lie in the next address."),
    may("bits", List(&Number), "On a transposed board: the bit of each digit, from the left. Bits 8 to 15 lie in the next address."),
    may("segment_addresses", Record(SEGMENT_NUMBERS), "On a transposed board: the address of each segment, the same in all digits."),
    may("each", List(&Record(SEGMENT_LEDS)), "For any other wiring: the LED of each segment of each digit, from the left."),
    may("dots", List(&LED_OR_NONE), "For each digit, the decimal point after it. Use it in place of `dp` where the dots follow no pattern."),
    may("colons", List(&Either(&[LED_OR_NONE, List(&LED)])), "For each digit, the colon after it."),
];

#[rustfmt::skip]
pub(super) const MATRIX: &[Field] = &[
    may("row_addresses", List(&Number), "The address of each row, from the top."),
    may("column_bits", List(&Number), "The bit of each column, from the left. Bits 8 to 15 lie in the next address."),
    may("row_bits", List(&Number), "The bit of each row, from the top. Bits 8 to 15 lie in the next address."),
    may("column_addresses", List(&Number), "The address of each column, from the left."),
    may("each", List(&List(&LED_OR_NONE)), "For any other wiring: the rows from the top, each with its pixels from the left."),
];

pub(super) const SEGMENT_NUMBERS: &[Field] = &segments(Number);
pub(super) const SEGMENT_LEDS: &[Field] = &segments(LED);

#[rustfmt::skip]
const fn segments(place: Shape) -> [Field; 16] {
    [
        may("a", place, "The top."),
        may("b", place, "The upper right side."),
        may("c", place, "The lower right side."),
        may("d", place, "The bottom."),
        may("e", place, "The lower left side."),
        may("f", place, "The upper left side."),
        may("g", place, "The middle bar of a 7-segment digit."),
        may("g1", place, "The left half of the middle bar of a 14-segment digit."),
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
