//! Text on digits.

use core::iter;

use super::digit::{Pass, put};
use super::typesetter::Typesetter;
use super::{Font, Glyph, Line, Outcome, Style, Symbol};

/// Where the glyphs of a text come from.
#[derive(Clone, Copy)]
pub struct Lettering<'a> {
    /// The display's font.
    pub font: Font,
    /// They come before the font.
    pub own_glyphs: &'a [(char, Glyph)],
}

impl Lettering<'_> {
    /// How many digits a text takes.
    pub(super) fn length(self, text: &str) -> usize {
        length(self.own_glyphs, text.chars())
    }
}

pub(super) fn length(own_glyphs: &[(char, Glyph)], mut text: impl Iterator<Item = char>) -> usize {
    let mut typesetter = Typesetter::new(own_glyphs);
    iter::from_fn(|| typesetter.next(&mut text)).count()
}

/// Shows a text, and cuts it if it is too long.
#[inline(always)]
pub fn text(line: &mut dyn Line, style: Style, lettering: Lettering<'_>, text: &str) -> Outcome {
    show(
        line,
        style,
        lettering.font,
        lettering.own_glyphs,
        text,
        Pass::Draw,
    )
}

/// It takes a [`Lettering`] apart, so that the compiler sees if no glyphs are ever given.
#[inline]
pub(super) fn show(
    line: &mut dyn Line,
    style: Style,
    font: Font,
    own_glyphs: &[(char, Glyph)],
    text: &str,
    pass: Pass,
) -> Outcome {
    let first = style.start_of_text(|| length(own_glyphs, text.chars()));
    let (mut typesetter, mut text) = (Typesetter::new(own_glyphs), text.chars());
    let next = || typesetter.next(&mut text);
    symbols(line, style, font, first, next, pass).and(typesetter.outcome)
}

/// Shows the symbols that `next` gives from the digit `first` on, with blanks around them.
#[inline(always)]
pub(super) fn symbols(
    line: &mut dyn Line,
    style: Style,
    font: Font,
    first: usize,
    mut next: impl FnMut() -> Option<Symbol>,
    pass: Pass,
) -> Outcome {
    let (mut digit, mut outcome) = (style.start(), Outcome::OK);
    loop {
        let symbol = if digit < first { None } else { next() };
        if symbol.is_none() && digit >= style.end() {
            return outcome;
        }
        let symbol = symbol.unwrap_or(Symbol::BLANK);
        let glyph = font.glyph(line, digit, symbol);
        outcome = outcome.and(Outcome::NO_GLYPH.when(glyph.is_none()));
        if digit < style.end() {
            let glyph = glyph.unwrap_or(symbol.extra);
            outcome = outcome.and(put(line, style.for_text(), digit, glyph, pass));
            digit += 1;
        } else {
            outcome = outcome.and(Outcome::OVERFLOW);
        }
    }
}
