//! Turning a panel over, with what it shows.

use super::{Board, Glyph, Outcome, Panel, wiring};

/// Which way up a board is mounted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Orientation {
    /// As its description has it.
    #[default]
    Upright,
    /// Turned by 180 degrees.
    UpsideDown,
}

/// # Mounting
impl<P: Board, B> Panel<P, B> {
    /// Which way up the board is mounted.
    pub fn orientation(&self) -> Orientation {
        self.orientation
    }

    /// Says which way up the board is mounted, and turns the digits and pixels that it shows.
    /// Icons, LEDs, bars and keys stay as they are.
    ///
    /// Upside down, a dot or colon lights between the same two digits as upright, so the last
    /// digit has none. If a segment, or a dot between two digits, has no LED once it is turned,
    /// the digits show dashes.
    pub fn set_orientation(&mut self, orientation: Orientation) -> Outcome {
        let before = core::mem::replace(&mut self.orientation, orientation);
        if before == orientation {
            return Outcome::OK;
        }
        let ram = *self.driver.ram();
        let ram = ram.as_ref();
        self.store_pixels(|x, y| wiring::is_lit(ram, P::MATRIX_WIRING.led(x, y, before)));

        let Some(last) = Self::DIGITS.checked_sub(1) else {
            return Outcome::OK;
        };
        let glyph_at = |digit| Self::read(ram, digit, before);
        let unwired_at = |digit| self.unwired(digit, glyph_at(digit));
        let inner = (0..last).fold(Glyph::BLANK, |all, digit| all | unwired_at(digit));
        let outer = unwired_at(last);
        let misleading = inner.without(Glyph::COLON) | outer.without(Glyph::MARKS);
        for digit in 0..=last {
            let glyph = match misleading {
                Glyph::BLANK => glyph_at(digit),
                _ => P::DIGIT_WIRING.shape.minus(),
            };
            self.store(digit, glyph, Glyph::BLANK);
        }
        if orientation == Orientation::UpsideDown {
            // The marks that now come before the first digit belong to no digit.
            self.orientation = Orientation::Upright;
            self.store(last, Glyph::BLANK, Glyph::ALL.without(Glyph::MARKS));
            self.orientation = orientation;
        }
        Outcome::lacking(inner | outer)
    }
}
