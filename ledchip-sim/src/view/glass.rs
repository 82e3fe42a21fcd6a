//! The outlines of a digit's segments, as the corners of SVG paths.

use ledchip_model::panel::Shape;

/// The room that a digit takes, with its dot.
pub(super) const WIDTH: usize = 58;
pub(super) const HEIGHT: usize = 76;

/// Segments a to f.
const RING: [&str; 6] = [
    "11 4 15 0 39 0 43 4 39 8 15 8",
    "44 5 48 9 48 33 44 37 40 33 40 9",
    "44 39 48 43 48 67 44 71 40 67 40 43",
    "11 72 15 68 39 68 43 72 39 76 15 76",
    "10 39 14 43 14 67 10 71 6 67 6 43",
    "10 5 14 9 14 33 10 37 6 33 6 9",
];

/// Segment g.
const BAR: [&str; 1] = ["11 38 15 34 39 34 43 38 39 42 15 42"];

/// Segments g1, g2, h, j, k, l, m and n.
const STAR: [&str; 8] = [
    "11 38 14 35 23 35 26 38 23 41 14 41",
    "28 38 31 35 40 35 43 38 40 41 31 41",
    "15 9 18 9 23.5 25 23.5 34 21 34 15 17",
    "24.5 9 29.5 9 29.5 34 27 37 24.5 34",
    "39 9 36 9 30.5 25 30.5 34 33 34 39 17",
    "39 67 36 67 30.5 51 30.5 42 33 42 39 59",
    "24.5 67 29.5 67 29.5 42 27 39 24.5 42",
    "15 67 18 67 23.5 51 23.5 42 21 42 15 59",
];

/// Segments a1, a2, d1 and d2.
const HALVES: [&str; 4] = [
    "11 4 15 0 23 0 26 4 23 8 15 8",
    "28 4 31 0 39 0 43 4 39 8 31 8",
    "11 72 15 68 23 68 26 72 23 76 15 76",
    "28 72 31 68 39 68 43 72 39 76 31 76",
];

/// The outline of each segment, in the model's order.
pub(super) fn outlines(shape: Shape) -> Vec<&'static str> {
    match shape {
        Shape::Seven => [&RING[..], &BAR].concat(),
        Shape::Fourteen => [&RING[..], &STAR].concat(),
        Shape::Sixteen => [&HALVES[..2], &RING[1..3], &HALVES[2..], &RING[4..], &STAR].concat(),
    }
}
