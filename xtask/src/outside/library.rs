//! A copy of the checkout, and the forms in which a user can get it.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::project::{cargo, output_of, root};

const PUBLISHED: [&str; 8] = [
    "ledchip-data",
    "ledchip-model",
    "ledchip-draw",
    "ledchip-macros",
    "ledchip-sim",
    "ledchip",
    "ledchip-capture",
    "ledchip-cli",
];

pub struct Library {
    path: PathBuf,
}

impl Library {
    /// Copies the checkout as it stands, with its uncommitted changes.
    pub fn copy_into(scratch: &Path) -> Result<Self> {
        let path = scratch.join("checkout");
        copy_sources(root(), &path)?;
        Ok(Self { path })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Makes the copy a git repository, and returns its URL.
    pub fn commit(&self) -> Result<String> {
        output_of(git(&self.path).args(["init", "--quiet"]))?;
        output_of(git(&self.path).args(["add", "--all"]))?;
        let mut commit = git(&self.path);
        commit.args(["-c", "user.name=xtask", "-c", "user.email=xtask@invalid"]);
        output_of(commit.args(["commit", "--no-gpg-sign", "--message", "Copy"]))?;
        Ok(format!("file://{}", self.path.display()))
    }

    /// Builds the archive of each published crate, and returns where it is unpacked.
    pub fn package(&self) -> Result<Archives> {
        let output = self.path.with_file_name("archives");
        let mut command = cargo(&self.path);
        command
            .args(["package", "--no-verify", "--target-dir"])
            .arg(&output);
        output_of(command.args(PUBLISHED.map(|name| format!("--package={name}"))))?;

        let unpack = |name| {
            let stem = format!("{name}-{}", env!("CARGO_PKG_VERSION"));
            let mut tar = Command::new("tar");
            output_of(
                tar.current_dir(&output)
                    .arg("-xzf")
                    .arg(format!("package/{stem}.crate")),
            )?;
            let unpacked = output.join(stem);
            for licence in ["LICENSE-APACHE", "LICENSE-MIT"] {
                let found = unpacked.join(licence).is_file();
                ensure!(found, "the archive of {name} lacks {licence}");
            }
            Ok((name, unpacked))
        };
        let unpacked: Result<_> = PUBLISHED.into_iter().map(unpack).collect();
        unpacked.map(Archives)
    }

    pub fn remove(self) -> Result<()> {
        Ok(fs::remove_dir_all(self.path)?)
    }
}

/// Where the archive of each published crate is unpacked.
pub struct Archives(BTreeMap<&'static str, PathBuf>);

impl Archives {
    pub fn path(&self, name: &str) -> &Path {
        &self.0[name]
    }

    /// Cargo's settings for taking the archives in place of the registry's crates.
    pub fn patches(&self) -> String {
        let mut patches = String::from("[patch.crates-io]\n");
        for (name, path) in &self.0 {
            patches += &format!("{name} = {{ path = {path:?} }}\n");
        }
        patches
    }
}

/// Copies the files under `from` that git does not ignore.
pub fn copy_sources(from: &Path, to: &Path) -> Result<()> {
    let list = [
        "ls-files",
        "-z",
        "--cached",
        "--others",
        "--exclude-standard",
    ];
    let names = output_of(git(from).args(list))?;
    for name in names.split('\0').filter(|name| from.join(name).is_file()) {
        let copy = to.join(name);
        fs::create_dir_all(copy.parent().unwrap_or(to))?;
        fs::copy(from.join(name), copy).with_context(|| format!("cannot copy {name}"))?;
    }
    Ok(())
}

fn git(directory: &Path) -> Command {
    let mut command = Command::new("git");
    command.current_dir(directory);
    command
}
