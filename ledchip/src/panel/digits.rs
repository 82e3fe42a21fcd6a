//! A panel's digits, whole or in part.

use core::fmt;
use core::ops::RangeBounds;

use super::methods::{digit_methods, whole_display_methods};
use super::{
    Align, Board, Float, Glyph, HasColon, HasDigits, HasDots, Integer, Outcome, Panel, Scroll,
};
use crate::draw::wiring::Wired;
use crate::draw::{self, DigitDisplay, Flag, Font, Lettering, Numerals, Style};

/// Some or all of a panel's digits, with options for what is written to them.
///
/// It comes from [`Panel::digits`]. Each setter replaces all that these digits showed, and
/// leaves the rest of the board alone.
#[must_use = "nothing is shown until a setter such as `set_text` is called"]
pub struct Digits<'a, P: Board, B> {
    pub(super) line: &'a mut Panel<P, B>,
    pub(super) style: Style,
    own_glyphs: &'a [(char, Glyph)],
}

impl<'a, P: Board, B> Digits<'a, P, B> {
    #[inline(always)]
    fn new(style: Style, panel: &'a mut Panel<P, B>) -> Self {
        Self {
            line: panel,
            style: style.with(Flag::WholeDigits, P::WIRING.digits.are_whole()),
            own_glyphs: &[],
        }
    }

    digit_methods!();

    #[inline(always)]
    fn numerals(&self) -> Numerals {
        Numerals::new(self.line.only_shape())
    }

    #[inline(always)]
    pub(super) fn lettering(&self) -> Lettering<'a> {
        Lettering {
            font: Font::new(self.line.only_shape()),
            own_glyphs: self.own_glyphs,
        }
    }
}

impl<P: Board, B> fmt::Debug for Digits<'_, P, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Digits")
            .field("range", &self.style.digits())
            .finish_non_exhaustive()
    }
}

/// # Text, numbers and times
///
/// On a board with several rows of digits, these use the top row.
impl<P: Board, B> Panel<P, B> {
    whole_display_methods!(where [P: HasDigits]);
}

/// # Parts of the display, and marks
impl<P: Board, B> Panel<P, B> {
    /// How many digits the board has, in all its rows.
    pub const DIGITS: usize = P::WIRING.digits.count;

    /// A part of the display, or with `..` all of it, to write to with options.
    ///
    /// Digits count from 0 at the viewer's left, and on through any further rows. A range is cut to
    /// the digits that exist.
    #[inline(always)]
    pub fn digits(&mut self, range: impl RangeBounds<usize>) -> Digits<'_, P, B>
    where
        P: HasDigits,
    {
        Digits::new(Style::part(range, Self::DIGITS), self)
    }

    /// One row of digits, counted from 0 at the viewer's top. One that does not exist is empty.
    #[inline(always)]
    pub fn row(&mut self, index: usize) -> Digits<'_, P, B>
    where
        P: HasDigits,
    {
        let digits = P::WIRING.digits.row(index, self.orientation);
        Digits::new(Style::row(digits), self)
    }

    #[inline(always)]
    fn top_row(&mut self) -> Digits<'_, P, B>
    where
        P: HasDigits,
    {
        self.row(0)
    }

    /// What a digit shows in the picture. One that does not exist is blank.
    pub fn glyph(&self, digit: usize) -> Glyph
    where
        P: HasDigits,
    {
        self.stored_at(digit.min(Self::DIGITS))
    }

    /// Switches the dot after a digit, and nothing else.
    pub fn set_dot(&mut self, digit: usize, lit: bool) -> Outcome
    where
        P: HasDots,
    {
        self.store_mark(digit, Glyph::DOT, lit)
    }

    /// Switches every colon, and nothing else.
    pub fn set_colon(&mut self, lit: bool)
    where
        P: HasColon,
    {
        for digit in 0..Self::DIGITS {
            self.store_mark(digit, Glyph::COLON, lit);
        }
    }
}
