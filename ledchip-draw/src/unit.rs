//! A number with its unit, in the most exact form that fits.

use super::digit::{Pass, refuse};
use super::float::to_fixed;
use super::number::{self, Notation, Number};
use super::text::{self, Lettering};
use super::{Align, Divide, Flag, Float, Integer, Line, Numerals, Outcome, Style};

/// A unit, and the digits that it shares with its number.
pub struct WithUnit<'a> {
    /// The display.
    pub line: &'a mut dyn Line,
    /// Its digits that are drawn on.
    pub style: Style,
    /// For the number.
    pub numerals: Numerals,
    /// For the unit.
    pub lettering: Lettering<'a>,
    /// The unit in full.
    pub unit: &'a str,
}

impl WithUnit<'_> {
    /// Shows an integer whose last `decimals` digits stand after the point.
    pub fn fixed(&mut self, value: impl Integer, decimals: u8) -> Outcome {
        let (negative, magnitude) = value.split();
        self.most_exact(decimals, |shown| {
            let rounded = magnitude.round_off(decimals - shown);
            Some((negative && rounded != 0.into(), rounded))
        })
    }

    /// Shows a float with at most so many decimals.
    pub fn float(&mut self, value: impl Float, decimals: u8) -> Outcome {
        self.most_exact(decimals, |shown| to_fixed(value, shown))
    }

    /// Gives up the end of the unit first, then decimals, and last the unit's first character.
    /// `rounded_to` gives the sign and the magnitude for a count of decimals.
    fn most_exact<M: Divide>(
        &mut self,
        most_decimals: u8,
        rounded_to: impl Fn(u8) -> Option<(bool, M)>,
    ) -> Outcome {
        let most_decimals = most_decimals.min(self.style.width().try_into().unwrap_or(u8::MAX));
        for decimals in (0..=most_decimals).rev() {
            let Some(rounded) = rounded_to(decimals) else {
                continue;
            };
            let number = Number::new(rounded, Notation::Decimal, decimals);
            let mut form = Some(self.unit);
            while let Some(unit) = form {
                if let Some(outcome) = self.show_if_it_fits(&number, unit) {
                    return outcome;
                }
                form = shorten(unit);
            }
            if decimals == 0 {
                return self
                    .number(self.style, &number, Pass::Draw)
                    .and(Outcome::OVERFLOW);
            }
        }
        refuse(self.line, self.style, Outcome::OVERFLOW)
    }

    fn show_if_it_fits<M: Divide>(&mut self, number: &Number<M>, unit: &str) -> Option<Outcome> {
        let (style, unit_length) = (self.style, self.lettering.length(unit));
        let room = style.width().checked_sub(unit_length)?;
        let length = if style.has(Flag::ZeroPadded) {
            room
        } else {
            number.length().min(room)
        };
        let split = style.start_of_number(length + unit_length) + length;

        let before = if split < style.end() {
            style.for_text()
        } else {
            style
        };
        let before = before
            .with_digits(style.start()..split)
            .aligned(Align::Right);
        if self.number(before, number, Pass::Trial).misleads() {
            return None;
        }
        let after = style.with_digits(split..style.end()).aligned(Align::Left);
        let outcome = self.number(before, number, Pass::Draw);
        Some(outcome.and(text::text(self.line, after, self.lettering, unit)))
    }

    fn number<M: Divide>(&mut self, style: Style, number: &Number<M>, pass: Pass) -> Outcome {
        number::show(self.line, style, self.numerals, number, pass)
    }
}

/// A unit without the space before it, or else without its last character, if that leaves any.
fn shorten(unit: &str) -> Option<&str> {
    let mut characters = unit.chars();
    if unit.as_bytes().first() == Some(&b' ') {
        characters.next();
    } else {
        characters.next_back();
    }
    Some(characters.as_str()).filter(|rest| !rest.is_empty())
}
