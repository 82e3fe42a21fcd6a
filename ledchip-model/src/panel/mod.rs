//! A panel: its file's format, how that is read and written, and the data that comes of it.

mod arrange;
mod built_in;
#[cfg(feature = "tools")]
pub mod first_light;
pub mod format;
mod lineage;
mod load;
mod read;
#[cfg(feature = "tools")]
mod write;

pub use ledchip_data::panel::*;
pub use load::{is_panel, panel_from_files};
#[cfg(feature = "tools")]
pub use write::{to_yaml, to_yaml_with_comments};
