//! The built-in descriptions as they travel inside the `ledchip` package: one list of files.

use crate::{Library, SourceFile};

impl Library {
    /// A library of the files that were read from `chips/` and `panels/`, and are named so.
    pub fn of_built_in_files(files: impl IntoIterator<Item = SourceFile>) -> Self {
        let files = files.into_iter();
        let (panels, chips): (Vec<_>, _) = files.partition(|file| file.name.starts_with("panels/"));
        Self::new(chips).with_panels(panels)
    }
}
