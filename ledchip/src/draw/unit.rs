//! A number with its unit, in the most exact form that fits.

use super::number::{Notation, Number};
use super::pen::Pass;
use super::text::Typesetter;
use super::{Align, Divide, Float, Font, Integer, Outcome, Pen, Style, float};

impl Pen<'_> {
    pub fn fixed_with_unit(
        &mut self,
        font: Font,
        value: impl Integer,
        decimals: u8,
        unit: &str,
    ) -> Outcome {
        let (negative, magnitude) = value.split();
        self.most_exact(font, decimals, unit, |shown| {
            let rounded = magnitude.round_off(decimals - shown);
            Some((negative && rounded != 0.into(), rounded))
        })
    }

    pub fn float_with_unit(
        &mut self,
        font: Font,
        value: impl Float,
        decimals: u8,
        unit: &str,
    ) -> Outcome {
        self.most_exact(font, decimals, unit, |shown| float::to_fixed(value, shown))
    }

    /// Gives up the end of the unit first, then decimals, and last the unit's first character.
    /// `rounded_to` gives the sign and the magnitude for a count of decimals.
    fn most_exact<M: Divide>(
        &mut self,
        font: Font,
        most_decimals: u8,
        unit: &str,
        rounded_to: impl Fn(u8) -> Option<(bool, M)>,
    ) -> Outcome {
        let number = |decimals| {
            Some(Number::new(
                rounded_to(decimals)?,
                Notation::Decimal,
                decimals,
            ))
        };
        let mut typesetter = Typesetter::new(font, self.style.glyphs);
        let whole = typesetter.symbols(unit.chars()).count();
        // A space before the unit is the first thing to go.
        let has_space = unit.as_bytes().first() == Some(&b' ');
        let shortest = whole.min(1 + usize::from(has_space));
        let most_decimals = most_decimals.min(self.style.width().try_into().unwrap_or(u8::MAX));

        for number in (0..=most_decimals).rev().filter_map(number) {
            let (mut skipped, mut end) = (0, whole);
            while end >= shortest {
                let symbols = end - skipped;
                if let Some(split) = self.try_before_unit(&number, symbols) {
                    let shown = self.number_until(split, &number, Pass::Draw);
                    let unit = typesetter.symbols(unit.chars()).skip(skipped).take(symbols);
                    let style = &Style {
                        start: split,
                        ..*self.style
                    };
                    let line = &mut *self.line;
                    let placed = Pen { line, style }.symbols(font, split, unit, Pass::Draw);
                    return shown.and(placed).and(typesetter.outcome);
                }
                match end.checked_sub(1) {
                    _ if has_space && skipped == 0 => skipped = 1,
                    Some(shorter) => end = shorter,
                    None => break,
                }
            }
        }
        match number(0) {
            Some(number) => self.number(&number, Pass::Draw).and(Outcome::OVERFLOW),
            None => self.refuse(Outcome::OVERFLOW),
        }
    }

    /// The digit at which a unit of this length begins, if the number can be shown before it.
    fn try_before_unit<M: Divide>(&mut self, number: &Number<M>, unit: usize) -> Option<usize> {
        let room = self.style.width().checked_sub(unit)?;
        let length = if self.style.zero_padded {
            room
        } else {
            number.length().min(room)
        };
        let split = self.style.first_digit(length + unit, Align::Right) + length;
        let outcome = self.number_until(split, number, Pass::Trial);
        (!outcome.misleads()).then_some(split)
    }

    fn number_until<M: Divide>(&mut self, end: usize, number: &Number<M>, pass: Pass) -> Outcome {
        let style = &Style {
            end,
            has_neighbour: self.style.has_neighbour && end == self.style.end,
            align: None,
            ..*self.style
        };
        let line = &mut *self.line;
        Pen { line, style }.number(number, pass)
    }
}
