//! Where a user's files come from.

use std::path::{Component, Path, PathBuf};

use crate::source::{yaml_files_in, yaml_stem};
use crate::{Diagnostic, Diagnostics, SourceFile};

/// Lists and reads the files that a description may name.
#[derive(Debug)]
pub(crate) enum Resolver {
    /// The file system. A file that was not read from it has no neighbours.
    Disk,
    /// These files, each at the path that its name spells.
    Memory(Vec<SourceFile>),
}

impl Resolver {
    /// Where `file` lies, if anywhere.
    pub fn path_of<'a>(&self, file: &'a SourceFile) -> Option<&'a Path> {
        match self {
            Self::Disk => file.path.as_deref(),
            Self::Memory(files) => files.contains(file).then(|| Path::new(&file.name)),
        }
    }

    /// The names of a directory's YAML files. One that cannot be read has none.
    pub fn list(&self, directory: &Path) -> Vec<String> {
        let Self::Memory(files) = self else {
            return yaml_files_in(&directory.join(".")).unwrap_or_default();
        };
        let directory = normalized(directory);
        let name_inside = |file: &SourceFile| {
            let path = normalized(Path::new(&file.name));
            let name = path.file_name()?.to_str()?;
            yaml_stem(name)?;
            (path.parent() == Some(&directory)).then(|| name.to_owned())
        };
        files.iter().filter_map(name_inside).collect()
    }

    /// The file at `path`. Messages call one from disk `shown_name`.
    pub fn read(&self, path: &Path, shown_name: String) -> Result<SourceFile, Diagnostics> {
        let Self::Memory(files) = self else {
            return SourceFile::read(path, shown_name);
        };
        let path = normalized(path);
        let file = files
            .iter()
            .find(|file| normalized(Path::new(&file.name)) == path);
        file.cloned()
            .ok_or_else(|| Diagnostic::of_file(&shown_name, "there is no such file").into())
    }
}

/// The path without `.`, and with each `..` applied where it can be.
fn normalized(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if plain.file_name().is_some() => {
                plain.pop();
            }
            _ => plain.push(component),
        }
    }
    plain
}
