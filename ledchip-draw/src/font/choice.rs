//! The font and the numerals of one display.
//!
//! Each is a function that the display picks by the shape of its digits, or by `None` if they
//! differ. So firmware links only the tables of its own shapes, and numbers link no font.

use super::{Shape, unless_missing};
use crate::{Glyph, Line, Symbol};

/// Turns a text's symbols into glyphs.
#[derive(Clone, Copy)]
pub struct Font(fn(&dyn Line, usize, Symbol) -> Option<Glyph>);

impl Font {
    /// For digits that all have this shape, or that differ.
    #[inline(always)]
    pub fn new(only_shape: Option<Shape>) -> Self {
        Self(match only_shape {
            Some(Shape::Seven) => |_, _, symbol| glyph(Shape::Seven, symbol),
            Some(Shape::Fourteen) => |_, _, symbol| glyph(Shape::Fourteen, symbol),
            None => |line, digit, symbol| glyph(line.shape_at(digit), symbol),
        })
    }

    /// The glyph of a symbol on a digit, unless that digit's font lacks its character.
    #[inline(always)]
    pub fn glyph(self, line: &dyn Line, digit: usize, symbol: Symbol) -> Option<Glyph> {
        let Self(look_up) = self;
        look_up(line, digit, symbol)
    }
}

#[inline(always)]
fn glyph(shape: Shape, symbol: Symbol) -> Option<Glyph> {
    let character = unless_missing(shape.character(symbol.index()), symbol.index())?;
    Some(character | shape.adapt(symbol.extra))
}

/// Turns the digits of a number into glyphs.
#[derive(Clone, Copy)]
pub struct Numerals(fn(&dyn Line, usize, u8) -> Glyph);

impl Numerals {
    /// For digits that all have this shape, or that differ.
    #[inline(always)]
    pub fn new(only_shape: Option<Shape>) -> Self {
        Self(match only_shape {
            Some(Shape::Seven) => |_, _, numeral| Shape::Seven.numeral(numeral),
            Some(Shape::Fourteen) => |_, _, numeral| Shape::Fourteen.numeral(numeral),
            None => |line, digit, numeral| line.shape_at(digit).numeral(numeral),
        })
    }

    /// The glyph of a numeral on a digit.
    #[inline(always)]
    pub fn glyph(self, line: &dyn Line, digit: usize, numeral: u8) -> Glyph {
        let Self(look_up) = self;
        look_up(line, digit, numeral)
    }
}
