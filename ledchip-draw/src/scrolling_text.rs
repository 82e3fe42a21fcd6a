//! Text that scrolls across digits.

use super::digit::{Pass, put};
use super::typesetter::Typesetter;
use super::{Glyph, Lettering, Line, Outcome, Scroll, Style, text};

/// Shows a text as far as it has scrolled by `now_ms`.
pub fn scroll(
    line: &mut dyn Line,
    style: Style,
    Lettering { font, own_glyphs }: Lettering<'_>,
    scroll: &mut Scroll<impl AsRef<str>>,
    now_ms: u32,
) -> Outcome {
    let standing = text::show(line, style, font, own_glyphs, scroll.text(), Pass::Trial);
    let can_stand = !standing.misleads() && !standing.has(Outcome::NO_COLON);
    let style = if can_stand {
        style
    } else {
        without_partial_digits(line, style)
    };
    let unplaced = marks_with_gaps(line, style).when(!can_stand);

    // With its dot left out, 21.5 would read as 215. So a sign with a digit of its own stands in.
    let stand_in = |character| match character {
        _ if own_glyphs.iter().any(|(own, _)| *own == character) => None,
        '.' if unplaced.has(Outcome::NO_DOT) => Some(('_', Outcome::DOT_REPLACED)),
        ':' if unplaced.has(Outcome::NO_COLON) => Some(('=', Outcome::COLON_REPLACED)),
        _ => None,
    };
    let spell = |character| stand_in(character).map_or(character, |(sign, _)| sign);
    let mut outcome = Outcome::NO_GLYPH.when(standing.lacks_glyph());
    for (_, replaced) in scroll.text().chars().filter_map(stand_in) {
        outcome = outcome.and(replaced);
    }

    let length = text::length(own_glyphs, scroll.text().chars().map(&spell));
    let window = scroll.advance(now_ms, length, style.width());
    let mut typesetter = Typesetter::new(own_glyphs);
    let mut characters = scroll.text().chars().map(&spell);
    for _ in 0..window.skipped {
        typesetter.next(&mut characters);
    }
    let first = style.start_of_text(|| length) + window.blanks;
    let next = || typesetter.next(&mut characters);
    let shown = text::symbols(line, style, font, first, next, Pass::Draw);
    outcome.and(shown.without(Outcome::OVERFLOW))
}

/// Blanks the digits at either end that lack segments, and gives the rest. On a meter's half
/// digit, a passing 3 would read as 1.
fn without_partial_digits(line: &mut dyn Line, style: Style) -> Style {
    let is_whole = |digit: &usize| {
        let all_segments = line.shape_at(*digit).segments();
        put(line, style, *digit, all_segments, Pass::Trial).is_ok()
    };
    let mut whole = style.digits().filter(is_whole);
    let Some(first) = whole.next() else {
        return style;
    };
    let kept = first..whole.next_back().unwrap_or(first) + 1;
    for digit in style.digits().filter(|digit| !kept.contains(digit)) {
        put(line, style.for_text(), digit, Glyph::BLANK, Pass::Draw);
    }
    style.with_digits(kept)
}

/// Which marks cannot be shown all the way across these digits.
fn marks_with_gaps(line: &mut dyn Line, style: Style) -> Outcome {
    // A mark after the last digit parts no two digits, so it counts only if there is no other.
    let places = style.width().saturating_sub(1).max(1);
    let mut lacking = Outcome::OK;
    for digit in style.digits().take(places) {
        lacking = lacking
            .and(put(line, style, digit, Glyph::DOT, Pass::Trial))
            .and(put(line, style, digit, Glyph::COLON, Pass::Trial));
    }
    lacking
}
