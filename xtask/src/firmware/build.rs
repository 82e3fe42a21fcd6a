//! Builds the library and the firmware for their targets.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use serde_json::Value;

use crate::project::{cargo, output_of, root};

pub const CORTEX_M0: &str = "thumbv6m-none-eabi";

/// Builds the library alone.
pub fn library(target: &str, features: &str) -> Result<()> {
    let mut command = cargo(root());
    command.args(["build", "--locked", "--package", "ledchip", "--lib"]);
    output_of(command.args(["--target", target, "--features", features])).map(drop)
}

/// Builds a binary of the package in `examples/firmware/FOLDER`, and returns its ELF file.
pub fn example(folder: &str, binary: &str) -> Result<PathBuf> {
    executable(&example_folder(folder), binary, "firmware", |_| {})
}

/// As [`example`], for AVR.
pub fn avr(folder: &str, binary: &str) -> Result<PathBuf> {
    // The variable makes cargo rebuild the macro's dependencies, hence a directory apart.
    executable(&example_folder(folder), binary, "firmware-avr", |command| {
        command.env("RUSTC_BOOTSTRAP", "1");
    })
}

/// Builds a binary of `bench/` with these further features, and returns its ELF file.
pub fn benchmark(binary: &str, features: &str) -> Result<PathBuf> {
    executable(&root().join("bench"), binary, "firmware", |command| {
        command.args(["--features", features]);
    })
}

/// Builds the program in `xtask/pico`.
pub fn pico_emulator() -> Result<PathBuf> {
    executable(&root().join("xtask/pico"), "pico-emulator", "pico", |_| {})
}

fn example_folder(name: &str) -> PathBuf {
    root().join("examples/firmware").join(name)
}

fn executable(
    folder: &Path,
    binary: &str,
    target_directory: &str,
    adjust: impl FnOnce(&mut Command),
) -> Result<PathBuf> {
    let mut command = cargo(folder);
    command.args(["build", "--locked", "--release", "--bin", binary]);
    command.arg("--message-format=json-render-diagnostics");
    command.env(
        "CARGO_TARGET_DIR",
        root().join("target").join(target_directory),
    );
    // These would replace the flags in the example's `.cargo/config.toml`.
    command
        .env_remove("RUSTFLAGS")
        .env_remove("CARGO_ENCODED_RUSTFLAGS");
    adjust(&mut command);
    let messages = output_of(&mut command)?;
    messages
        .lines()
        .filter_map(|line| serde_json::from_str::<Value>(line).ok())
        .find_map(|message| message["executable"].as_str().map(PathBuf::from))
        .with_context(|| format!("cargo built no executable for `{binary}`"))
}
