//! A chip's types: what its description says, checked numbers, keys and commands.

mod brightness;
mod checked_number;
pub mod cmd;
pub(crate) mod hidden;
pub(crate) mod keys;
pub(crate) mod place;
mod traits;

pub use brightness::Brightness;
pub use hidden::*;
pub use place::{Address, Grid, Segment};
pub use traits::{Chip, HasDuties, HasKeys, Mode, Setting};
