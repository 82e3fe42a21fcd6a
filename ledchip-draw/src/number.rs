//! Numbers. Each is shown in full, or as dashes.

use super::digit::{Pass, put};
use super::float::to_fixed;
use super::font::{MINUS, NO_NUMERAL};
use super::line::has_led;
use super::{Divide, Flag, Float, Glyph, Integer, Line, Numerals, Outcome, Style};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Notation {
    Decimal,
    Hex,
    /// Decimal, with a colon before the last two digits, and one in place of the point.
    Time,
    /// It has none, as it is not finite or no time.
    Invalid,
}

/// A number's places count from 0 at its right.
#[derive(Clone, Copy)]
pub(super) struct Number<M> {
    magnitude: M,
    negative: bool,
    notation: Notation,
    decimals: u8,
}

impl<M: Divide> Number<M> {
    #[inline(always)]
    pub fn new((negative, magnitude): (bool, M), notation: Notation, decimals: u8) -> Self {
        Self {
            magnitude,
            negative,
            notation,
            decimals,
        }
    }

    #[inline(always)]
    fn radix(&self) -> u8 {
        if self.notation == Notation::Hex {
            16
        } else {
            10
        }
    }

    /// How many digits it needs, with its sign and the zero before its point.
    #[inline(always)]
    pub fn length(&self) -> usize {
        let (mut rest, mut length) = (self.magnitude, 0);
        while length <= usize::from(self.decimals) || rest != M::from(0) {
            rest.pop_digit(self.radix());
            length += 1;
        }
        length + usize::from(self.negative)
    }

    /// The mark after the digit at `place`.
    #[inline(always)]
    fn mark(&self, place: usize) -> Glyph {
        let is_point = place == usize::from(self.decimals);
        match self.notation {
            Notation::Time => Glyph::COLON.when(is_point || place == 2),
            _ => Glyph::DOT.when(is_point && place > 0),
        }
    }
}

/// Shows an integer with its last `decimals` digits after the point.
#[inline]
pub fn fixed(
    line: &mut dyn Line,
    style: Style,
    numerals: Numerals,
    value: impl Integer,
    decimals: u8,
) -> Outcome {
    let number = Number::new(value.split(), Notation::Decimal, decimals);
    show(line, style, numerals, &number, Pass::Draw)
}

/// Shows an integer in hexadecimal.
#[inline(always)]
pub fn hex(line: &mut dyn Line, style: Style, numerals: Numerals, value: impl Integer) -> Outcome {
    show(
        line,
        style,
        numerals,
        &Number::new(value.split(), Notation::Hex, 0),
        Pass::Draw,
    )
}

/// Shows a float, rounded to `decimals`.
pub fn float(
    line: &mut dyn Line,
    style: Style,
    numerals: Numerals,
    value: impl Float,
    decimals: u8,
) -> Outcome {
    let number = match to_fixed(value, decimals) {
        Some(fixed) => Number::new(fixed, Notation::Decimal, decimals),
        None => Number::new((false, 0), Notation::Invalid, 0),
    };
    show(line, style, numerals, &number, Pass::Draw)
}

/// Tries a number out, and unless `last_pass` is the trial, shows it or dashes.
///
/// Both passes and the dashes share one loop, which takes the least flash.
pub(super) fn show<M: Divide>(
    line: &mut dyn Line,
    style: Style,
    numerals: Numerals,
    number: &Number<M>,
    last_pass: Pass,
) -> Outcome {
    let length = number.length().max(match number.notation {
        _ if !style.has(Flag::ZeroPadded) => 0,
        Notation::Time => usize::from(number.decimals) + 2,
        _ => style.width(),
    });
    let fits = length <= style.width() && number.notation != Notation::Invalid;
    let mut last_digit = style.start_of_number(length) + length - 1;
    if style.has(Flag::ColonAsDot) && number.mark(number.decimals.into()) == Glyph::DOT {
        last_digit = move_to_a_point(line, style, last_digit, length, number.decimals.into());
    }

    let may_lack_leds = number.decimals > 0 || !style.has(Flag::WholeDigits);
    let mut pass = if may_lack_leds {
        Pass::Trial
    } else {
        last_pass
    };
    let mut outcome = Outcome::OVERFLOW.when(!fits);
    loop {
        let is_refused = outcome.misleads();
        let mut rest = number.magnitude;
        for digit in style.digits().rev() {
            // After the last digit, this wraps round to a place far past the number.
            let place = last_digit.wrapping_sub(digit);
            let (numeral, mark) = if is_refused || (number.negative && place == length - 1) {
                (MINUS, Glyph::BLANK)
            } else if place >= length {
                (NO_NUMERAL, Glyph::BLANK)
            } else {
                (rest.pop_digit(number.radix()), number.mark(place))
            };
            let glyph = numerals.glyph(line, digit, numeral) | mark;
            outcome = outcome.and(put(line, style, digit, glyph, pass).when(!is_refused));
        }
        if pass == last_pass {
            return outcome;
        }
        pass = Pass::Draw;
    }
}

/// Where a number must end for its point to fall on a dot or colon: at `aligned` if that serves, or
/// else as far to the right as does.
#[inline]
fn move_to_a_point(
    line: &mut dyn Line,
    style: Style,
    aligned: usize,
    length: usize,
    decimals: usize,
) -> usize {
    let mut best = aligned;
    for last_digit in style.start() + length - 1..style.end() {
        let digit = last_digit - decimals;
        if has_led(line, digit, Glyph::DOT) || has_led(line, digit, Glyph::COLON) {
            best = last_digit;
            if best == aligned {
                break;
            }
        }
    }
    best
}
