//! The inside of the command `ledchip`. It has no stable API: run `ledchip --help`.

pub mod files;

#[cfg(feature = "command")]
mod commands;
#[cfg(feature = "command")]
mod decode;
#[cfg(feature = "command")]
pub mod descriptions;
#[cfg(feature = "command")]
pub mod output;

#[cfg(feature = "command")]
pub use commands::main;
