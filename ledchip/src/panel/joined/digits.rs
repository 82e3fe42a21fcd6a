//! Digits across the seam.

use core::ops::RangeBounds;

use super::Joined;
use crate::draw::{BEFORE_FIRST, DigitDisplay, Line, Shape, Style};
use crate::panel::methods::whole_display_methods;
use crate::panel::{Float, Glyph, Integer, Outcome, Screen, ScreenDigits, Scroll};

/// # Text, numbers and times
impl<L, R> Joined<L, R> {
    whole_display_methods!(where [L: Screen, R: Screen]);

    /// A part of the display, or with `..` all of it, to write to with options.
    #[inline(always)]
    pub fn digits(&mut self, range: impl RangeBounds<usize>) -> ScreenDigits<'_>
    where
        L: Screen,
        R: Screen,
    {
        ScreenDigits::new(Style::part(range, self.line_length()), self)
    }
}

impl<L: Screen, R: Screen> Joined<L, R> {
    #[inline(always)]
    fn top_row(&mut self) -> ScreenDigits<'_> {
        self.all_digits()
    }

    /// A digit's number on the right display, if it is there.
    fn on_the_right(&self, digit: usize) -> Option<usize> {
        let on_the_right = digit.checked_sub(self.left.line_length());
        on_the_right.filter(|_| digit != BEFORE_FIRST)
    }

    /// Upside down, the right display's dot after its last digit comes after this one.
    fn is_before_seam(&self, digit: usize) -> bool {
        digit.wrapping_add(1) == self.left.line_length()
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

    fn reach_led(&mut self, digit: usize, slot: usize, lit: Option<bool>) -> bool {
        if let Some(digit) = self.on_the_right(digit) {
            return self.right.reach_led(digit, slot, lit);
        }
        self.left.reach_led(digit, slot, lit)
            || self.is_before_seam(digit) && self.right.reach_led(BEFORE_FIRST, slot, lit)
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
            None if self.is_before_seam(digit) => {
                self.left.stored_at(digit) | self.right.stored_at(BEFORE_FIRST)
            }
            None => self.left.stored_at(digit),
        }
    }
}
