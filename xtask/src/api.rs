//! Runs the API check, which is a workspace of its own so that only it builds its dependencies.

use anyhow::{Context, Result, ensure};

use crate::project::{cargo, root};

pub fn run(arguments: &[String]) -> Result<()> {
    let mut command = cargo(root());
    command.args([
        "run",
        "--quiet",
        "--locked",
        "--manifest-path",
        "xtask/api/Cargo.toml",
    ]);
    command.args(["--target-dir", "target/api-tool", "--"]);
    let status = command
        .args(arguments)
        .status()
        .context("cannot run cargo")?;
    ensure!(status.success(), "the API check failed");
    Ok(())
}
