//! Text: characters to glyphs, with dots and colons folded into the digit before them.

use core::iter;

use super::font::{SPACE, index_of};
use super::pen::Pass;
use super::{Align, Font, Glyph, Outcome, Pen, Shape};

/// What one digit of a text shows. It becomes a glyph once the digit, and so its font, is known.
#[derive(Clone, Copy, Debug)]
pub struct Symbol {
    /// A character's place in the fonts.
    character: u8,
    /// Marks, or a glyph of the user's own.
    extra: Glyph,
}

impl Symbol {
    /// A space.
    pub const BLANK: Self = Self::of_glyph(Glyph::BLANK);

    const fn of_glyph(extra: Glyph) -> Self {
        Self {
            character: SPACE,
            extra,
        }
    }
}

/// The outcome of leaving a character out, if it is one that takes no room.
#[inline]
pub(super) fn takes_no_room(character: char) -> Option<Outcome> {
    match character {
        // Line ends, zero-width spaces and joiners, variation selectors, and a BOM.
        '\n' | '\r' | '\u{200B}'..='\u{200F}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}' => {
            Some(Outcome::OK)
        }
        // A combining accent belongs to the letter before it, which shows without it.
        '\u{300}'..='\u{36F}' => Some(Outcome::NO_GLYPH),
        _ => None,
    }
}

/// Turns characters into symbols. It holds the last one back, as a mark may yet join it.
pub(super) struct Typesetter<'a> {
    pub font: Font,
    own_glyphs: &'a [(char, Glyph)],
    pending: Option<Symbol>,
    pub outcome: Outcome,
}

impl<'a> Typesetter<'a> {
    #[inline(always)]
    pub fn new(font: Font, own_glyphs: &'a [(char, Glyph)]) -> Self {
        Self {
            font,
            own_glyphs,
            pending: None,
            outcome: Outcome::OK,
        }
    }

    /// Takes a character, and gives the symbol that this completes.
    pub fn push(&mut self, character: char) -> Option<Symbol> {
        let own = self.own_glyphs.iter().find(|(own, _)| *own == character);
        let symbol = if let Some((_, glyph)) = own {
            Symbol::of_glyph(*glyph)
        } else if character == '.' || character == ':' {
            // A mark joins the digit before it, unless that has a mark in its way.
            let (mark, in_the_way) = match character {
                '.' => (Glyph::DOT, Glyph::MARKS),
                _ => (Glyph::COLON, Glyph::COLON),
            };
            match &mut self.pending {
                Some(symbol) if !symbol.extra.touches(in_the_way) => {
                    symbol.extra |= mark;
                    return None;
                }
                _ => Symbol::of_glyph(mark),
            }
        } else if let Some(outcome) = takes_no_room(character) {
            self.outcome = self.outcome.and(outcome);
            return None;
        } else {
            self.look_up(character).unwrap_or_else(|| {
                self.outcome = Outcome::NO_GLYPH;
                Symbol::BLANK
            })
        };
        self.pending.replace(symbol)
    }

    /// The symbol of a character, if any of the display's digits can show it.
    fn look_up(&self, character: char) -> Option<Symbol> {
        let character = index_of(character)?;
        let glyph = self.font.glyph(Shape::Fourteen, character)?;
        Some(Symbol {
            character,
            extra: glyph.within(Glyph::MARKS),
        })
    }

    /// Gives the symbol that was held back.
    pub fn finish(&mut self) -> Option<Symbol> {
        self.pending.take()
    }

    /// The symbols of a whole text.
    pub fn symbols(
        &mut self,
        mut characters: impl Iterator<Item = char>,
    ) -> impl Iterator<Item = Symbol> {
        self.pending = None;
        iter::from_fn(move || {
            let complete = characters.find_map(|character| self.push(character));
            complete.or_else(|| self.finish())
        })
    }
}

impl Pen<'_> {
    pub fn text(&mut self, font: Font, text: &str) -> Outcome {
        self.text_in(Pass::Draw, font, text)
    }

    pub(super) fn text_in(&mut self, pass: Pass, font: Font, text: &str) -> Outcome {
        let mut typesetter = Typesetter::new(font, self.style.glyphs);
        let length = typesetter.symbols(text.chars()).count();
        let first = self.style.first_digit(length, Align::Left);
        self.symbols(font, first, typesetter.symbols(text.chars()), pass)
            .and(typesetter.outcome)
            .and(Outcome::OVERFLOW.when(length > self.style.width()))
    }

    /// Shows symbols from the digit `first` on, with blanks around them.
    pub(super) fn symbols(
        &mut self,
        font: Font,
        first: usize,
        mut symbols: impl Iterator<Item = Symbol>,
        pass: Pass,
    ) -> Outcome {
        let mut outcome = Outcome::OK;
        for digit in self.style.digits() {
            let symbol = if digit < first { None } else { symbols.next() };
            let symbol = symbol.unwrap_or(Symbol::BLANK);
            outcome = outcome.and(self.put_symbol(font, digit, symbol, pass));
        }
        outcome
    }

    fn put_symbol(&mut self, font: Font, digit: usize, symbol: Symbol, pass: Pass) -> Outcome {
        let shape = self.line.shape_at(digit);
        let character = font.glyph(shape, symbol.character);
        let glyph = character.unwrap_or_default() | shape.adapt(symbol.extra);
        self.put(digit, glyph, Glyph::BLANK, pass)
            .and(Outcome::NO_GLYPH.when(character.is_none()))
    }
}
