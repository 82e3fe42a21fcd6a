//! Text, numbers and motion, on any display. Nothing here knows a bus or a board's type.
//!
//! Each function works out a glyph for each digit of a [`Line`], which it sees as a trait object. So
//! this code stands once in a firmware, however many kinds of board that drives. A board is a line
//! through [`wiring`], which scatters a glyph into its picture. [`Pixels`] is the same for a matrix.
//!
//! Each LED is stored once, with its final state, so a byte of the picture has to be sent only if
//! it ends up different.
//!
//! Only what `ledchip` re-exports is promised.

#![no_std]
#![forbid(unsafe_code)]

mod blink;
mod controls;
mod digit;
mod divide;
mod fade;
mod float;
mod font;
mod glyph;
mod integer;
mod line;
mod number;
mod outcome;
mod pixels;
mod scroll;
mod scrolling_text;
mod stopwatch;
mod style;
mod text;
mod time;
mod typesetter;
mod unit;
pub mod wiring;
mod writer;

pub use blink::Blink;
pub use controls::{Controls, Share};
pub use digit::glyphs;
pub use divide::Divide;
pub use fade::Fade;
pub use float::Float;
pub use font::Shape;
pub use font::{Font, Numerals};
pub use glyph::Glyph;
pub use integer::Integer;
pub use line::BEFORE_FIRST;
pub use line::{DigitDisplay, Line};
pub use number::{fixed, float, hex};
pub use outcome::{Outcome, overflow_if};
pub use pixels::Pixels;
pub use pixels::{FIRST_PLANE, fill_pixels, scroll_pixels, set_pixel};
pub use scroll::Scroll;
pub use scrolling_text::scroll;
pub use stopwatch::Stopwatch;
pub use style::Align;
pub use style::{Flag, Style};
pub use text::{Lettering, text};
pub use time::time;
pub use typesetter::Symbol;
pub use unit::WithUnit;
pub use writer::{Draft, Symbols};
pub use writer::{format, show_draft};
