//! Turning a board over, with what it shows.

use super::Wired;
use crate::digit::{Pass, put, refuse};
use crate::line::store;
use crate::{Glyph, Outcome, Style, fill_pixels};

/// Which way up a board is mounted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Orientation {
    /// As its description has it.
    #[default]
    Upright,
    /// Turned by 180 degrees.
    UpsideDown,
}

/// Turns `board` over with `flip`, and shows on it again what a viewer saw in `old_picture`.
pub fn turn<W: Wired>(board: &mut W, old_picture: &[u8], flip: impl FnOnce(&mut W)) -> Outcome {
    let (wiring, before) = (board.wiring(), board.seen());
    let digits = &wiring.digits;
    // The marks after the end of a row will follow no digit.
    for row in digits.rows(before) {
        let last = row.end.wrapping_sub(1);
        store(board, last, Glyph::BLANK, Glyph::ALL.without(Glyph::MARKS));
    }
    flip(board);
    fill_pixels(board, |x, y| wiring.matrix.read(old_picture, x, y, before));

    let (style, after) = (Style::row(0..digits.count), board.seen());
    let rows_change = digits.row_ends.count > 1 && digits.rows(before).ne(digits.rows(after));
    let (mut outcome, mut misleads) = (Outcome::OK, false);
    for digit in style.digits() {
        let glyph = digits.read(old_picture, digit, before);
        let lacking = put(board, style, digit, glyph, Pass::Draw)
            .and(Outcome::OVERFLOW.when(rows_change && glyph != Glyph::BLANK));
        // A dot after the last digit changes no number.
        let harmless = Outcome::NO_DOT.when(digits.ends_row(digit, after));
        misleads |= lacking.without(harmless).misleads();
        outcome = outcome.and(lacking);
    }
    if misleads {
        refuse(board, style, outcome)
    } else {
        outcome
    }
}
