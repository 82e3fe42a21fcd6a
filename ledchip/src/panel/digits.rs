//! A run of digits, and how things are placed in it.
//!
//! Every setter works out each digit's final glyph and stores it once, so a byte of the picture
//! becomes due only if it ends up different.

use core::fmt;
use core::ops::{Bound, RangeBounds};

use super::font::Shape;
use super::{Board, Glyph, HasDigits, Outcome, Panel};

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

/// Some or all of a panel's digits, with options for what is written to them.
///
/// It comes from [`Panel::digits`]. Each setter replaces all that these digits showed, and
/// leaves the rest of the board alone.
#[must_use = "nothing is shown until a setter such as `set_text` is called"]
pub struct Digits<'a, P: Board, B> {
    pub(super) panel: &'a mut Panel<P, B>,
    pub(super) start: usize,
    pub(super) end: usize,
    align: Option<Align>,
    pub(super) zero_padded: bool,
    visible: bool,
    pub(super) colon_visible: bool,
    pub(super) custom: &'a [(char, Glyph)],
}

impl<'a, P: Board, B> Digits<'a, P, B> {
    /// Sets the alignment.
    pub fn align(mut self, align: Align) -> Self {
        self.align = Some(align);
        self
    }

    /// Fills the digits before a number with zeros, after its sign: `-007`. A time gets two
    /// digits for its hours.
    pub fn zero_padded(mut self) -> Self {
        self.zero_padded = true;
        self
    }

    /// Gives characters of a text glyphs of your own. They come before the font.
    pub fn with_glyphs(mut self, glyphs: &'a [(char, Glyph)]) -> Self {
        self.custom = glyphs;
        self
    }

    /// With `false`, the digits go dark instead. Pass it a [`Blink`](super::Blink)'s state.
    pub fn visible(mut self, visible: bool) -> Self {
        self.visible = visible;
        self
    }

    /// With `false`, colons stay dark, and so do the dots that stand in for them in a time.
    pub fn colon_visible(mut self, visible: bool) -> Self {
        self.colon_visible = visible;
        self
    }

    /// Shows one glyph per digit, placed and cut like a text.
    pub fn set_glyphs(&mut self, glyphs: &[Glyph]) -> Outcome {
        let adapted = glyphs.iter().map(|glyph| Self::SHAPE.adapt(*glyph));
        self.show_line(glyphs.len(), adapted)
    }

    /// Blanks these digits, with their dots and colons.
    pub fn clear(&mut self) {
        self.set_glyphs(&[]);
    }

    pub(super) const SHAPE: Shape = P::DIGIT_WIRING.shape;

    pub(super) fn width(&self) -> usize {
        self.end.wrapping_sub(self.start)
    }

    /// The digit where something of this length begins.
    pub(super) fn first_digit(&self, length: usize, default: Align) -> usize {
        let spare = self.width().saturating_sub(length);
        self.start
            + match self.align.unwrap_or(default) {
                Align::Left => 0,
                Align::Center => spare / 2,
                Align::Right => spare,
            }
    }

    /// Shows as many of `length` glyphs as fit.
    pub(super) fn show_line(
        &mut self,
        length: usize,
        glyphs: impl Iterator<Item = Glyph>,
    ) -> Outcome {
        let first = self.first_digit(length, Align::Left);
        let outcome = self.show_from(first, glyphs);
        outcome.and(Outcome::OVERFLOW.when(length > self.width()))
    }

    /// Shows glyphs from the digit `first` on, with blanks around them.
    pub(super) fn show_from(
        &mut self,
        first: usize,
        mut glyphs: impl Iterator<Item = Glyph>,
    ) -> Outcome {
        let mut unwired = Glyph::BLANK;
        for digit in self.start..self.end {
            let glyph = if digit < first { None } else { glyphs.next() };
            let glyph = glyph.unwrap_or_default();
            unwired |= self.panel.unwired(digit, glyph);
            self.store(digit, glyph, Glyph::BLANK);
        }
        Outcome::lacking(unwired)
    }

    /// Stores a glyph, less what is hidden, in all slots of a digit but the `kept` ones.
    pub(super) fn store(&mut self, digit: usize, glyph: Glyph, kept: Glyph) {
        let hidden = match (self.visible, self.colon_visible) {
            (false, _) => Glyph::ALL,
            (true, false) => Glyph::COLON,
            (true, true) => Glyph::BLANK,
        };
        self.panel.store(digit, glyph.without(hidden), kept);
    }
}

impl<P: Board, B> fmt::Debug for Digits<'_, P, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Digits")
            .field("range", &(self.start..self.end))
            .finish_non_exhaustive()
    }
}

/// # Parts of the display, and glyphs
impl<P: Board, B> Panel<P, B> {
    /// How many digits the board has.
    pub const DIGITS: usize = P::DIGIT_WIRING.count;

    /// A part of the display, or with `..` all of it, to write to with options.
    ///
    /// Digits count from 0 at the viewer's left. A range is cut to the digits that exist.
    #[inline(always)]
    pub fn digits(&mut self, range: impl RangeBounds<usize>) -> Digits<'_, P, B>
    where
        P: HasDigits,
    {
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
        let end = end.min(Self::DIGITS);
        Digits {
            panel: self,
            start: start.min(end),
            end,
            align: None,
            zero_padded: false,
            visible: true,
            colon_visible: true,
            custom: &[],
        }
    }

    /// Shows one glyph per digit, from the left, and blanks the other digits.
    pub fn set_glyphs(&mut self, glyphs: &[Glyph]) -> Outcome
    where
        P: HasDigits,
    {
        self.digits(..).set_glyphs(glyphs)
    }

    /// Shows a glyph on one digit.
    pub fn set_glyph(&mut self, digit: usize, glyph: Glyph) -> Outcome
    where
        P: HasDigits,
    {
        self.digits(digit..=digit).set_glyphs(&[glyph])
    }
}
