//! Wall-clock times of the compiler. They vary from run to run, so they have no budget.

use std::fs;
use std::path::Path;
use std::process::Stdio;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use ledchip_model::reference::markdown;

use crate::outside::library::Library;
use crate::project::{cargo, output_of, root};

pub fn table() -> Result<String> {
    let scratch = tempfile::tempdir()?;
    let copy = Library::copy_into(scratch.path())?;
    let mut rows = Vec::new();
    for copies in [0, 9] {
        let chips = multiply(&copy.path().join("chips"), copies)?;
        let panels = multiply(&copy.path().join("panels"), copies)?;
        let what = format!("expansion of {chips} chips and {panels} panels");
        rows.push([what, format!("{:.2} s", expansion_seconds(copy.path())?)]);
    }
    for (what, feature, binary) in [
        ("ledchip", "ledchip", "driver"),
        ("the peer", "peer", "peer"),
    ] {
        let seconds = clean_build_seconds(&scratch.path().join(feature), feature, binary)?;
        rows.push([
            format!("clean build with {what}"),
            format!("{seconds:.1} s"),
        ]);
    }
    Ok(markdown::table(&["Build times", "wall clock"], rows))
}

/// Adds renamed copies of each description in `folder`, and counts them all.
fn multiply(folder: &Path, copies: usize) -> Result<usize> {
    let paths: Vec<_> = fs::read_dir(folder)?.collect::<Result<_, _>>()?;
    for path in paths.iter().map(fs::DirEntry::path) {
        let text = fs::read_to_string(&path)?;
        let name = text.lines().find(|line| line.starts_with("name: "));
        let name = name.with_context(|| format!("{} has no name", path.display()))?;
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        for letter in ('q'..='z').take(copies) {
            let renamed = text.replacen(name, &format!("{name}{letter}{letter}"), 1);
            fs::write(folder.join(format!("{stem}{letter}{letter}.yaml")), renamed)?;
        }
    }
    Ok(paths.len() * (copies + 1))
}

/// What rustc says that it spent on all the macros of the library, derives included.
fn expansion_seconds(checkout: &Path) -> Result<f64> {
    let mut command = cargo(checkout);
    command.args(["rustc", "--lib", "--profile=check", "--", "-Ztime-passes"]);
    command
        .env("RUSTC_BOOTSTRAP", "1")
        .env("CARGO_INCREMENTAL", "0");
    command.env("CARGO_TARGET_DIR", checkout.join("target"));
    let output = command.stdin(Stdio::null()).output()?;
    let messages = String::from_utf8_lossy(&output.stderr);
    ensure!(
        output.status.success(),
        "the copy does not build:\n{messages}"
    );
    let line = messages
        .lines()
        .find(|line| line.ends_with("macro_expand_crate"));
    let seconds = line.and_then(|line| line.strip_prefix("time:")?.split(';').next());
    Ok(seconds.context("rustc gave no time")?.trim().parse()?)
}

fn clean_build_seconds(target_directory: &Path, feature: &str, binary: &str) -> Result<f64> {
    let mut command = cargo(&root().join("bench"));
    command.args(["build", "--locked", "--release", "--no-default-features"]);
    command.args(["--features", feature, "--bin", binary]);
    let start = Instant::now();
    output_of(command.env("CARGO_TARGET_DIR", target_directory))?;
    Ok(start.elapsed().as_secs_f64())
}
