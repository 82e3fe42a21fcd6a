//! Generated files, held against the disk and written to it.

use std::collections::BTreeMap;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::{fmt, fs};

use anyhow::{Context, Result, ensure};

/// Each file's path from the root of the checkout, and its text.
pub type Files = Vec<(String, String)>;

/// What the generators made.
#[derive(Default)]
pub struct Output {
    files: BTreeMap<PathBuf, String>,
    /// Any other file in these folders is an orphan.
    folders: Vec<&'static str>,
}

/// How a file on the disk differs from the output.
#[derive(Debug, PartialEq)]
pub enum Change {
    Missing(PathBuf),
    Stale(PathBuf),
    Orphan(PathBuf),
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing(path) => write!(f, "add {}", path.display()),
            Self::Stale(path) => write!(f, "update {}", path.display()),
            Self::Orphan(path) => write!(f, "remove {}", path.display()),
        }
    }
}

impl Output {
    pub fn add(&mut self, folders: &[&'static str], files: Files) -> Result<()> {
        self.folders.extend(folders);
        for (path, text) in files {
            let earlier = self.files.insert(PathBuf::from(&path), text);
            ensure!(earlier.is_none(), "{path} is generated twice");
        }
        Ok(())
    }

    /// What `write` would do.
    pub fn compare(&self, root: &Path) -> Result<Vec<Change>> {
        let mut changes = Vec::new();
        for (path, text) in &self.files {
            match fs::read(root.join(path)) {
                Ok(found) if found == text.as_bytes() => {}
                Ok(_) => changes.push(Change::Stale(path.clone())),
                Err(error) if error.kind() == ErrorKind::NotFound => {
                    changes.push(Change::Missing(path.clone()));
                }
                Err(error) => return Err(error).context(path.display().to_string()),
            }
        }
        let mut found = Vec::new();
        for folder in &self.folders {
            list_files(root, Path::new(folder), &mut found)?;
        }
        found.sort();
        found.retain(|path| !self.files.contains_key(path));
        changes.extend(found.into_iter().map(Change::Orphan));
        Ok(changes)
    }

    /// Brings the disk up to date, and touches no file that already is.
    pub fn write(&self, root: &Path) -> Result<Vec<Change>> {
        let changes = self.compare(root)?;
        for change in &changes {
            let done = match change {
                Change::Missing(path) | Change::Stale(path) => {
                    let file = root.join(path);
                    fs::create_dir_all(file.parent().unwrap_or(root))
                        .and_then(|()| fs::write(&file, &self.files[path]))
                }
                Change::Orphan(path) => fs::remove_file(root.join(path)),
            };
            done.with_context(|| format!("cannot {change}"))?;
        }
        Ok(changes)
    }
}

/// Hidden files are left out: editors and file managers drop them anywhere.
fn list_files(root: &Path, folder: &Path, found: &mut Vec<PathBuf>) -> Result<()> {
    if !root.join(folder).exists() {
        return Ok(());
    }
    for entry in fs::read_dir(root.join(folder))? {
        let entry = entry?;
        let name = entry.file_name();
        if name.as_encoded_bytes().starts_with(b".") {
            continue;
        }
        if entry.file_type()?.is_dir() {
            list_files(root, &folder.join(name), found)?;
        } else {
            found.push(folder.join(name));
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn output(files: &[(&str, &str)]) -> Output {
        let mut output = Output::default();
        let owned = |(path, text): &(&str, &str)| (path.to_string(), text.to_string());
        let files = files.iter().map(owned).collect();
        output.add(&["pages"], files).unwrap();
        output
    }

    #[test]
    fn missing_stale_and_orphaned_files_are_found_and_mended() -> Result<()> {
        let root = tempfile::tempdir()?;
        let root = root.path();
        output(&[("pages/a", "1"), ("pages/old/b", "2"), ("guide", "3")]).write(root)?;

        let next = output(&[("pages/a", "changed"), ("pages/c", "4")]);
        let expected = [
            Change::Stale("pages/a".into()),
            Change::Missing("pages/c".into()),
            Change::Orphan("pages/old/b".into()),
        ];
        assert_eq!(next.compare(root)?, expected);
        assert_eq!(next.write(root)?, expected);
        assert_eq!(next.compare(root)?, []);
        assert!(root.join("guide").exists(), "it lies outside the folders");
        Ok(())
    }
}
