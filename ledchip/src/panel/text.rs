//! Text: characters to glyphs, with dots and colons folded into the digit before them.

use core::iter;

use super::{Board, Digits, Glyph, HasDigits, Outcome, Panel};

/// Turns characters into glyphs. It holds the last one back, as a mark may yet join it.
#[derive(Clone, Copy)]
pub(super) struct Typesetter<'a> {
    custom: &'a [(char, Glyph)],
    pending: Option<Glyph>,
    pub(super) outcome: Outcome,
}

impl<'a> Typesetter<'a> {
    pub(super) fn new(custom: &'a [(char, Glyph)]) -> Self {
        Self {
            custom,
            pending: None,
            outcome: Outcome::OK,
        }
    }

    /// Takes a character, and gives the glyph that this completes.
    pub(super) fn push<P: Board>(&mut self, character: char) -> Option<Glyph> {
        let shape = P::DIGIT_WIRING.shape;
        let custom = self.custom.iter().find(|(own, _)| *own == character);
        let glyph = match (custom, character) {
            (Some((_, glyph)), _) => shape.adapt(*glyph),
            // Line ends, zero-width spaces and joiners, variation selectors, and a BOM.
            (
                None,
                '\n' | '\r' | '\u{200B}'..='\u{200F}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}',
            ) => {
                return None;
            }
            // A combining accent belongs to the letter before it, which shows without it.
            (None, '\u{300}'..='\u{36F}') => {
                self.outcome = Outcome::NO_GLYPH;
                return None;
            }
            (None, '.') => return self.mark(Glyph::DOT, Glyph::MARKS),
            (None, ':') => return self.mark(Glyph::COLON, Glyph::COLON),
            (None, _) => shape.glyph(character).unwrap_or_else(|| {
                self.outcome = Outcome::NO_GLYPH;
                Glyph::BLANK
            }),
        };
        self.pending.replace(glyph)
    }

    /// Gives the glyph that was held back.
    pub(super) fn finish(&mut self) -> Option<Glyph> {
        self.pending.take()
    }

    /// The glyphs of a whole text.
    pub(super) fn glyphs<P: Board>(&mut self, text: &str) -> impl Iterator<Item = Glyph> {
        let mut characters = text.chars();
        iter::from_fn(move || {
            let complete = characters.find_map(|character| self.push::<P>(character));
            complete.or_else(|| self.finish())
        })
    }

    /// A mark joins the digit before it, unless that has a mark `in_the_way`.
    fn mark(&mut self, mark: Glyph, in_the_way: Glyph) -> Option<Glyph> {
        match &mut self.pending {
            Some(glyph) if !glyph.touches(in_the_way) => {
                *glyph |= mark;
                None
            }
            pending => pending.replace(mark),
        }
    }
}

impl<P: Board, B> Digits<'_, P, B> {
    /// Shows a text, as [`Panel::set_text`] does.
    pub fn set_text(&mut self, text: &str) -> Outcome {
        let mut typesetter = Typesetter::new(self.custom);
        let length = typesetter.glyphs::<P>(text).count();
        let placed = self.show_line(length, typesetter.glyphs::<P>(text));
        placed.and(typesetter.outcome)
    }
}

/// # Text
impl<P: Board, B> Panel<P, B> {
    /// Shows a text from the left, and blanks the digits after it.
    ///
    /// A `.` or `:` lights the mark after the digit before it, and takes no digit of its own. A
    /// text that is too long is cut, and a character with no glyph is a blank digit.
    pub fn set_text(&mut self, text: &str) -> Outcome
    where
        P: HasDigits,
    {
        self.digits(..).set_text(text)
    }
}
