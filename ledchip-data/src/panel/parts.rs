//! What a board can have on it.

use std::fmt;

/// One bit of the chip's RAM. It shows as `address.bit`, as in YAML.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Led {
    /// The address, below the size of the picture, which holds every chip of a chain.
    pub address: u16,
    /// From 0 to 7.
    pub bit: u8,
}

impl Led {
    /// Whether its bit is set in `ram`.
    pub fn is_set(self, ram: &[u8]) -> bool {
        let byte = ram.get(usize::from(self.address));
        byte.is_some_and(|byte| byte >> self.bit & 1 == 1)
    }

    /// Sets its bit in `ram`, which must have its address.
    pub fn set(self, ram: &mut [u8]) {
        ram[usize::from(self.address)] |= 1 << self.bit;
    }
}

impl fmt::Display for Led {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.address, self.bit)
    }
}

/// Which segments a panel's digits have.
///
/// ```text
///  --a--      ----a----
/// |     |    | \  |  / |
/// f     b    f  h j k  b
///  --g--      -g1- -g2-
/// e     c    e  n m l  c
/// |     |    | /  |  \ |
///  --d--      ----d----
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// `a b c d e f g`
    Seven,
    /// `a b c d e f g1 g2 h j k l m n`
    Fourteen,
    /// `a1 a2 b c d1 d2 e f g1 g2 h j k l m n`, where 1 is the left half of a bar.
    Sixteen,
}

impl Shape {
    /// The names of the segments, in the order of [`Digit::segments`].
    pub fn segment_names(self) -> &'static [&'static str] {
        match self {
            Self::Seven => &["a", "b", "c", "d", "e", "f", "g"],
            Self::Fourteen => &[
                "a", "b", "c", "d", "e", "f", "g1", "g2", "h", "j", "k", "l", "m", "n",
            ],
            Self::Sixteen => &[
                "a1", "a2", "b", "c", "d1", "d2", "e", "f", "g1", "g2", "h", "j", "k", "l", "m",
                "n",
            ],
        }
    }
}

/// One digit, and the marks to its right.
#[derive(Clone, Debug, PartialEq)]
pub struct Digit {
    /// An entry for each of [`Shape::segment_names`], `None` where the glass lacks the segment.
    /// At least one is there.
    pub segments: Vec<Option<Led>>,
    /// The decimal point after the digit.
    pub dot: Option<Led>,
    /// The LEDs of the colon after the digit, which light together. Empty if there is none.
    pub colon: Vec<Led>,
}

impl Digit {
    /// The LEDs of its segments, dot and colon, without those that are tied to them.
    pub fn leds(&self) -> impl Iterator<Item = Led> {
        let segments = self.segments.iter().flatten();
        segments.chain(&self.dot).chain(&self.colon).copied()
    }
}

/// A symbol on the glass.
#[derive(Clone, Debug, PartialEq)]
pub struct Icon {
    /// Its enum variant: `Wlan`.
    pub name: String,
    /// At least one LED. They light together.
    pub leds: Vec<Led>,
}

/// The numbered LEDs of one colour.
#[derive(Clone, Debug, PartialEq)]
pub struct LedRow {
    /// The colour's enum variant: `Red`. `None` on a board whose LEDs have one colour.
    pub color: Option<String>,
    /// At least one LED, from the left.
    pub leds: Vec<Led>,
}

/// A rectangle of pixels.
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix {
    /// The colour's enum variant: `Red`. `None` on a board whose pixels have one colour.
    pub color: Option<String>,
    /// From the top, each from the left, with `None` for a gap. All rows have the same length,
    /// both sizes are from 1 to 2040, and at least one pixel is there.
    pub rows: Vec<Vec<Option<Led>>>,
}

impl Matrix {
    /// The LEDs of its pixels, row by row.
    pub fn leds(&self) -> impl Iterator<Item = Led> {
        self.rows.iter().flatten().flatten().copied()
    }

    /// How many columns it has.
    pub fn width(&self) -> usize {
        self.rows.first().map_or(0, Vec::len)
    }

    /// How many rows it has.
    pub fn height(&self) -> usize {
        self.rows.len()
    }
}

/// A colour that others give when they light together.
#[derive(Clone, Debug, PartialEq)]
pub struct MixedColor {
    /// Its enum variant: `Yellow`.
    pub name: String,
    /// Two or more colours that have LEDs of their own.
    pub parts: Vec<String>,
}

/// A button.
#[derive(Clone, Debug, PartialEq)]
pub struct Key {
    /// Its enum variant: `S1`.
    pub name: String,
    /// The variant of the chip's `Key` that it is wired to: `Ks1K3`.
    pub chip_key: String,
}
