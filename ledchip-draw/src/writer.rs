//! `write!`. Nothing else in drawing calls `core::fmt`.

use core::fmt;

use super::digit::{Pass, refuse};
use super::typesetter::Typesetter;
use super::{Font, Lettering, Line, Outcome, Style, Symbol, text};

/// A text that comes in pieces. `S` is an array of symbols.
pub struct Draft<'a, S: ?Sized = [Symbol]> {
    font: Font,
    typesetter: Typesetter<'a>,
    /// Counts on past the end of `symbols`.
    length: usize,
    symbols: S,
}

impl<'a, S> Draft<'a, S> {
    /// An empty draft, which keeps its symbols in `room`.
    #[inline(always)]
    pub fn new(lettering: Lettering<'a>, room: S) -> Self {
        Self {
            font: lettering.font,
            typesetter: Typesetter::new(lettering.own_glyphs),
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
    /// Adds a text at the end.
    pub fn push_str(&mut self, text: &str) {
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

/// Shows what `write!` makes of `arguments`.
pub fn format(
    line: &mut dyn Line,
    style: Style,
    draft: &mut Draft<'_>,
    arguments: fmt::Arguments<'_>,
) -> Outcome {
    match fmt::write(&mut Sink(draft), arguments) {
        Ok(()) => show_draft(line, style, draft),
        Err(fmt::Error) => refuse(line, style, Outcome::OVERFLOW),
    }
}

/// Shows a text that may hold a number, and so is shown in full or as dashes.
pub fn show_draft(line: &mut dyn Line, style: Style, draft: &mut Draft<'_>) -> Outcome {
    let last = draft.typesetter.finish();
    draft.append(last);
    let first = style.start_of_text(|| draft.length);
    let mut go_through = |pass| {
        let mut symbols = draft.symbols.iter().take(draft.length).copied();
        text::symbols(line, style, draft.font, first, || symbols.next(), pass)
    };
    let outcome = go_through(Pass::Trial)
        .and(draft.typesetter.outcome)
        .and(Outcome::OVERFLOW.when(draft.length > draft.symbols.len()));
    if outcome.misleads() {
        return refuse(line, style, outcome);
    }
    go_through(Pass::Draw);
    outcome
}
