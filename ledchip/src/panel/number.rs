//! Numbers. Each is shown in full, or as dashes.

use super::float::{self, Float};
use super::font::Shape;
use super::magnitude::{Integer, sealed::Magnitude};
use super::{Align, Board, Digits, Glyph, HasDigits, Outcome, Panel};

#[derive(Clone, Copy)]
enum Radix {
    Decimal,
    Hex,
}

#[derive(Clone, Copy)]
struct Number<M> {
    negative: bool,
    magnitude: M,
    radix: Radix,
    decimals: usize,
}

impl<M: Magnitude> Number<M> {
    fn new((negative, magnitude): (bool, M), radix: Radix, decimals: u8) -> Self {
        Self {
            negative,
            magnitude,
            radix,
            decimals: decimals.into(),
        }
    }

    fn pop(&mut self) -> u8 {
        match self.radix {
            Radix::Decimal => self.magnitude.pop_decimal(),
            Radix::Hex => self.magnitude.pop_hex(),
        }
    }

    /// How many digits it needs, with its sign and the zero before its point.
    fn length(mut self) -> usize {
        let mut length = 0;
        while length <= self.decimals || self.magnitude != M::default() {
            self.pop();
            length += 1;
        }
        length + usize::from(self.negative)
    }

    /// Takes off the glyph at `place`, counted from 0 at the right, of `length` places.
    #[inline(always)]
    fn pop_glyph(&mut self, shape: Shape, place: usize, length: usize) -> Glyph {
        if place >= length {
            Glyph::BLANK
        } else if self.negative && place + 1 == length {
            shape.minus()
        } else if place == self.decimals && place > 0 {
            shape.numeral(self.pop()) | Glyph::DOT
        } else {
            shape.numeral(self.pop())
        }
    }
}

impl<P: Board, B> Digits<'_, P, B> {
    /// Shows an integer, as [`Panel::set_int`] does.
    pub fn set_int(&mut self, value: impl Integer) -> Outcome {
        self.show_number(Number::new(value.split(), Radix::Decimal, 0))
    }

    /// Shows an integer in hexadecimal, as [`Panel::set_hex`] does.
    pub fn set_hex(&mut self, value: impl Integer) -> Outcome {
        self.show_number(Number::new(value.split(), Radix::Hex, 0))
    }

    /// Shows a fixed-point number, as [`Panel::set_fixed`] does.
    pub fn set_fixed(&mut self, value: impl Integer, decimals: u8) -> Outcome {
        self.show_number(Number::new(value.split(), Radix::Decimal, decimals))
    }

    /// Shows a float, as [`Panel::set_float`] does.
    pub fn set_float(&mut self, value: impl Float, decimals: u8) -> Outcome {
        match float::to_fixed(value, decimals) {
            Some(fixed) => self.show_number(Number::new(fixed, Radix::Decimal, decimals)),
            None => self.refuse(Outcome::OVERFLOW),
        }
    }

    fn show_number<M: Magnitude>(&mut self, mut number: Number<M>) -> Outcome {
        let needed = number.length();
        let mut outcome = Outcome::OVERFLOW.when(needed > self.width());
        let length = if self.zero_padded {
            self.width()
        } else {
            needed
        };
        let end = self.first_digit(length, Align::Right) + length;
        // From `end` on, the place wraps round to one far past the number.
        let glyph_at = |number: &mut Number<M>, digit: usize| {
            number.pop_glyph(Self::SHAPE, end.wrapping_sub(digit + 1), length)
        };
        // Complete digits can show any integer, and then the compiler drops this trial.
        if outcome.is_ok() && (!P::DIGIT_WIRING.complete || number.decimals > 0) {
            let mut trial = number;
            outcome = self.try_from_right(|digit| glyph_at(&mut trial, digit));
        }
        // Dashes share this loop, which takes less flash than a call of `refuse`.
        for digit in (self.start..self.end).rev() {
            let glyph = if outcome.is_ok() {
                glyph_at(&mut number, digit)
            } else {
                Self::SHAPE.minus()
            };
            self.store_numeral(digit, glyph);
        }
        outcome
    }

    /// What the board lacks for these glyphs, asked for from the last digit to the first.
    pub(super) fn try_from_right(&self, mut glyph_at: impl FnMut(usize) -> Glyph) -> Outcome {
        let digits = (self.start..self.end).rev();
        let unwired = digits.map(|digit| self.panel.unwired(digit, glyph_at(digit)));
        Outcome::lacking(unwired.fold(Glyph::BLANK, Glyph::with))
    }

    /// Shows dashes in place of something that would be misread.
    pub(super) fn refuse(&mut self, cause: Outcome) -> Outcome {
        for digit in self.start..self.end {
            self.store_numeral(digit, Self::SHAPE.minus());
        }
        cause
    }

    /// A colon between these digits and the next is no part of a number, so it stays as it is.
    pub(super) fn store_numeral(&mut self, digit: usize, glyph: Glyph) {
        let on_border = digit + 1 == self.end && self.end < P::DIGIT_WIRING.count;
        let kept = if on_border {
            Glyph::COLON
        } else {
            Glyph::BLANK
        };
        self.store(digit, glyph, kept);
    }
}

/// # Numbers
impl<P: Board, B> Panel<P, B> {
    /// Shows an integer that ends at the right. One that does not fit shows as dashes.
    pub fn set_int(&mut self, value: impl Integer) -> Outcome
    where
        P: HasDigits,
    {
        self.digits(..).set_int(value)
    }

    /// Shows an integer in hexadecimal, or dashes. A negative one has a minus, as in `-1F`.
    pub fn set_hex(&mut self, value: impl Integer) -> Outcome
    where
        P: HasDigits,
    {
        self.digits(..).set_hex(value)
    }

    /// Shows `value` with its last `decimals` digits after the point: `(-5, 2)` is `-0.05`.
    ///
    /// It shows as dashes if it does not fit, or if the board has no dot at that place.
    pub fn set_fixed(&mut self, value: impl Integer, decimals: u8) -> Outcome
    where
        P: HasDigits,
    {
        self.digits(..).set_fixed(value, decimals)
    }

    /// Shows a float with `decimals` digits after the point, rounded as `format!` rounds it.
    ///
    /// What rounds to zero has no minus. It shows as dashes if it is not finite, if it does not
    /// fit, or if the board has no dot at that place.
    pub fn set_float(&mut self, value: impl Float, decimals: u8) -> Outcome
    where
        P: HasDigits,
    {
        self.digits(..).set_float(value, decimals)
    }
}
