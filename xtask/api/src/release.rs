//! The last release, from git's history.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::exports::Exports;
use crate::root;
use crate::rustdoc::{self, Features, output, target_directory};

/// The commit of the last release.
pub const COMMIT: &str = "eb68961";

pub struct Release {
    pub folder: PathBuf,
}

impl Release {
    /// Unpacks it afresh. The files get the commit's time, so cargo can reuse its work.
    pub fn unpack() -> Result<Self> {
        let folder = target_directory().join(COMMIT);
        let archive = folder.with_extension("tar");
        fs::create_dir_all(&folder)?;
        let mut git = Command::new("git");
        git.current_dir(root()).args(["archive", COMMIT, "-o"]);
        output(git.arg(&archive)).context("the check needs git's history back to the release")?;
        output(
            Command::new("tar")
                .arg("-xf")
                .arg(&archive)
                .arg("-C")
                .arg(&folder),
        )?;
        Ok(Self { folder })
    }

    /// Its items. Rustdoc runs only once for each compiler.
    pub fn exports(&self, features: Features) -> Result<Exports> {
        let compiler = output(Command::new("rustc").arg("--version"))?;
        let compiler = compiler.replace(|c: char| !c.is_alphanumeric(), "_");
        Exports::new(rustdoc::LIBRARY, &mut |name| {
            let cache = format!("{COMMIT}-{name}-{features:?}-{compiler}.json");
            let cache = target_directory().join(cache);
            if !cache.exists() {
                fs::rename(rustdoc::write_json(&self.folder, name, features)?, &cache)?;
            }
            rustdoc::read_json(&cache)
        })
    }

    /// The tests open copies of the release's descriptions, as they must run without git.
    pub fn check_frozen_files(&self, copies: &Path) -> Result<()> {
        for name in ["chips", "panels"] {
            ensure!(
                files(&copies.join(name))? == files(&self.folder.join(name))?,
                "tests/release/{name} differs from the release; restore it with \
                 `git archive {COMMIT} {name} | tar -x -C tests/release`"
            );
        }
        Ok(())
    }
}

fn files(folder: &Path) -> Result<BTreeMap<OsString, Vec<u8>>> {
    let mut files = BTreeMap::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        files.insert(entry.file_name(), fs::read(entry.path())?);
    }
    Ok(files)
}
