//! The LEDs of a board's digits, and how they read when it hangs upside down.

use core::ops::Range;

use super::{Grid, Groups, List, Orientation, is_lit};
use crate::{Glyph, Shape};

/// The numbers of the marks' bits in a [`Glyph`]. Seven segments come before them, and seven after.
const DOT: usize = 7;
const COLON: usize = 8;

/// The LEDs of a board's digits.
#[derive(Debug)]
pub struct DigitWiring {
    /// Which segments they have.
    pub shape: Shape,
    /// How many digits there are.
    pub count: usize,
    /// For each row of digits, how many digits there are up to its end.
    pub row_ends: List,
    /// A row for each digit, and a column for each segment: a to f, g or g1, g2, h, j, k, l, m, n.
    pub segments: Grid,
    /// The dot after each digit.
    pub dots: List,
    /// The colon after each digit.
    pub colons: List,
    /// LEDs that light with one of those above. That one is the number of their group.
    pub ties: Groups,
}

impl DigitWiring {
    /// The digits of a row, as the viewer counts both.
    #[inline(always)]
    pub fn row(&self, index: usize, seen: Orientation) -> Range<usize> {
        let rows = self.row_ends.count;
        let end_of = |rows: usize| self.row_ends.get(rows.wrapping_sub(1)).unwrap_or(0);
        match seen {
            _ if index >= rows => 0..0,
            _ if rows == 1 => 0..self.count,
            Orientation::Upright => end_of(index)..end_of(index + 1),
            Orientation::UpsideDown => {
                self.count - end_of(rows - index)..self.count - end_of(rows - index - 1)
            }
        }
    }

    /// The digits of each row, from the viewer's top.
    #[inline(always)]
    pub(super) fn rows(&self, seen: Orientation) -> impl Iterator<Item = Range<usize>> {
        (0..self.row_ends.count).map(move |index| self.row(index, seen))
    }

    /// Whether a digit is the last of its row.
    #[inline(always)]
    pub(super) fn ends_row(&self, digit: usize, seen: Orientation) -> bool {
        self.rows(seen).any(|row| row.end == digit.wrapping_add(1))
    }

    /// Whether every digit is known to have all segments of its shape.
    #[inline(always)]
    pub fn are_whole(&self) -> bool {
        matches!(self.segments, Grid::Sum { .. })
    }

    /// The LED behind one bit of a digit's glyph, both as the viewer sees them.
    #[inline(always)]
    pub(super) fn led(
        &self,
        mut digit: usize,
        mut slot: usize,
        seen: Orientation,
    ) -> Option<usize> {
        if seen == Orientation::UpsideDown {
            let is_mark = matches!(slot, DOT | COLON);
            if is_mark && self.row_ends.count > 1 && self.ends_row(digit, seen) {
                // That LED is before the first digit of the next row.
                return None;
            }
            // A mark stays between the same two digits, so it now follows the other one.
            let from_the_end = digit.wrapping_add(1 + usize::from(is_mark));
            digit = self.count.wrapping_sub(from_the_end);
            slot = self.opposite(slot);
        }
        match slot {
            DOT => self.dots.get(digit),
            COLON => self.colons.get(digit),
            _ if digit >= self.count => None,
            ..DOT => self.segments.get(digit, slot),
            _ if self.shape == Shape::Seven => None,
            _ => self.segments.get(digit, slot - 2),
        }
    }

    #[inline(always)]
    fn opposite(&self, slot: usize) -> usize {
        match (slot, self.shape) {
            (0..3, _) | (6 | 10..13, Shape::Fourteen) => slot + 3,
            (3..6, _) | (9 | 13.., Shape::Fourteen) => slot - 3,
            _ => slot,
        }
    }

    /// What a digit shows in `picture`.
    #[inline(always)]
    pub(super) fn read(&self, picture: &[u8], digit: usize, seen: Orientation) -> Glyph {
        let mut glyph = Glyph::BLANK;
        for slot in 0..Glyph::SLOTS {
            glyph |= Glyph::slot(slot).when(is_lit(picture, self.led(digit, slot, seen)));
        }
        glyph
    }
}
