//! The inside of the command `ledchip`. It has no stable API: run `ledchip --help`.
//!
//! `commands` and `decode` hold the arguments and the output of the subcommands. The other modules
//! do their work. The public ones need only the YAML reader, and serve `cargo xtask` too.

pub mod description;
pub mod files;
pub mod starter;

#[cfg(feature = "command")]
mod commands;
#[cfg(feature = "command")]
mod connection;
#[cfg(feature = "command")]
mod content;
#[cfg(feature = "command")]
mod decode;
#[cfg(feature = "command")]
mod descriptions;
#[cfg(feature = "command")]
mod find;
#[cfg(feature = "command")]
mod input;
#[cfg(feature = "command")]
mod output;
#[cfg(feature = "command")]
mod table;

#[cfg(feature = "command")]
pub use commands::main;
