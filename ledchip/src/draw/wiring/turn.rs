//! Turning a board over, with what it shows.

use super::Wired;
use crate::draw::digit::{Pass, put, refuse};
use crate::draw::{BEFORE_FIRST, Glyph, Line, Outcome, Style, fill_pixels};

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

/// Shows on `board` what `old_picture` showed to a viewer who saw it as `before`.
pub(crate) fn turn(board: &mut impl Wired, old_picture: &[u8], before: Orientation) -> Outcome {
    let wiring = board.wiring();
    fill_pixels(board, |x, y| wiring.matrix.read(old_picture, x, y, before));

    let count = wiring.digits.count;
    if count == 0 {
        return Outcome::OK;
    }
    board.store_at(BEFORE_FIRST, Glyph::BLANK, Glyph::ALL.without(Glyph::MARKS));
    let style = Style::row(0..count);
    let (mut outcome, mut misleads) = (Outcome::OK, false);
    for digit in 0..count {
        let glyph = wiring.digits.read(old_picture, digit, before);
        let lacking = put(board, style, digit, glyph, Pass::Draw);
        // A dot after the last digit changes no number.
        misleads |= lacking.lacks_segment() || (lacking.misleads() && digit + 1 < count);
        outcome = outcome.and(lacking);
    }
    if misleads {
        refuse(board, style, outcome)
    } else {
        outcome
    }
}
