//! The tables that the macro writes for a board, and how they read when it hangs upside down.

use super::font::Shape;
use super::{Glyph, Orientation};

/// One bit of RAM: its address times eight, plus its bit.
pub type Led = u8;

/// In a table, a place that has no LED. It lies past the end of every chip's RAM.
pub const NO_LED: Led = u8::MAX;

/// The LEDs of a board's digits.
#[derive(Clone, Copy, Debug)]
pub struct DigitWiring {
    /// Which segments they have.
    pub shape: Shape,
    /// How many digits there are.
    pub count: usize,
    /// The length of a row: the slots after it have no LED on any digit.
    pub slots: usize,
    /// A row per digit: a to f, g or g1, dot, colon, g2, h, j, k, l, m, n.
    pub leds: &'static [Led],
    /// For colons of several LEDs: the one in `leds`, and another that lights with it.
    pub ties: &'static [(Led, Led)],
    /// Whether every digit has every segment of its shape.
    pub complete: bool,
}

impl DigitWiring {
    /// The LED behind a slot of a digit, both as the viewer sees them. `digit` is at most `count`.
    #[inline(always)]
    pub(super) fn led(&self, mut digit: usize, mut slot: usize, orientation: Orientation) -> Led {
        if orientation == Orientation::UpsideDown {
            // A mark stays between the same two digits, so it now follows the other one.
            let is_mark = Glyph::MARKS.touches(Glyph::slot(slot));
            digit = (self.count).wrapping_sub(digit.wrapping_add(1 + usize::from(is_mark)));
            slot = self.opposite(slot);
        }
        if digit >= self.count {
            return NO_LED;
        }
        *self.leds.get(digit * self.slots + slot).unwrap_or(&NO_LED)
    }

    #[inline(always)]
    fn opposite(&self, slot: usize) -> usize {
        match (slot, self.shape) {
            (0..3, _) | (6 | 10..13, Shape::Fourteen) => slot + 3,
            (3..6, _) | (9 | 13.., Shape::Fourteen) => slot - 3,
            _ => slot,
        }
    }
}

/// The LEDs of a board's matrix.
#[derive(Clone, Copy, Debug)]
pub struct MatrixWiring {
    /// How many columns it has.
    pub width: usize,
    /// How many rows it has.
    pub height: usize,
    /// Row by row, from the top left.
    pub leds: &'static [Led],
}

impl MatrixWiring {
    /// The LED of a pixel, as the viewer sees it.
    pub(super) fn led(&self, x: usize, y: usize, orientation: Orientation) -> Led {
        if x >= self.width || y >= self.height {
            return NO_LED;
        }
        let index = match orientation {
            Orientation::Upright => y * self.width + x,
            Orientation::UpsideDown => (self.height - y) * self.width - 1 - x,
        };
        *self.leds.get(index).unwrap_or(&NO_LED)
    }
}

pub(super) fn is_lit(ram: &[u8], led: Led) -> bool {
    let byte = ram.get(usize::from(led / 8));
    byte.is_some_and(|byte| byte >> (led % 8) & 1 == 1)
}
