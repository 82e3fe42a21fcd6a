//! Digits across the seam.

use core::ops::RangeBounds;

use super::Joined;
use crate::draw::{BEFORE_FIRST, DigitDisplay, Line, Shape, Style};
use crate::panel::methods::whole_display_methods;
use crate::panel::{Float, Glyph, Integer, Outcome, Screen, ScreenDigits, Scroll};

/// # Text, numbers and times
impl<L: Screen, R: Screen> Joined<L, R> {
    whole_display_methods!(where []);

    /// A part of the display, or with `..` all of it, to write to with options.
    #[inline(always)]
    pub fn digits(&mut self, range: impl RangeBounds<usize>) -> ScreenDigits<'_> {
        ScreenDigits::new(Style::part(range, self.line_length()), self)
    }

    #[inline(always)]
    fn top_row(&mut self) -> ScreenDigits<'_> {
        self.all_digits()
    }

    /// A digit's number on the right display, if it is there.
    fn on_the_right(&self, digit: usize) -> Option<usize> {
        let on_the_right = digit.checked_sub(self.left.line_length());
        on_the_right.filter(|_| digit != BEFORE_FIRST)
    }

    /// The marks of a digit on the left that only the right display has. Upside down, its dot after
    /// the last digit is at the seam.
    fn lent_marks(&self, digit: usize) -> Glyph {
        let is_at_seam = digit.wrapping_add(1) == self.left.line_length();
        let marks = self.right.wired_at(BEFORE_FIRST).within(Glyph::MARKS);
        marks.without(self.left.wired_at(digit)).when(is_at_seam)
    }
}

impl<L: Screen, R: Screen> Screen for Joined<L, R> {}

impl<L: Screen, R: Screen> Line for Joined<L, R> {
    fn shape_at(&self, digit: usize) -> Shape {
        match self.on_the_right(digit) {
            Some(digit) => self.right.shape_at(digit),
            None => self.left.shape_at(digit),
        }
    }

    fn wired_at(&self, digit: usize) -> Glyph {
        match self.on_the_right(digit) {
            Some(digit) => self.right.wired_at(digit),
            None => self.left.wired_at(digit) | self.lent_marks(digit),
        }
    }

    fn store_at(&mut self, digit: usize, glyph: Glyph, kept: Glyph) {
        if let Some(digit) = self.on_the_right(digit) {
            return self.right.store_at(digit, glyph, kept);
        }
        self.left.store_at(digit, glyph, kept);
        let not_lent = Glyph::ALL.without(self.lent_marks(digit));
        self.right.store_at(BEFORE_FIRST, glyph, kept | not_lent);
    }
}

impl<L: Screen, R: Screen> DigitDisplay for Joined<L, R> {
    fn as_line(&mut self) -> &mut dyn Line {
        self
    }

    #[inline(always)]
    fn line_length(&self) -> usize {
        self.left.line_length() + self.right.line_length()
    }

    #[inline(always)]
    fn only_shape(&self) -> Option<Shape> {
        let shape = self.left.only_shape()?;
        (self.right.only_shape()? == shape).then_some(shape)
    }

    fn stored_at(&self, digit: usize) -> Glyph {
        match self.on_the_right(digit) {
            Some(digit) => self.right.stored_at(digit),
            None => {
                let lent = self.right.stored_at(BEFORE_FIRST);
                self.left.stored_at(digit) | lent.within(self.lent_marks(digit))
            }
        }
    }
}
