//! What can go wrong before anything is sent.

use core::fmt;
use std::string::{String, ToString};

use ledchip_model::Diagnostics;

/// A description cannot be loaded, or does not allow what was asked for.
///
/// `Display` names the cause. For a file, it shows every mistake with its line.
#[derive(Clone, PartialEq, Eq)]
pub struct DescriptionError(String);

impl DescriptionError {
    pub(super) fn new(message: String) -> Self {
        Self(message)
    }

    pub(super) fn in_file(errors: Diagnostics) -> Self {
        Self(errors.to_string())
    }
}

impl fmt::Display for DescriptionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// As `Display`, so that the lines of a file stay readable in `unwrap` and in `main`'s result.
impl fmt::Debug for DescriptionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl core::error::Error for DescriptionError {}
