//! Text, numbers and motion, on any display. Nothing here knows a bus or a board's type.
//!
//! A [`Pen`] works out a glyph for each digit of a [`Line`], which it sees as a trait object. So
//! this code stands once in a firmware, however many kinds of board that drives. A board is a line
//! through [`wiring`], which scatters a glyph into its picture. [`Pixels`] is the same for a matrix.
//!
//! Each LED is stored once, with its final state, so a byte of the picture has to be sent only if
//! it ends up different.

mod blink;
mod controls;
mod divide;
mod fade;
mod float;
mod font;
mod glyph;
mod integer;
mod line;
mod number;
mod outcome;
mod pen;
mod pixels;
mod scroll;
mod scrolling_text;
mod stopwatch;
mod style;
mod text;
mod time;
mod unit;
pub mod wiring;
mod writer;

pub use blink::Blink;
pub use controls::{Controls, Share};
pub use divide::Divide;
pub use fade::Fade;
pub use float::Float;
pub(crate) use font::Font;
pub use font::Shape;
pub use glyph::Glyph;
pub use integer::Integer;
pub(crate) use line::BEFORE_FIRST;
pub use line::{DigitDisplay, Line};
pub use outcome::Outcome;
pub(crate) use pen::Pen;
pub use pixels::Pixels;
pub(crate) use pixels::{FIRST_PLANE, fill_pixels, scroll_pixels, set_pixel};
pub use scroll::Scroll;
pub(crate) use stopwatch::Stopwatch;
pub use style::Align;
pub(crate) use style::Style;
pub use text::Symbol;
pub use writer::{Draft, Symbols};
