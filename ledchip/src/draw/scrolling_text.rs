//! Text that scrolls across digits.

use super::pen::Pass;
use super::text::Typesetter;
use super::{Align, Font, Glyph, Outcome, Pen, Scroll};

impl Pen<'_> {
    pub fn scroll(
        &mut self,
        font: Font,
        scroll: &mut Scroll<impl AsRef<str>>,
        now_ms: u32,
    ) -> Outcome {
        let width = self.style.width();
        let unplaced = self.unplaced_marks(font, scroll.text());
        let own_glyphs = self.style.glyphs;
        // With its dot left out, 21.5 would read as 215. So a sign with a digit of its own stands in.
        let stand_in = |character| match character {
            _ if own_glyphs.iter().any(|(own, _)| *own == character) => None,
            '.' if unplaced.has(Outcome::NO_DOT) => Some(('_', Outcome::DOT_REPLACED)),
            ':' if unplaced.has(Outcome::NO_COLON) => Some(('=', Outcome::COLON_REPLACED)),
            _ => None,
        };
        let spell = |character| stand_in(character).map_or(character, |(sign, _)| sign);
        let replaced = scroll.text().chars().filter_map(stand_in);
        let replaced = replaced.fold(Outcome::OK, |all, (_, outcome)| all.and(outcome));

        let mut typesetter = Typesetter::new(font, own_glyphs);
        let length = typesetter
            .symbols(scroll.text().chars().map(&spell))
            .count();
        let window = scroll.advance(now_ms, length, width);
        let first = self.style.first_digit(length, Align::Left) + window.blanks;
        let symbols = typesetter.symbols(scroll.text().chars().map(&spell));
        self.symbols(font, first, symbols.skip(window.skipped), Pass::Draw)
            .and(typesetter.outcome)
            .and(replaced)
    }

    /// Which marks cannot be shown wherever the text takes them.
    fn unplaced_marks(&mut self, font: Font, text: &str) -> Outcome {
        let standing = self.text_in(Pass::Trial, font, text);
        if !standing.has(
            Outcome::OVERFLOW
                .and(Outcome::NO_DOT)
                .and(Outcome::NO_COLON),
        ) {
            return Outcome::OK;
        }
        // A mark after the last digit parts no two digits, so it counts only if there is no other.
        let gaps = self.style.width().saturating_sub(1).max(1);
        let mut unplaced = Outcome::OK;
        for digit in self.style.digits().take(gaps) {
            unplaced = unplaced
                .and(self.put(digit, Glyph::DOT, Glyph::BLANK, Pass::Trial))
                .and(self.put(digit, Glyph::COLON, Glyph::BLANK, Pass::Trial));
        }
        unplaced
    }
}
