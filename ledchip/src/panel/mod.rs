//! Boards built on a chip: text, numbers, icons, pixels and key events.
//!
//! Each board in [`panels`](crate::panels), or from [`panel!`](crate::panel!), is a [`Panel`].
//! It takes text and numbers whole, or in parts as [`Digits`], and an [`Outcome`] tells what could
//! not be shown. [`Scroll`], [`Blink`], [`Fade`] and [`KeyEvents`] advance when you give them the
//! time. An application that is written against [`Screen`] runs on any board with digits, and on
//! several that are [`Joined`].
#![warn(missing_debug_implementations)]

mod board;
mod chip;
mod digits;
mod events;
mod flush;
#[cfg(feature = "embedded-graphics")]
mod graphics;
mod joined;
mod keys;
mod lights;
pub(crate) mod matrix;
pub(crate) mod methods;
mod no_bus;
mod picture;
mod screen;
mod writer;

pub use board::{
    Board, BoardKey, HasBar, HasButtons, HasColon, HasColorLeds, HasColorMatrix, HasDigits,
    HasDots, HasIcons, HasLeds, HasMatrix,
};
pub use digits::Digits;
#[doc(hidden)]
pub use events::OneKey;
pub use events::{KeyEvent, KeyEvents, KeySet};
pub use flush::{AsyncFlush, Flush};
#[cfg(feature = "embedded-graphics")]
pub use graphics::Canvas;
pub use joined::{Joined, JoinedError};
pub use keys::{Keys, KeysIter};
pub use matrix::InColor;
pub use no_bus::NoBus;
pub use screen::{Screen, ScreenDigits};
pub use writer::{ScreenWriter, Writer};

use crate::Driver;
pub use crate::draw::wiring::Orientation;
pub use crate::draw::{Align, Blink, Fade, Float, Glyph, Integer, Outcome, Scroll};

/// The driver of the board `P` on the bus `B`.
///
/// Setters edit a picture in RAM, and [`flush`](Self::flush) sends what changed. A method for
/// something that the board lacks, such as `set_icon` with no icons, does not compile.
pub struct Panel<P: Board, B> {
    driver: Driver<P::Chip, B, P::Mode>,
    orientation: Orientation,
}
