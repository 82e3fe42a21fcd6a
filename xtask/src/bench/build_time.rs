//! Wall-clock times of the compiler. They vary from run to run, so they have no budget.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};

use super::figure::Figure;
use crate::outside::library::Library;
use crate::project::{cargo, output_of, root};

/// The commit of the first release, whose clean build is the one to keep up with.
const FIRST_RELEASE: &str = "eb68961";
/// A machine's speed drifts, so the builds take turns, and each figure is a mean.
const ROUNDS: u32 = 10;

pub fn measure() -> Result<Vec<Figure>> {
    let scratch = tempfile::tempdir()?;
    let scratch = scratch.path();
    let release = unpack_first_release(scratch)?;
    let builds = [
        ("ledchip", root(), "ledchip", "driver"),
        ("its first release", &release, "ledchip", "driver"),
        ("the peer", root(), "peer", "peer"),
    ];
    let mut totals = builds.map(|(what, ..)| (what, Duration::ZERO));
    for _ in 0..ROUNDS {
        for ((_, checkout, feature, binary), (_, total)) in builds.iter().zip(&mut totals) {
            *total += clean_build(checkout, feature, binary)?;
        }
    }
    let [ours, before, peer] = totals
        .map(|(what, total)| Figure::seconds(&format!("clean build with {what}"), total / ROUNDS));

    let copy = Library::copy_into(scratch)?;
    let expand = |copies| {
        let chips = multiply(&copy.path().join("chips"), copies)?;
        let panels = multiply(&copy.path().join("panels"), copies)?;
        let what = format!("expansion of {chips} chips and {panels} panels");
        anyhow::Ok(Figure::seconds(&what, expansion(copy.path())?))
    };
    Ok(vec![
        ours.at_most_percent(120, &before),
        before.for_comparison(),
        peer.for_comparison(),
        expand(0)?.at_most(1),
        expand(9)?,
    ])
}

fn unpack_first_release(scratch: &Path) -> Result<PathBuf> {
    let (folder, archive) = (scratch.join("release"), scratch.join("release.tar"));
    fs::create_dir(&folder)?;
    let mut git = Command::new("git");
    git.current_dir(root()).args(["archive", FIRST_RELEASE]);
    output_of(git.arg("-o").arg(&archive)).context("this needs git's history")?;
    let mut tar = Command::new("tar");
    output_of(tar.current_dir(&folder).arg("-xf").arg(&archive))?;
    Ok(folder)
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
fn expansion(checkout: &Path) -> Result<Duration> {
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
    let seconds = seconds.context("rustc gave no time")?.trim().parse()?;
    Ok(Duration::from_secs_f64(seconds))
}

/// The time to build a firmware of a checkout's `bench/` from nothing, downloads apart.
fn clean_build(checkout: &Path, feature: &str, binary: &str) -> Result<Duration> {
    let (folder, target) = (checkout.join("bench"), tempfile::tempdir()?);
    output_of(cargo(&folder).args(["fetch", "--locked"]))?;
    let mut command = cargo(&folder);
    command.args(["build", "--locked", "--release", "--no-default-features"]);
    command.args(["--features", feature, "--bin", binary]);
    let start = Instant::now();
    output_of(command.env("CARGO_TARGET_DIR", target.path()))?;
    Ok(start.elapsed())
}
