//! Reads and checks the YAML that describes chips and panels.
//!
//! The macros, the simulator and `xtask` share this crate. It has no stable API.

pub mod chip;
pub mod panel;
pub mod reference;
mod source;

pub use source::SourceFile;
