//! Which digits are drawn on, and with which options.

use core::ops::{Bound, Range, RangeBounds};

use super::Glyph;

/// Where a text or number goes when it is shorter than its digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Align {
    /// The default for text.
    Left,
    /// Nearer to the left, if the blanks cannot be shared evenly.
    Center,
    /// The default for numbers.
    Right,
}

/// A run of digits. The options have the names of the methods that set them.
#[derive(Clone, Copy)]
pub(crate) struct Style<'a> {
    pub start: usize,
    pub end: usize,
    /// Whether more digits follow these.
    pub has_neighbour: bool,
    pub align: Option<Align>,
    pub zero_padded: bool,
    pub visible: bool,
    pub colon_visible: bool,
    pub keep_marks: bool,
    pub colon_as_dot: bool,
    pub glyphs: &'a [(char, Glyph)],
}

impl Style<'_> {
    /// A whole row of digits, with no options.
    #[inline(always)]
    pub fn row(digits: Range<usize>) -> Self {
        Self {
            start: digits.start,
            end: digits.end,
            has_neighbour: false,
            align: None,
            zero_padded: false,
            visible: true,
            colon_visible: true,
            keep_marks: false,
            colon_as_dot: false,
            glyphs: &[],
        }
    }

    /// Those of `count` digits that are in `range`, with no options.
    #[inline(always)]
    pub fn part(range: impl RangeBounds<usize>, count: usize) -> Self {
        let end = match range.end_bound() {
            Bound::Included(last) => last.saturating_add(1),
            Bound::Excluded(end) => *end,
            Bound::Unbounded => usize::MAX,
        };
        let start = match range.start_bound() {
            Bound::Included(start) => *start,
            Bound::Excluded(before) => before.saturating_add(1),
            Bound::Unbounded => 0,
        };
        let end = end.min(count);
        Self {
            has_neighbour: end < count,
            ..Self::row(start.min(end)..end)
        }
    }

    #[inline(always)]
    pub fn digits(&self) -> Range<usize> {
        self.start..self.end
    }

    #[inline(always)]
    pub fn width(&self) -> usize {
        self.end.wrapping_sub(self.start)
    }

    /// The digit where something of this length begins.
    #[inline]
    pub fn first_digit(&self, length: usize, default: Align) -> usize {
        let spare = self.width().saturating_sub(length);
        let blanks = match self.align.unwrap_or(default) {
            Align::Left => 0,
            Align::Center => spare / 2,
            Align::Right => spare,
        };
        self.start + blanks
    }
}
