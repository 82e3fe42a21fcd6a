//! A row of digits, as drawing sees it.
//!
//! Users cannot name these traits, and so cannot implement [`Screen`](crate::panel::Screen).

use super::{Glyph, Shape};

/// In place of a digit, the gap before the first. A board that hangs upside down has marks there.
pub(crate) const BEFORE_FIRST: usize = usize::MAX;

/// Digits that count from 0 at the viewer's left, each with the marks to its right.
///
/// Every firmware that draws on a board may link all of these methods, so there are few.
pub trait Line {
    /// Which font a digit takes.
    fn shape_at(&self, digit: usize) -> Shape;

    /// The segments and marks of a digit that have an LED.
    fn wired_at(&self, digit: usize) -> Glyph;

    /// Stores a glyph in all segments and marks of a digit but the `kept` ones.
    fn store_at(&mut self, digit: usize, glyph: Glyph, kept: Glyph);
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
