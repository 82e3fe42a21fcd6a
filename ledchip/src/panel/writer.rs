//! `write!`. Nothing else in a panel calls `core::fmt`.

use core::fmt;

use super::text::Typesetter;
use super::{Align, Board, Digits, Glyph, HasDigits, Outcome, Panel};

/// Collects a text piece by piece through [`fmt::Write`], until [`show`](Self::show).
///
/// It comes from [`Digits::writer`]. For a single `write!`, write to the panel itself.
#[must_use = "nothing is shown until `show` is called"]
pub struct Writer<'a, P: HasDigits, B> {
    digits: Digits<'a, P, B>,
    line: Line<'a, P>,
}

impl<P: HasDigits, B> Writer<'_, P, B> {
    /// Shows what was written, by the rules of [`Panel::write_fmt`].
    pub fn show(mut self) -> Outcome {
        self.line.show_on(&mut self.digits)
    }
}

impl<P: HasDigits, B> fmt::Write for Writer<'_, P, B> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.line.write_str(text)
    }
}

impl<P: HasDigits, B> fmt::Debug for Writer<'_, P, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Writer")
            .field("digits", &self.digits)
            .finish_non_exhaustive()
    }
}

struct Line<'a, P: HasDigits> {
    typesetter: Typesetter<'a>,
    glyphs: P::Line,
    /// Counts on past the end of `glyphs`.
    length: usize,
}

impl<'a, P: HasDigits> Line<'a, P> {
    fn new(custom: &'a [(char, Glyph)]) -> Self {
        Self {
            typesetter: Typesetter::new(custom),
            glyphs: P::BLANK_LINE,
            length: 0,
        }
    }

    fn append(&mut self, glyph: Option<Glyph>) {
        let Some(glyph) = glyph else { return };
        if let Some(place) = self.glyphs.as_mut().get_mut(self.length) {
            *place = glyph;
        }
        self.length = self.length.saturating_add(1);
    }

    fn show_on<B>(&mut self, digits: &mut Digits<'_, P, B>) -> Outcome {
        let last = self.typesetter.finish();
        self.append(last);
        let outcome = self.typesetter.outcome;
        if self.length > digits.width() {
            return digits.refuse(outcome.and(Outcome::OVERFLOW));
        }
        let first = digits.first_digit(self.length, Align::Left);
        let glyphs = self.glyphs.as_ref().iter().copied();
        let unwired = (glyphs.clone().zip(first..)).fold(Glyph::BLANK, |all, (glyph, digit)| {
            all | digits.panel.unwired(digit, glyph)
        });
        if unwired.without(Glyph::COLON) != Glyph::BLANK {
            return digits.refuse(outcome.and(Outcome::lacking(unwired)));
        }
        outcome.and(digits.show_from(first, glyphs))
    }
}

impl<P: HasDigits> fmt::Write for Line<'_, P> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for character in text.chars() {
            let complete = self.typesetter.push::<P>(character);
            self.append(complete);
        }
        Ok(())
    }
}

impl<'a, P: HasDigits, B> Digits<'a, P, B> {
    /// Makes `write!(panel.digits(..), …)` work, as [`Panel::write_fmt`] does.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Outcome {
        let mut line = Line::<P>::new(self.custom);
        match fmt::write(&mut line, arguments) {
            Ok(()) => line.show_on(self),
            Err(fmt::Error) => self.refuse(Outcome::OVERFLOW),
        }
    }

    /// Starts a text that is written in several pieces, or by code that wants a [`fmt::Write`].
    pub fn writer(self) -> Writer<'a, P, B> {
        Writer {
            line: Line::new(self.custom),
            digits: self,
        }
    }
}

/// # `write!`
impl<P: Board, B> Panel<P, B> {
    /// Makes `write!(panel, "{}°C", degrees)` work. Each `write!` replaces the whole text.
    ///
    /// It is set like a text. But it may hold a number, so it is never cut: if it is too long, or
    /// a dot or segment has no LED, it shows as dashes.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Outcome
    where
        P: HasDigits,
    {
        self.digits(..).write_fmt(arguments)
    }
}
