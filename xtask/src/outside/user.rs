//! A user's crate, made of the files in `xtask/outside`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::library::copy_sources;
use crate::project::{cargo, output_of, root};

pub struct UserCrate {
    path: PathBuf,
}

impl UserCrate {
    /// Makes the crate `name`, which knows the library as `dependency` and gets it from `source`.
    pub fn new(scratch: &Path, name: &str, dependency: &str, source: &str) -> Result<Self> {
        let user = Self {
            path: scratch.join(name),
        };
        copy_sources(&root().join("xtask/outside"), &user.path)?;
        // The project's versions of other crates, so that a new release cannot fail this check.
        fs::copy(root().join("Cargo.lock"), user.file("Cargo.lock"))?;
        let manifest = format!(
            r#"[package]
name = "{name}"
edition = "2021"

[dependencies]
{dependency} = {{ {source}, features = ["sim"] }}

[lints.rust]
warnings = "deny"

[profile.dev]
debug = false
incremental = false
"#
        );
        user.write("Cargo.toml", &manifest)?;
        Ok(user)
    }

    pub fn file(&self, name: &str) -> PathBuf {
        self.path.join(name)
    }

    pub fn write(&self, name: &str, text: &str) -> Result<()> {
        let file = self.file(name);
        fs::create_dir_all(file.parent().unwrap_or(&self.path))?;
        Ok(fs::write(file, text)?)
    }

    pub fn replace(&self, name: &str, old: &str, new: &str) -> Result<()> {
        let text = fs::read_to_string(self.file(name))?;
        ensure!(text.contains(old), "{name} has no `{old}` to replace");
        self.write(name, &text.replace(old, new))
    }

    /// Copies every dependency into the crate, and drops what was built from the originals.
    pub fn vendor(&self) -> Result<()> {
        let sources = output_of(self.cargo().arg("vendor"))?;
        self.write(
            ".cargo/config.toml",
            &format!("net.offline = true\n{sources}"),
        )?;
        output_of(self.cargo().arg("clean")).map(drop)
    }

    /// Runs `cargo doc` for a dependency, and returns the folder of its pages.
    pub fn document(&self, package: &str) -> Result<PathBuf> {
        output_of(
            self.cargo()
                .args(["doc", "--no-deps", "--package", package]),
        )?;
        Ok(self.path.with_file_name("target").join("doc"))
    }

    /// Builds and runs the program, and checks what it prints.
    pub fn expect(&self, expected: &str, situation: &str) -> Result<()> {
        // Not from the crate's own folder: its YAML paths must not depend on where cargo runs.
        let mut command = self.cargo();
        command
            .current_dir(self.file("src"))
            .args(["run", "--quiet"]);
        let printed = output_of(&mut command).with_context(|| format!("it fails {situation}"))?;
        ensure!(
            printed == expected,
            "{situation}, the program printed\n{printed}and not\n{expected}"
        );
        println!("works {situation}");
        Ok(())
    }

    /// All the crates share a target directory, so that most dependencies are built once.
    fn cargo(&self) -> Command {
        let mut command = cargo(&self.path);
        command.env("CARGO_TARGET_DIR", self.path.with_file_name("target"));
        command
    }
}
