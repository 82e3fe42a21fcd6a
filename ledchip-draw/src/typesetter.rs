//! Characters to symbols, with dots and colons folded into the digit before them.

use core::num::NonZeroU8;

use super::font::{SPACE, index_of};
use super::{Glyph, Outcome};

/// What one digit of a text shows. It becomes a glyph once the digit, and so its font, is known.
#[derive(Clone, Copy, Debug)]
pub struct Symbol {
    /// A character's place in the fonts, inverted. With no zero, an `Option` of a symbol fits in two
    /// registers; a larger one is moved by `memcpy`, which is 600 bytes on Cortex-M0.
    inverted_index: NonZeroU8,
    /// Marks, or a glyph of the user's own.
    pub(super) extra: Glyph,
}

/// A place that no font has.
const UNKNOWN: u8 = u8::MAX - 1;

impl Symbol {
    /// A space.
    pub const BLANK: Self = Self::new(SPACE, Glyph::BLANK);

    #[inline(always)]
    const fn new(index: u8, extra: Glyph) -> Self {
        let inverted_index = match NonZeroU8::new(!index) {
            Some(inverted) => inverted,
            None => NonZeroU8::MIN,
        };
        Self {
            inverted_index,
            extra,
        }
    }

    /// Its character's place in the fonts.
    #[inline(always)]
    pub(super) fn index(self) -> u8 {
        !self.inverted_index.get()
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
    own_glyphs: &'a [(char, Glyph)],
    pending: Option<Symbol>,
    pub outcome: Outcome,
}

impl<'a> Typesetter<'a> {
    #[inline(always)]
    pub fn new(own_glyphs: &'a [(char, Glyph)]) -> Self {
        Self {
            own_glyphs,
            pending: None,
            outcome: Outcome::OK,
        }
    }

    /// Takes a character, and gives the symbol that this completes.
    pub fn push(&mut self, character: char) -> Option<Symbol> {
        let own = self.own_glyphs.iter().find(|(own, _)| *own == character);
        let symbol = if let Some((_, glyph)) = own {
            Symbol::new(SPACE, *glyph)
        } else if character == '.' || character == ':' {
            // A mark joins the digit before it, unless that has a mark in its way.
            let mark = if character == '.' {
                Glyph::DOT
            } else {
                Glyph::COLON
            };
            match &mut self.pending {
                Some(symbol) if !symbol.extra.touches(mark | Glyph::COLON) => {
                    symbol.extra |= mark;
                    return None;
                }
                _ => Symbol::new(SPACE, mark),
            }
        } else if let Some(outcome) = takes_no_room(character) {
            self.outcome = self.outcome.and(outcome);
            return None;
        } else {
            // The dot of `!` is in the way of another.
            let dot = Glyph::DOT.when(character == '!');
            Symbol::new(index_of(character).unwrap_or(UNKNOWN), dot)
        };
        self.pending.replace(symbol)
    }

    /// Gives the symbol that was held back.
    #[inline(always)]
    pub fn finish(&mut self) -> Option<Symbol> {
        self.pending.take()
    }

    /// Takes characters until a symbol is complete.
    #[inline]
    pub fn next(&mut self, characters: &mut impl Iterator<Item = char>) -> Option<Symbol> {
        for character in characters {
            if let Some(symbol) = self.push(character) {
                return Some(symbol);
            }
        }
        self.finish()
    }
}
