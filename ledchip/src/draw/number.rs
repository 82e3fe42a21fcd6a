//! Numbers. Each is shown in full, or as dashes.

use super::font::{MINUS, NO_NUMERAL};
use super::pen::Pass;
use super::{Align, Divide, Float, Glyph, Integer, Outcome, Pen, float};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Notation {
    Decimal,
    Hex,
    /// Decimal, with a colon before the last two digits, and one in place of the point.
    Time,
}

/// A number's places count from 0 at its right.
#[derive(Clone, Copy)]
pub(super) struct Number<M> {
    pub magnitude: M,
    pub negative: bool,
    pub notation: Notation,
    pub decimals: u8,
}

impl<M: Divide> Number<M> {
    pub fn new((negative, magnitude): (bool, M), notation: Notation, decimals: u8) -> Self {
        Self {
            magnitude,
            negative,
            notation,
            decimals,
        }
    }

    fn radix(&self) -> u8 {
        if self.notation == Notation::Hex {
            16
        } else {
            10
        }
    }

    /// How many digits it needs, with its sign and the zero before its point.
    pub fn length(&self) -> usize {
        let (mut rest, mut length) = (self.magnitude, 0);
        while length <= self.decimals.into() || rest != 0.into() {
            rest.pop_digit(self.radix());
            length += 1;
        }
        length + usize::from(self.negative)
    }

    /// The mark after the digit at `place`.
    fn mark(&self, place: usize) -> Glyph {
        let is_point = place == self.decimals.into();
        match self.notation {
            Notation::Time => Glyph::COLON.when(is_point || place == 2),
            _ => Glyph::DOT.when(is_point && place > 0),
        }
    }
}

impl Pen<'_> {
    /// Shows an integer with its last `decimals` digits after the point.
    pub fn fixed(&mut self, value: impl Integer, decimals: u8) -> Outcome {
        let number = Number::new(value.split(), Notation::Decimal, decimals);
        self.number(&number, Pass::Draw)
    }

    pub fn hex(&mut self, value: impl Integer) -> Outcome {
        self.number(&Number::new(value.split(), Notation::Hex, 0), Pass::Draw)
    }

    pub fn float(&mut self, value: impl Float, decimals: u8) -> Outcome {
        match float::to_fixed(value, decimals) {
            Some(fixed) => {
                self.number(&Number::new(fixed, Notation::Decimal, decimals), Pass::Draw)
            }
            None => self.refuse(Outcome::OVERFLOW),
        }
    }

    /// Tries a number out, and unless `last_pass` is the trial, shows it or dashes.
    ///
    /// Both passes and the dashes share one loop, which takes the least flash.
    pub(super) fn number<M: Divide>(&mut self, number: &Number<M>, last_pass: Pass) -> Outcome {
        let style = self.style;
        let length = number.length().max(match number.notation {
            _ if !style.zero_padded => 0,
            Notation::Time => usize::from(number.decimals) + 2,
            _ => style.width(),
        });
        let mut outcome = Outcome::OVERFLOW.when(length > style.width());
        let mut last_digit = style.first_digit(length, Align::Right) + length - 1;
        if style.colon_as_dot && number.mark(number.decimals.into()) == Glyph::DOT {
            last_digit = self.move_to_a_point(last_digit, length, number.decimals.into());
        }

        let mut pass = Pass::Trial;
        loop {
            let is_refused = outcome.misleads();
            let mut rest = number.magnitude;
            for digit in style.digits().rev() {
                // After the last digit, this wraps round to a place far past the number.
                let place = last_digit.wrapping_sub(digit);
                let (numeral, mark) = if is_refused {
                    (MINUS, Glyph::BLANK)
                } else if place >= length {
                    (NO_NUMERAL, Glyph::BLANK)
                } else if number.negative && place + 1 == length {
                    (MINUS, Glyph::BLANK)
                } else {
                    (rest.pop_digit(number.radix()), number.mark(place))
                };
                let lacking = self.put_numeral(digit, numeral, mark, pass);
                outcome = outcome.and(lacking.when(!is_refused));
            }
            if pass == last_pass {
                return outcome;
            }
            pass = Pass::Draw;
        }
    }

    /// Where a number must end for its point to fall on a dot or colon: at `aligned` if that
    /// serves, or else as far to the right as does.
    #[inline]
    fn move_to_a_point(&self, aligned: usize, length: usize, decimals: usize) -> usize {
        let mut best = aligned;
        for last_digit in self.style.start + length - 1..self.style.end {
            if self
                .line
                .wired_at(last_digit - decimals)
                .touches(Glyph::MARKS)
            {
                best = last_digit;
                if best == aligned {
                    break;
                }
            }
        }
        best
    }
}
