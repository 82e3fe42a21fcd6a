//! Writes files without losing one.

use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

/// Fails if `path` is taken and may not be replaced. Call it before long work whose result goes there.
pub fn ensure_free(path: &Path, force: bool) -> Result<()> {
    if !force && path.symlink_metadata().is_ok() {
        bail!(is_taken(path));
    }
    Ok(())
}

/// Writes a new file. One that exists is replaced only with `force`.
pub fn write(path: &Path, text: &str, force: bool) -> Result<()> {
    match File::create_new(path) {
        Err(error) if error.kind() == ErrorKind::AlreadyExists => {
            if !force {
                bail!(is_taken(path));
            }
            replace(path, text)
        }
        file => {
            let mut file = file.with_context(|| cannot_write(path))?;
            file.write_all(text.as_bytes())
                .inspect_err(|_| drop(fs::remove_file(path)))
                .with_context(|| cannot_write(path))
        }
    }
}

/// Gives `path` this text in one step, so that an interruption leaves the old text or the new.
pub fn replace(path: &Path, text: &str) -> Result<()> {
    let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let old = target.metadata().ok();
    // A device or a pipe is written to, and not replaced.
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return fs::write(path, text).with_context(|| cannot_write(path));
    }
    let draft = with_suffix(&target, &format!(".{}.tmp", std::process::id()));
    let write_and_rename = || {
        let mut file = File::create(&draft)?;
        file.write_all(text.as_bytes())?;
        if let Some(old) = &old {
            file.set_permissions(old.permissions())?;
        }
        file.sync_all()?;
        drop(file);
        fs::rename(&draft, &target)
    };
    write_and_rename()
        .inspect_err(|_| drop(fs::remove_file(&draft)))
        .with_context(|| cannot_write(path))
}

/// `path` with more letters at its end.
pub fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

fn is_taken(path: &Path) -> String {
    format!("{} exists already; --force replaces it", path.display())
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}
