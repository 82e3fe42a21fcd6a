//! Which digits are drawn on, and with which options.

use core::ops::{Bound, Range, RangeBounds};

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

/// A run of digits, and its options.
///
/// It is packed into two numbers, so that it is passed in registers. The compiler then sees which
/// options a firmware never sets, and drops their code.
#[derive(Clone, Copy)]
pub struct Style {
    /// The first digit in the low half, and the digit after the last in the high half.
    span: u32,
    flags: u16,
}

/// An option of a [`Style`]. Most have the name of the method that sets them.
#[derive(Clone, Copy)]
pub enum Flag {
    /// Zeros fill the digits before a number.
    ZeroPadded = 1,
    /// The digits stay dark.
    Hidden = 1 << 1,
    /// The colons stay dark.
    ColonHidden = 1 << 2,
    /// Dots and colons stay as they are.
    KeepMarks = 1 << 3,
    /// A colon stands in for a missing dot.
    ColonAsDot = 1 << 4,
    /// The colon between these digits and the next is no part of a number, and stays as it is.
    KeepLastColon = 1 << 5,
    /// With `ToRight`, it means the centre.
    ToLeft = 1 << 6,
    /// With neither this nor `ToLeft`, a text goes left and a number right.
    ToRight = 1 << 7,
    /// It is known that no digit lacks a segment, so a whole number needs no trial.
    WholeDigits = 1 << 8,
}

impl Style {
    /// A whole row of digits, with no options.
    #[inline(always)]
    pub fn row(digits: Range<usize>) -> Self {
        Self { span: 0, flags: 0 }.with_digits(digits)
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
        Self::row(start.min(end)..end).with(Flag::KeepLastColon, end < count)
    }

    /// The same options, for other digits.
    #[inline(always)]
    pub fn with_digits(self, digits: Range<usize>) -> Self {
        let half = |digit| u32::from(u16::try_from(digit).unwrap_or(u16::MAX));
        Self {
            span: half(digits.start) | half(digits.end) << 16,
            ..self
        }
    }

    /// Sets or clears an option.
    #[inline(always)]
    pub fn with(self, flag: Flag, is_set: bool) -> Self {
        Self {
            flags: self.flags & !(flag as u16) | (flag as u16 * u16::from(is_set)),
            ..self
        }
    }

    /// The same, with this alignment.
    #[inline(always)]
    pub fn aligned(self, align: Align) -> Self {
        self.with(Flag::ToLeft, align != Align::Right)
            .with(Flag::ToRight, align != Align::Left)
    }

    /// A text, unlike a number, owns the colon after its last digit.
    #[inline(always)]
    pub fn for_text(self) -> Self {
        self.with(Flag::KeepLastColon, false)
    }

    /// Whether an option is set.
    #[inline(always)]
    pub fn has(self, flag: Flag) -> bool {
        self.flags & flag as u16 != 0
    }

    /// The first digit.
    #[inline(always)]
    pub fn start(self) -> usize {
        usize::from(self.span as u16)
    }

    /// The digit after the last.
    #[inline(always)]
    pub fn end(self) -> usize {
        (self.span >> 16) as usize
    }

    /// The digits that are drawn on.
    #[inline(always)]
    pub fn digits(self) -> Range<usize> {
        self.start()..self.end()
    }

    /// How many digits there are.
    #[inline(always)]
    pub fn width(self) -> usize {
        self.end().wrapping_sub(self.start())
    }

    /// The digit where a number of this length begins.
    #[inline(always)]
    pub fn start_of_number(self, length: usize) -> usize {
        let spare = self.width().saturating_sub(length);
        match (self.has(Flag::ToLeft), self.has(Flag::ToRight)) {
            (false, _) => self.start() + spare,
            (true, true) => self.start() + spare / 2,
            (true, false) => self.start(),
        }
    }

    /// The digit where a text begins. It asks for the length only if that matters.
    #[inline(always)]
    pub fn start_of_text(self, length: impl FnOnce() -> usize) -> usize {
        if self.has(Flag::ToRight) {
            self.start_of_number(length())
        } else {
            self.start()
        }
    }
}
