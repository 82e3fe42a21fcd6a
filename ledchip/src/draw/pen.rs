//! Puts glyphs on digits. The files beside this one add methods for numbers, text and so on.

use super::font::MINUS;
use super::{Glyph, Line, Outcome, Style};

/// Draws on a run of digits.
pub(crate) struct Pen<'a> {
    pub line: &'a mut dyn Line,
    pub style: &'a Style<'a>,
}

/// What must be shown whole or not at all is gone through twice.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Pass {
    /// Only finds out what the digits lack.
    Trial,
    Draw,
}

impl Pen<'_> {
    /// Shows a glyph on a digit, less what is hidden, and leaves its `kept` marks alone.
    #[inline]
    pub(super) fn put(&mut self, digit: usize, glyph: Glyph, kept: Glyph, pass: Pass) -> Outcome {
        let style = self.style;
        let wired = self.line.wired_at(digit);
        let mut missing = glyph.without(wired);
        let mut outcome = Outcome::OK;
        let mut shown = glyph;
        let mut colon = glyph.within(Glyph::COLON);

        // Where a digit has only the other mark, and that is free, it can stand in.
        let (asked, spare) = (glyph.within(Glyph::MARKS), wired.within(Glyph::MARKS));
        if asked == Glyph::COLON && spare == Glyph::DOT {
            (outcome, colon) = (Outcome::COLON_REPLACED, Glyph::DOT);
        } else if asked == Glyph::DOT && spare == Glyph::COLON && style.colon_as_dot {
            outcome = Outcome::DOT_REPLACED;
        }
        if outcome != Outcome::OK {
            (shown, missing) = (shown | spare, missing.without(asked));
        }

        if pass == Pass::Draw {
            let marks = Glyph::MARKS.when(style.keep_marks);
            let kept = kept | marks.without(shown);
            if !style.visible {
                shown = shown.within(marks);
            }
            if !style.colon_visible {
                shown = shown.without(colon);
            }
            self.line.store_at(digit, shown, kept);
        }
        outcome.and(Outcome::lacking(missing))
    }

    /// Puts one digit of a number. A colon between these digits and the next is no part of it.
    #[inline]
    pub(super) fn put_numeral(
        &mut self,
        digit: usize,
        numeral: u8,
        mark: Glyph,
        pass: Pass,
    ) -> Outcome {
        let is_at_border = self.style.has_neighbour && digit + 1 == self.style.end;
        let glyph = self.line.numeral_at(digit, numeral) | mark;
        self.put(digit, glyph, Glyph::COLON.when(is_at_border), pass)
    }

    /// Shows dashes in place of something that would be misread.
    #[inline]
    pub(super) fn refuse(&mut self, cause: Outcome) -> Outcome {
        for digit in self.style.digits() {
            self.put_numeral(digit, MINUS, Glyph::BLANK, Pass::Draw);
        }
        cause
    }

    /// Shows one glyph per digit, placed and cut like a text.
    #[inline]
    pub fn glyphs(&mut self, glyphs: &[Glyph]) -> Outcome {
        let first = self.style.first_digit(glyphs.len(), super::Align::Left);
        let mut outcome = Outcome::OVERFLOW.when(glyphs.len() > self.style.width());
        for digit in self.style.digits() {
            let glyph = glyphs.get(digit.wrapping_sub(first)).copied();
            let glyph = self.line.shape_at(digit).adapt(glyph.unwrap_or_default());
            outcome = outcome.and(self.put(digit, glyph, Glyph::BLANK, Pass::Draw));
        }
        outcome
    }
}
