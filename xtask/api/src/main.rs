//! Fails if a public item of the last release is gone or changed.
//!
//! Rustdoc describes both versions as JSON. [`exports`] finds each item's public paths,
//! [`promises`] lists what a program may rely on, in lines that the crate `public-api` prints, and
//! every line of the release must still be there. `--self-test` shows that the check can fail.
//!
//! It does not see the values of constants, the rules of macros, or which lifetime a borrow has.

mod exports;
mod promises;
mod release;
mod rustdoc;
mod signature;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Result, bail, ensure};

use release::{COMMIT, Release};
use rustdoc::Features;

fn main() -> Result<()> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    match arguments.as_slice() {
        [] => check(&Release::unpack()?),
        [flag] if flag == "--self-test" => self_test(&Release::unpack()?),
        _ => bail!("the only option is --self-test"),
    }
}

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn check(release: &Release) -> Result<()> {
    release.check_frozen_files(&root().join("tests/release"))?;
    let features = rustdoc::feature_names(&root())?;
    for feature in rustdoc::feature_names(&release.folder)? {
        ensure!(features.contains(&feature), "feature `{feature}` is gone");
    }

    let accepted = fs::read_to_string(root().join("xtask/api/accepted.txt"))?;
    // With no features too, to see an item that has moved behind one.
    for features in [Features::All, Features::Default] {
        let today = rustdoc::document(&root(), features)?;
        let mut report = promises::compare(&release.exports(features)?, &today)?;
        let is_accepted = |promise: &str| accepted.lines().any(|line| line == promise);
        report.broken.retain(|broken| !is_accepted(&broken.promise));
        for broken in &report.broken {
            println!("broken: {}\n    {}", broken.promise, broken.reason);
        }
        ensure!(
            report.broken.is_empty(),
            "{} promises of {COMMIT} are broken with {features}. Restore them, or keep a former \
             name as an alias. If no program can tell, see xtask/api/accepted.txt",
            report.broken.len()
        );
        println!(
            "{} promises of {COMMIT} hold with {features}.",
            report.count
        );
    }
    Ok(())
}

/// Edits the release's own chip files, and expects to be told.
fn self_test(release: &Release) -> Result<()> {
    let before = release.exports(Features::Default)?;
    let edits = [
        ("chips/tm1618.yaml", "Ks5K2", "Ks6K2", "tm1618::Key::Ks5K2"),
        (
            "chips/tm1618.yaml",
            "7x5: {code: 0b11, mask: 0x001F}",
            "7x4: {code: 0b11, mask: 0x000F}",
            "tm1618::Mode7x5",
        ),
        // This mode keeps its name, and trades one segment for another.
        (
            "chips/tm1618.yaml",
            "0x081F",
            "0x101F",
            "HasSegment<12> for ledchip::chips::tm1618::Mode6x6",
        ),
    ];
    for (file, old, new, _) in edits {
        let path = release.folder.join(file);
        fs::write(&path, fs::read_to_string(&path)?.replace(old, new))?;
    }
    let after = rustdoc::document(&release.folder, Features::Default)?;
    let broken = promises::compare(&before, &after)?.broken;
    for (file, old, new, expected) in edits {
        let is_caught = broken.iter().any(|it| it.promise.contains(expected));
        ensure!(is_caught, "`{old}` became `{new}` in {file} unnoticed");
        println!("Caught: `{old}` became `{new}` in {file}.");
    }
    Ok(())
}
