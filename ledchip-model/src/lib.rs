//! Reads and checks the YAML that describes chips and panels.
//!
//! The macros, the simulator and `xtask` share this crate. It has no stable API.

pub mod case;
pub mod chip;
mod diagnostic;
pub mod format;
mod library;
pub mod limits;
pub mod lower;
mod packaged;
pub mod panel;
mod read;
pub mod reference;
#[cfg(feature = "schema")]
pub mod schema;
mod seen;
mod source;
mod yaml;

pub use diagnostic::{Diagnostic, Diagnostics, Severity};
pub use library::Library;
pub use source::SourceFile;
