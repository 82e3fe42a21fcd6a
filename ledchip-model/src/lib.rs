//! Reads and checks the YAML that describes chips and panels.
//!
//! The macros, the simulator and `xtask` share this crate. It has no stable API.

pub mod chip;
pub mod format;
mod library;
mod packaged;
pub mod panel;
mod read;
#[cfg(feature = "tools")]
pub mod schema;
mod seen;
mod yaml;

pub use ledchip_data::{case, limits, lower, reference};
use ledchip_data::{diagnostic, source};

pub use diagnostic::{Diagnostic, Diagnostics, Severity};
pub use library::{Library, chip_from_files};
pub use panel::panel_from_files;
pub use source::SourceFile;
pub use yaml::stated_name;
