//! Reading panels: what is accepted, what is refused, and with which words.

mod chains;
mod extending;
mod files;
mod mistakes;
mod mutations;
mod wirings;
mod writing;

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use ledchip_model::panel::Panel;
use ledchip_model::{Diagnostics, Library, SourceFile};

static LIBRARY: LazyLock<Library> =
    LazyLock::new(|| Library::from_checkout(&in_checkout("")).unwrap());

/// A file that uses every field of format 1. It must load for ever, so it is never edited.
const FORMAT_1: &str = include_str!("format_1.yaml");
/// The same for the fields that format 2 added.
const FORMAT_2: &str = include_str!("format_2.yaml");

fn in_checkout(folder: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("..")
        .join(folder)
}

fn load(text: &str) -> Result<Panel, Diagnostics> {
    LIBRARY.load_panel(SourceFile::new("board.yaml", text))
}

#[track_caller]
fn accept(text: &str) -> Panel {
    load(text).unwrap_or_else(|errors| panic!("{errors}"))
}
