//! Finds the file that another names, the same way on every file system.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use crate::source::{yaml_files_in, yaml_stem};
use crate::{Diagnostics, SourceFile};

/// The YAML files in the folder that a name such as `base` or `../common/Base.yml` points into.
pub(crate) struct Nearby<'a> {
    from: &'a SourceFile,
    /// The name up to and with its last `/`, and the rest of it.
    folder: &'a str,
    wanted: &'a str,
    directory: PathBuf,
    files: Vec<String>,
}

impl<'a> Nearby<'a> {
    /// As seen from the file `from`. One that was not read from disk has no neighbours.
    pub fn new(from: &'a SourceFile, name: &'a str) -> Self {
        let (folder, wanted) = name.split_at(name.rfind('/').map_or(0, |slash| slash + 1));
        let home = from.path.as_deref().and_then(Path::parent);
        let directory = home.unwrap_or(Path::new("")).join(folder);
        let files = home.and_then(|_| yaml_files_in(&directory.join(".")).ok());
        Self {
            from,
            folder,
            wanted,
            directory,
            files: files.unwrap_or_default(),
        }
    }

    /// The file, in any letter case and with or without its extension. An exact match comes first.
    ///
    /// With `skip_own`, a file does not find itself, so `tm1628.yaml` may extend the built-in TM1628.
    pub fn file(&self, skip_own: bool) -> Option<Result<SourceFile, Diagnostics>> {
        let matching = |same: fn(&str, &str) -> bool| {
            self.files.iter().map(String::as_str).find(|file| {
                let stem = yaml_stem(file).unwrap_or(file);
                (same(file, self.wanted) || same(stem, self.wanted))
                    && !(skip_own && self.is_own(file))
            })
        };
        let file = matching(str::eq).or_else(|| matching(str::eq_ignore_ascii_case))?;
        let home = match self.from.name.rfind(['/', '\\']) {
            Some(slash) if Path::new(self.folder).is_relative() => &self.from.name[..=slash],
            _ => "",
        };
        let shown = format!("{home}{}{file}", self.folder.trim_start_matches("./"));
        Some(SourceFile::read(self.directory.join(file), shown))
    }

    /// How each of the other files would be named, for a hint.
    pub fn names(&self) -> Vec<String> {
        let others = self.files.iter().filter(|file| !self.is_own(file));
        let name = |file: &String| format!("{}{}", self.folder, yaml_stem(file).unwrap_or(file));
        others.map(name).collect()
    }

    fn is_own(&self, file: &str) -> bool {
        let own = self.from.path.as_deref().and_then(Path::file_name);
        self.folder.is_empty() && own == Some(OsStr::new(file))
    }
}
