//! A row of digits, as drawing sees it.
//!
//! Users cannot name these traits, and so cannot implement `Screen`.

use super::{Glyph, Shape};

/// In place of a digit, the gap before the first. A board that hangs upside down has marks there.
pub const BEFORE_FIRST: usize = usize::MAX;

/// Digits that count from 0 at the viewer's left, each with the marks to its right.
///
/// Every firmware that draws on a board may link all of these methods, so there are few.
pub trait Line {
    /// Which font a digit takes.
    fn shape_at(&self, digit: usize) -> Shape;

    /// Whether the segment or mark on this bit of a [`Glyph`] has an LED. With `Some`, switches it.
    fn reach_led(&mut self, digit: usize, slot: usize, lit: Option<bool>) -> bool;
}

/// Stores a glyph in all of a digit but the `kept` segments and marks. Gives those that have an LED.
#[inline]
pub(super) fn store(line: &mut dyn Line, digit: usize, glyph: Glyph, kept: Glyph) -> Glyph {
    let mut wired = Glyph::BLANK;
    for slot in 0..Glyph::SLOTS {
        let part = Glyph::slot(slot);
        let lit = (!kept.touches(part)).then_some(glyph.touches(part));
        wired |= part.when(line.reach_led(digit, slot, lit));
    }
    wired
}

/// Whether one segment or mark of a digit has an LED.
#[inline(always)]
pub(super) fn has_led(line: &mut dyn Line, digit: usize, part: Glyph) -> bool {
    line.reach_led(digit, part.first_slot(), None)
}

/// A display that has a [`Line`].
pub trait DigitDisplay: Line {
    /// The display as a trait object.
    fn as_line(&mut self) -> &mut dyn Line;

    /// How many digits its top row has.
    fn line_length(&self) -> usize;

    /// The shape of its digits, if they all have one.
    fn only_shape(&self) -> Option<Shape>;

    /// What a digit shows in the picture.
    fn stored_at(&self, digit: usize) -> Glyph;
}
