//! Boards built on a chip: text, numbers, icons, pixels and key events.
//!
//! Each board in [`panels`](crate::panels), or from [`panel!`](crate::panel!), is a [`Panel`].
//! It takes text and numbers whole, or in parts as [`Digits`], and an [`Outcome`] tells what could
//! not be shown. [`Scroll`], [`Blink`] and [`KeyEvents`] advance when you give them the time.
#![warn(missing_debug_implementations)]

mod blink;
mod board;
mod chip;
mod digits;
mod events;
mod float;
pub(crate) mod font;
mod glyph;
#[cfg(feature = "embedded-graphics")]
mod graphics;
mod keys;
mod lights;
mod magnitude;
mod matrix;
mod number;
mod orientation;
mod outcome;
mod scroll;
mod segments;
mod stopwatch;
mod text;
mod time;
pub(crate) mod wiring;
mod writer;

pub use blink::Blink;
pub use board::{
    Board, HasBar, HasButtons, HasColon, HasColorLeds, HasDigits, HasDots, HasIcons, HasLeds,
    HasMatrix,
};
pub use digits::{Align, Digits};
pub use events::{KeyEvent, KeyEvents, KeySet};
pub use float::Float;
pub use glyph::Glyph;
#[cfg(feature = "embedded-graphics")]
pub use graphics::Canvas;
pub use keys::{Keys, KeysIter};
pub use magnitude::Integer;
pub use orientation::Orientation;
pub use outcome::Outcome;
pub use scroll::Scroll;
pub use writer::Writer;

use crate::Driver;

/// The driver of the board `P` on the bus `B`.
///
/// Setters edit a picture in RAM, and [`flush`](Self::flush) sends what changed. A method for
/// something that the board lacks, such as `set_icon` with no icons, does not compile.
pub struct Panel<P: Board, B> {
    driver: Driver<P::Chip, B, P::Mode>,
    orientation: Orientation,
}
