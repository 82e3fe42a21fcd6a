//! Builds the library and the firmware for their targets.

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};
use serde_json::Value;

use crate::project::{cargo, output_of, root};

/// Builds the library alone.
pub fn library(target: &str, features: &str) -> Result<()> {
    let mut command = cargo(root());
    command.args(["build", "--locked", "--package", "ledchip", "--lib"]);
    output_of(command.args(["--target", target, "--features", features])).map(drop)
}

/// Builds a binary of the package in `examples/firmware/FOLDER`, and returns its ELF file.
pub fn example(folder: &str, binary: &str) -> Result<PathBuf> {
    executable(&format!("examples/firmware/{folder}"), binary, "")
}

/// Builds a binary of `bench/` with these further features, and returns its ELF file.
pub fn benchmark(binary: &str, features: &str) -> Result<PathBuf> {
    executable("bench", binary, features)
}

/// Builds the program in `xtask/pico`.
pub fn pico_emulator() -> Result<PathBuf> {
    executable("xtask/pico", "pico-emulator", "")
}

/// Runs rustfmt and clippy on the package in `folder`.
pub fn lint(folder: &str) -> Result<()> {
    output_of(cargo_in(folder).args(["fmt", "--check"]))?;
    let clippy = ["clippy", "--locked", "--release", "--", "-Dwarnings"];
    output_of(cargo_in(folder).args(clippy)).map(drop)
}

/// Cargo in a package's own folder, whose settings name its target.
fn cargo_in(folder: &str) -> Command {
    let mut command = cargo(&root().join(folder));
    // These would replace the flags in the package's `.cargo/config.toml`.
    command.env_remove("RUSTFLAGS");
    command.env_remove("CARGO_ENCODED_RUSTFLAGS");
    let mut target_directory = "target/firmware";
    if folder.contains("atmega") {
        // The variable makes cargo rebuild the macro's dependencies, hence a directory apart.
        command.env("RUSTC_BOOTSTRAP", "1");
        target_directory = "target/firmware-avr";
    } else if folder.starts_with("xtask") {
        target_directory = "target/pico";
    }
    command.env("CARGO_TARGET_DIR", root().join(target_directory));
    command
}

fn executable(folder: &str, binary: &str, features: &str) -> Result<PathBuf> {
    let mut command = cargo_in(folder);
    command.args(["build", "--locked", "--release", "--bin", binary]);
    command.args(["--features", features]);
    command.arg("--message-format=json-render-diagnostics");
    let messages = output_of(&mut command)?;
    messages
        .lines()
        .filter_map(|line| serde_json::from_str::<Value>(line).ok())
        .find_map(|message| message["executable"].as_str().map(PathBuf::from))
        .with_context(|| format!("cargo built no executable for `{binary}`"))
}
