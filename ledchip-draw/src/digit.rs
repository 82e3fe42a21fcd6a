//! Puts a glyph on one digit. All drawing on digits ends here.

use super::line::{has_led, store};
use super::{Flag, Glyph, Line, Outcome, Style};

/// What must be shown whole or not at all is gone through twice.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Pass {
    /// Only finds out what the digits lack.
    Trial,
    Draw,
}

/// Shows a glyph on a digit, less what is hidden.
pub(super) fn put(
    line: &mut dyn Line,
    style: Style,
    digit: usize,
    glyph: Glyph,
    pass: Pass,
) -> Outcome {
    let (mut shown, mut colon, mut outcome) = (glyph, Glyph::COLON, Outcome::OK);

    // Where a digit has only the other mark, and that is free, it can stand in.
    let asked = glyph.within(Glyph::MARKS);
    let mut has = |mark| has_led(line, digit, mark);
    if asked == Glyph::COLON && !has(Glyph::COLON) && has(Glyph::DOT) {
        shown = glyph.without(Glyph::COLON) | Glyph::DOT;
        (colon, outcome) = (Glyph::DOT, Outcome::COLON_REPLACED);
    } else if style.has(Flag::ColonAsDot)
        && asked == Glyph::DOT
        && !has(Glyph::DOT)
        && has(Glyph::COLON)
    {
        shown = glyph.without(Glyph::DOT) | Glyph::COLON;
        (colon, outcome) = (Glyph::BLANK, Outcome::DOT_REPLACED);
    }

    let marks = Glyph::MARKS.when(style.has(Flag::KeepMarks));
    let is_at_border = style.has(Flag::KeepLastColon) && digit + 1 == style.end();
    let kept = (marks | Glyph::COLON.when(is_at_border)).without(shown)
        | Glyph::ALL.when(pass == Pass::Trial);
    let hidden = Glyph::ALL.without(marks).when(style.has(Flag::Hidden))
        | colon.when(style.has(Flag::ColonHidden));
    let wired = store(line, digit, shown.without(hidden), kept);
    outcome.and(Outcome::lacking(shown.without(wired)))
}

/// Shows dashes in place of something that would be misread.
#[inline]
pub(super) fn refuse(line: &mut dyn Line, style: Style, cause: Outcome) -> Outcome {
    for digit in style.digits() {
        let dash = line.shape_at(digit).adapt(Glyph::G);
        put(line, style, digit, dash, Pass::Draw);
    }
    cause
}

/// Shows one glyph per digit, placed and cut like a text.
#[inline]
pub fn glyphs(line: &mut dyn Line, style: Style, glyphs: &[Glyph]) -> Outcome {
    let style = style.for_text();
    let first = style.start_of_text(|| glyphs.len());
    let mut outcome = Outcome::OVERFLOW.when(glyphs.len() > style.width());
    for digit in style.digits() {
        let glyph = glyphs.get(digit.wrapping_sub(first)).copied();
        let glyph = line.shape_at(digit).adapt(glyph.unwrap_or_default());
        outcome = outcome.and(put(line, style, digit, glyph, Pass::Draw));
    }
    outcome
}
