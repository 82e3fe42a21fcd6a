//! `cargo xtask linux`: runs `ledchip show` on a real kernel in QEMU, and decodes what its GPIO
//! controller did. `.ci/install-linux-test` installs what it needs.
//!
//! The kernel's own bit-banging drivers put an SPI and an I²C bus on those lines, so that `spidev`
//! and `i2c-dev` are run too. Nothing answers there: a released line reads low, which the I²C driver
//! takes for an ACK. The trace has no times, so timing is not checked.

mod cases;
mod check;
mod guest;
mod trace;

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};

use crate::project;
use cases::CASES;

const GUEST_TARGET: &str = "aarch64-unknown-linux-musl";
/// Where the command has no real boards, and must still build.
const OTHER_TARGETS: [&str; 2] = ["aarch64-apple-darwin", "x86_64-pc-windows-msvc"];
const CURE: &str = "run .ci/install-linux-test first";

pub fn run(arguments: &[String]) -> Result<()> {
    ensure!(arguments.is_empty(), "usage: cargo xtask linux");
    let folder = project::root().join("target/linux");
    ensure!(folder.join("debian").is_dir(), "there is no kernel: {CURE}");
    let program = build("build", GUEST_TARGET)?.join("ledchip");
    let log = guest::boot(&folder, &program, &cases::script())?;
    let runs = trace::runs(&log)?;
    let whole_log = format!("the whole log is {}", folder.join(guest::LOG).display());
    ensure!(
        runs.len() == CASES.len(),
        "only {} of {} cases ran; {whole_log}",
        runs.len(),
        CASES.len()
    );
    let mut failures = 0;
    for (case, run) in CASES.iter().zip(&runs) {
        match case.check(run, &folder) {
            Ok(()) => println!("ok: {}", case.name),
            Err(cause) => {
                println!("FAILED: {}: {cause:#}", case.name);
                failures += 1;
            }
        }
    }
    ensure!(failures == 0, "{failures} of the cases failed; {whole_log}");
    for target in OTHER_TARGETS {
        build("check", target)?;
        println!("ok: the command passes `cargo check` for {target}");
    }
    Ok(())
}

/// Builds or checks the command, and gives the folder of the result.
fn build(action: &str, target: &str) -> Result<PathBuf> {
    let folder = project::root().join("target");
    let mut cargo = project::cargo(project::root());
    cargo.args([action, "--package", "ledchip-cli", "--target", target]);
    cargo.arg("--target-dir").arg(&folder);
    cargo.env("CARGO_TARGET_AARCH64_UNKNOWN_LINUX_MUSL_LINKER", "rust-lld");
    project::output_of(&mut cargo)
        .with_context(|| format!("cannot build for {target}; if it is missing, {CURE}"))?;
    Ok(folder.join(target).join("debug"))
}
