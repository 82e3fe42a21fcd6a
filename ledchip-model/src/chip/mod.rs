//! A chip: its file's format, how that is read, and the data that comes of it.

pub mod format;
mod notation;
pub(crate) mod read;

pub use ledchip_data::chip::*;
pub use notation::{NotationError, WrittenFrame, parse_frames};
