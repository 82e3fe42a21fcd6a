//! Chips and panels as plain data, with the tables and the reference text that follow from them.
//!
//! This is the part of `ledchip-model` that needs no YAML reader, and is used through that crate.
//! It stands apart so that a clean build compiles it while serde_yaml is still being compiled.

pub mod case;
pub mod chip;
pub mod diagnostic;
pub mod limits;
pub mod lower;
pub mod panel;
pub mod reference;
pub mod source;

use diagnostic::{Diagnostic, Diagnostics};
use source::SourceFile;

/// Whether the enums made from a file of this `format` are `non_exhaustive`. Programs may match
/// those of format 1 without a wildcard, so they stay exhaustive.
const fn has_open_enums(format: u32) -> bool {
    format >= 2
}
