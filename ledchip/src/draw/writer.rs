//! `write!`. Nothing else in drawing calls `core::fmt`.

use core::fmt;

use super::pen::Pass;
use super::text::Typesetter;
use super::{Align, Font, Outcome, Pen, Style, Symbol};

/// A text that comes in pieces. `S` is an array of symbols.
pub struct Draft<'a, S: ?Sized = [Symbol]> {
    typesetter: Typesetter<'a>,
    /// Counts on past the end of `symbols`.
    length: usize,
    symbols: S,
}

impl<'a, S> Draft<'a, S> {
    pub(crate) fn new(font: Font, style: &Style<'a>, room: S) -> Self {
        Self {
            typesetter: Typesetter::new(font, style.glyphs),
            length: 0,
            symbols: room,
        }
    }
}

/// An array of symbols.
pub trait Symbols: Sized {
    /// The coercion to a slice, which only a known array type allows.
    fn forget_size<'a, 'b>(draft: &'a mut Draft<'b, Self>) -> &'a mut Draft<'b>;
}

impl<const N: usize> Symbols for [Symbol; N] {
    fn forget_size<'a, 'b>(draft: &'a mut Draft<'b, Self>) -> &'a mut Draft<'b> {
        draft
    }
}

impl Draft<'_> {
    pub(crate) fn push_str(&mut self, text: &str) {
        for character in text.chars() {
            let complete = self.typesetter.push(character);
            self.append(complete);
        }
    }

    fn append(&mut self, symbol: Option<Symbol>) {
        let Some(symbol) = symbol else { return };
        if let Some(place) = self.symbols.get_mut(self.length) {
            *place = symbol;
        }
        self.length = self.length.saturating_add(1);
    }
}

/// Gives a draft the known size that [`fmt::write`] needs.
struct Sink<'a, 'b>(&'a mut Draft<'b>);

impl fmt::Write for Sink<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.push_str(text);
        Ok(())
    }
}

impl Pen<'_> {
    pub fn format(&mut self, draft: &mut Draft<'_>, arguments: fmt::Arguments<'_>) -> Outcome {
        match fmt::write(&mut Sink(draft), arguments) {
            Ok(()) => self.draft(draft),
            Err(fmt::Error) => self.refuse(Outcome::OVERFLOW),
        }
    }

    /// Shows a text that may hold a number, and so is shown in full or as dashes.
    pub fn draft(&mut self, draft: &mut Draft<'_>) -> Outcome {
        let last = draft.typesetter.finish();
        draft.append(last);
        let Typesetter { font, outcome, .. } = draft.typesetter;
        let symbols = draft.symbols.get(..draft.length);
        let Some(symbols) = symbols.filter(|_| draft.length <= self.style.width()) else {
            return self.refuse(outcome.and(Outcome::OVERFLOW));
        };
        let first = self.style.first_digit(symbols.len(), Align::Left);
        let outcome = outcome.and(self.symbols(font, first, symbols.iter().copied(), Pass::Trial));
        if outcome.misleads() {
            return self.refuse(outcome);
        }
        self.symbols(font, first, symbols.iter().copied(), Pass::Draw);
        outcome
    }
}
