//! One digit's glyph to and from the picture, through the board's wiring.

use super::font::Shape;
use super::wiring::{self, NO_LED};
use super::{Board, Glyph, HasColon, HasDigits, HasDots, Orientation, Outcome, Panel};

/// # Single digits and marks
impl<P: Board, B> Panel<P, B> {
    /// What a digit shows in the picture. One that does not exist is blank.
    pub fn glyph(&self, digit: usize) -> Glyph
    where
        P: HasDigits,
    {
        let digit = digit.min(Self::DIGITS);
        let glyph = Self::read(self.driver.ram().as_ref(), digit, self.orientation);
        match P::DIGIT_WIRING.shape {
            Shape::Seven => glyph.with_whole_bar(),
            Shape::Fourteen => glyph,
        }
    }

    /// Switches the dot after a digit, and nothing else.
    pub fn set_dot(&mut self, digit: usize, lit: bool) -> Outcome
    where
        P: HasDots,
    {
        let digit = digit.min(Self::DIGITS);
        self.store_mark(digit, Glyph::DOT, lit);
        Outcome::lacking(self.unwired(digit, Glyph::DOT)).when(lit)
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

    fn store_mark(&mut self, digit: usize, mark: Glyph, lit: bool) {
        let glyph = if lit { mark } else { Glyph::BLANK };
        self.store(digit, glyph, Glyph::ALL.without(mark));
    }

    pub(super) fn store(&mut self, digit: usize, glyph: Glyph, kept: Glyph) {
        for slot in 0..P::DIGIT_WIRING.slots {
            if !kept.touches(Glyph::slot(slot)) {
                let led = P::DIGIT_WIRING.led(digit, slot, self.orientation);
                let lit = glyph.touches(Glyph::slot(slot));
                self.switch(led, lit);
                for (_, tied) in P::DIGIT_WIRING.ties.iter().filter(|tie| tie.0 == led) {
                    self.switch(*tied, lit);
                }
            }
        }
    }

    /// The segments of `glyph` that have no LED on this digit.
    pub(super) fn unwired(&self, digit: usize, glyph: Glyph) -> Glyph {
        let wired = |slot| P::DIGIT_WIRING.led(digit, slot, self.orientation) != NO_LED;
        glyph.without(Self::slots_where(wired))
    }

    pub(super) fn read(ram: &[u8], digit: usize, seen: Orientation) -> Glyph {
        Self::slots_where(|slot| wiring::is_lit(ram, P::DIGIT_WIRING.led(digit, slot, seen)))
    }

    fn slots_where(test: impl Fn(usize) -> bool) -> Glyph {
        let slots = (0..P::DIGIT_WIRING.slots).filter(|slot| test(*slot));
        slots.fold(Glyph::BLANK, |glyph, slot| glyph | Glyph::slot(slot))
    }
}
