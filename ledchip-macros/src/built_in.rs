//! The descriptions in the `ledchip` package's own folders.

use ledchip_model::{Diagnostics, Library, SourceFile};
use proc_macro2::{Span, TokenStream};

use crate::input::manifest_directory;
use crate::tokens::report;

/// Every chip's file, then every panel's. `built_in_chips` reports what cannot be read.
pub fn files() -> Vec<SourceFile> {
    let read = |folder| SourceFile::read_dir(&manifest_directory().join(folder));
    ["chips", "panels"]
        .into_iter()
        .filter_map(|folder| read(folder).ok())
        .flatten()
        .collect()
}

/// What `expand` makes of the built-in descriptions, or their mistakes as compile errors.
pub fn expand(expand: impl FnOnce(&Library) -> Result<TokenStream, Diagnostics>) -> TokenStream {
    let library = Library::from_dir(&manifest_directory().join("chips"));
    let expanded = library.and_then(|library| expand(&library));
    expanded.unwrap_or_else(|errors| report(&errors, Span::call_site()))
}
