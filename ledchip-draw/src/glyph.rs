//! What one digit shows.

use core::fmt;
use core::ops::{BitOr, BitOrAssign};

use super::Shape;

/// A set of segments of one digit, with the dot and the colon to its right.
///
/// ```text
///  --A--      ----A----
/// |     |    | \  |  / |
/// F     B    F  H J K  B
///  --G--      -G1- -G2-
/// E     C    E  N M L  C
/// |     |    | /  |  \ |
///  --D--      ----D----
/// ```
///
/// On a 16-segment digit, `A` and `D` light both halves of their bars.
///
/// ```
/// use ledchip::panel::Glyph;
///
/// const BARS: Glyph = Glyph::A.with(Glyph::G).with(Glyph::D);
/// assert_eq!(BARS, Glyph::from_byte(0b0100_1001));
/// assert!((BARS | Glyph::DOT).contains(Glyph::G));
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyph(u16);

impl Glyph {
    /// Nothing lit.
    pub const BLANK: Self = Self(0);
    /// The top.
    pub const A: Self = Self::slot(0);
    /// The upper right side.
    pub const B: Self = Self::slot(1);
    /// The lower right side.
    pub const C: Self = Self::slot(2);
    /// The bottom.
    pub const D: Self = Self::slot(3);
    /// The lower left side.
    pub const E: Self = Self::slot(4);
    /// The upper left side.
    pub const F: Self = Self::slot(5);
    /// The whole middle bar, on either kind of digit.
    pub const G: Self = Self::G1.with(Self::G2);
    /// The left half of the middle bar of a 14-segment digit.
    pub const G1: Self = Self::slot(6);
    /// The decimal point after the digit.
    pub const DOT: Self = Self::slot(7);
    /// The colon after the digit.
    pub const COLON: Self = Self::slot(8);
    /// The right half of the middle bar of a 14-segment digit.
    pub const G2: Self = Self::slot(9);
    /// The upper left diagonal.
    pub const H: Self = Self::slot(10);
    /// The upper vertical.
    pub const J: Self = Self::slot(11);
    /// The upper right diagonal.
    pub const K: Self = Self::slot(12);
    /// The lower right diagonal.
    pub const L: Self = Self::slot(13);
    /// The lower vertical.
    pub const M: Self = Self::slot(14);
    /// The lower left diagonal.
    pub const N: Self = Self::slot(15);

    /// How many segments and marks there are.
    pub(crate) const SLOTS: usize = 16;
    pub(crate) const ALL: Self = Self(u16::MAX);
    pub(crate) const MARKS: Self = Self::DOT.with(Self::COLON);

    /// The usual 7-segment byte: A to G on bits 0 to 6, and the dot on bit 7.
    pub const fn from_byte(byte: u8) -> Self {
        Self(byte as u16).with_whole_bar()
    }

    /// A character as seven segments show it, or `None` if that font lacks it.
    ///
    /// In a `const`, it links no font.
    ///
    /// ```
    /// use ledchip::panel::Glyph;
    ///
    /// const DEGREE: Glyph = Glyph::from_char('°').unwrap();
    /// assert_eq!(DEGREE, Glyph::A | Glyph::B | Glyph::F | Glyph::G);
    /// ```
    pub const fn from_char(character: char) -> Option<Self> {
        match Shape::Seven.glyph_of(character) {
            Some(glyph) => Some(glyph.with_whole_bar()),
            None => None,
        }
    }

    /// A character as 14 or 16 segments show it, or `None` if that font lacks it.
    pub const fn alphanumeric(character: char) -> Option<Self> {
        Shape::Fourteen.glyph_of(character)
    }

    /// The segments of both. This is `|` for constants.
    #[must_use]
    pub const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// These segments, less those of `other`.
    #[must_use]
    pub const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// Whether every segment of `other` is lit here.
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    pub(crate) const fn touches(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// The segments that both have.
    pub(crate) const fn within(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub(crate) const fn when(self, lit: bool) -> Self {
        if lit { self } else { Self::BLANK }
    }

    /// One segment or mark, by the number of its bit.
    pub(crate) const fn slot(slot: usize) -> Self {
        Self(1 << (slot % 16))
    }

    #[inline(always)]
    pub(crate) const fn first_slot(self) -> usize {
        self.0.trailing_zeros() as usize
    }

    pub(crate) const fn from_bits(bits: u16) -> Self {
        Self(bits)
    }

    pub(crate) const fn bits(self) -> u16 {
        self.0
    }

    /// Widens `G1`, which stands for the middle bar of a 7-segment digit, to `G`.
    pub(crate) const fn with_whole_bar(self) -> Self {
        if self.contains(Self::G1) {
            self.with(Self::G2)
        } else {
            self
        }
    }
}

impl BitOr for Glyph {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        self.with(other)
    }
}

impl BitOrAssign for Glyph {
    fn bitor_assign(&mut self, other: Self) {
        *self = self.with(other);
    }
}

/// Names the segments, as in `Glyph(A D G1 G2)`.
impl fmt::Debug for Glyph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = "A B C D E F G1 DOT COLON G2 H J K L M N"
            .split(' ')
            .enumerate();
        let lit = names.filter(|(slot, _)| self.touches(Self::slot(*slot)));
        let mut listed = lit.flat_map(|(_, name)| [" ", name]).skip(1);
        f.write_str("Glyph(")?;
        listed.try_for_each(|piece| f.write_str(piece))?;
        f.write_str(")")
    }
}
