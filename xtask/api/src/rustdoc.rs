//! Runs cargo and rustdoc.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{fmt, fs};

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::exports::Exports;

/// The crate that users name. Those whose names start with it are the workspace's.
pub const LIBRARY: &str = "ledchip";

/// Hidden and private items tell whether users can implement a trait or build a struct.
pub const FLAGS: [&str; 5] = [
    "-Zunstable-options",
    "--output-format=json",
    "--document-hidden-items",
    "--document-private-items",
    "--cap-lints=allow",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Features {
    All,
    Default,
}

impl fmt::Display for Features {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::All => "all features",
            Self::Default => "the default features",
        })
    }
}

pub fn target_directory() -> PathBuf {
    crate::root().join("target/api")
}

pub fn document(workspace: &Path, features: Features) -> Result<Exports> {
    Exports::new(LIBRARY, &mut |name| {
        read_json(&write_json(workspace, name, features)?)
    })
}

pub fn write_json(workspace: &Path, name: &str, features: Features) -> Result<PathBuf> {
    let json = target_directory().join(format!("doc/{name}.json"));
    // Every version is written to this file, so cargo must never take it for fresh.
    if json.exists() {
        fs::remove_file(&json)?;
    }
    let mut cargo = Command::new("cargo");
    cargo
        .current_dir(workspace)
        .env("RUSTC_BOOTSTRAP", "1")
        .env("CARGO_TARGET_DIR", target_directory())
        .args(["rustdoc", "--lib", "--package", &name.replace('_', "-")]);
    if features == Features::All {
        cargo.arg("--all-features");
    }
    output(cargo.arg("--").args(FLAGS))?;
    Ok(json)
}

pub fn read_json(path: &Path) -> Result<Value> {
    let text = fs::read_to_string(path).with_context(|| path.display().to_string())?;
    Ok(serde_json::from_str(&text)?)
}

pub fn feature_names(workspace: &Path) -> Result<Vec<String>> {
    let arguments = ["metadata", "--no-deps", "--format-version=1"];
    let text = output(Command::new("cargo").current_dir(workspace).args(arguments))?;
    let metadata: Value = serde_json::from_str(&text)?;
    let mut packages = crate::exports::list(&metadata["packages"]).iter();
    let features = packages
        .find(|package| package["name"] == LIBRARY)
        .and_then(|package| package["features"].as_object())
        .context("the workspace lacks the library")?;
    Ok(features.keys().cloned().collect())
}

/// What a program prints, if it succeeds.
pub fn output(command: &mut Command) -> Result<String> {
    let output = command
        .output()
        .with_context(|| format!("cannot run {command:?}"))?;
    let errors = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{command:?} failed:\n{errors}");
    Ok(String::from_utf8(output.stdout)?)
}
