//! Clock times.

use super::magnitude::sealed::Magnitude;
use super::{Align, Board, Digits, Glyph, HasDigits, Outcome, Panel};

impl<P: Board, B> Digits<'_, P, B> {
    /// Shows hours and minutes, as [`Panel::set_time`] does.
    pub fn set_time(&mut self, hours: u8, minutes: u8) -> Outcome {
        self.show_time(hours, &[minutes])
    }

    /// Shows hours, minutes and seconds, as [`Panel::set_time_with_seconds`] does.
    pub fn set_time_with_seconds(&mut self, hours: u8, minutes: u8, seconds: u8) -> Outcome {
        self.show_time(hours, &[minutes, seconds])
    }

    fn show_time(&mut self, hours: u8, sixtieths: &[u8]) -> Outcome {
        let hour_digits = match hours {
            0..10 if !self.zero_padded => 1,
            0..100 => 2,
            100.. => 3,
        };
        let length = hour_digits + 2 * sixtieths.len();
        if length > self.width() || sixtieths.iter().any(|field| *field > 59) {
            return self.refuse(Outcome::OVERFLOW);
        }
        let last = self.first_digit(length, Align::Right) + length - 1;
        let append = |all: u32, field: &u8| all * 100 + u32::from(*field);
        let numerals = sixtieths.iter().fold(hours.into(), append);
        let glyph_at = |numerals: &mut u32, digit| {
            let place = last.wrapping_sub(digit);
            if place >= length {
                Glyph::BLANK
            } else if place > 0 && place % 2 == 0 && place <= 2 * sixtieths.len() {
                Self::SHAPE.numeral(numerals.pop_decimal()) | Glyph::COLON
            } else {
                Self::SHAPE.numeral(numerals.pop_decimal())
            }
        };

        let mut rest = numerals;
        let outcome = self.try_from_right(|digit| glyph_at(&mut rest, digit));
        if outcome.lacks_segment() {
            return self.refuse(outcome);
        }
        let mut rest = numerals;
        for digit in (self.start..self.end).rev() {
            let mut glyph = glyph_at(&mut rest, digit);
            if self.colon_visible && self.panel.unwired(digit, glyph) == Glyph::COLON {
                glyph |= Glyph::DOT;
            }
            self.store_numeral(digit, glyph);
        }
        outcome
    }
}

/// # Clock times
impl<P: Board, B> Panel<P, B> {
    /// Shows a time that ends at the right, as `9:05`. It serves for minutes and seconds too.
    ///
    /// Where the board has no colon, the outcome says so, and the dot stands in if there is one. A
    /// time that does not fit, or has more than 59 minutes, shows as dashes.
    pub fn set_time(&mut self, hours: u8, minutes: u8) -> Outcome
    where
        P: HasDigits,
    {
        self.digits(..).set_time(hours, minutes)
    }

    /// Shows a time as `9:05:00`, by the rules of [`set_time`](Self::set_time).
    pub fn set_time_with_seconds(&mut self, hours: u8, minutes: u8, seconds: u8) -> Outcome
    where
        P: HasDigits,
    {
        (self.digits(..)).set_time_with_seconds(hours, minutes, seconds)
    }
}
