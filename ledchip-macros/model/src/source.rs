//! The text of a description, and where it came from.

use std::path::PathBuf;

/// One YAML file, decoded.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SourceFile {
    /// The name that messages show, such as `chips/gn1628.yaml`.
    pub name: String,
    /// The content.
    pub text: String,
    /// The place on disk, if it was read from there.
    pub path: Option<PathBuf>,
}
