//! Where the macros run: on the built-in descriptions, and on a user's own.

pub mod chips;
mod macros;
pub mod panels;
