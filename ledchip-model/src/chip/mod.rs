//! A chip: its file's format, how that is read, and the data that comes of it.

#[cfg(feature = "tools")]
mod example;
pub mod format;
mod notation;
pub(crate) mod read;

#[cfg(feature = "tools")]
pub use example::example;
pub use ledchip_data::chip::*;
pub use notation::{NotationError, WrittenFrame, parse_frames};
