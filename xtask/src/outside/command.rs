//! Installs the command, and uses it in an empty folder.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use super::library::{Archives, Library};
use crate::project::{cargo, output_of, root};

pub fn install_in_each_way(
    scratch: &Path,
    library: &Library,
    url: &str,
    archives: &Archives,
) -> Result<()> {
    let install = || {
        let mut install = cargo(scratch);
        install.args(["install", "--debug", "--force", "--root", "installed"]);
        install.args(["--target-dir", "command-target"]);
        install.env("CARGO_PROFILE_DEV_DEBUG", "false");
        install
    };
    let check = |install: &mut Command, situation| {
        output_of(install)?;
        use_in_an_empty_folder(&scratch.join("installed/bin/ledchip"))?;
        println!("the command works {situation}");
        anyhow::Ok(())
    };

    let path = library.path().join("ledchip-cli");
    check(
        install().args(["--locked", "--path"]).arg(path),
        "from a path",
    )?;
    let from_git = ["--locked", "--git", url, "ledchip-cli"];
    check(install().args(from_git), "from a git URL")?;

    // The archive's own lock names releases that the registry may not have yet. The project's keeps
    // a new release of another crate from failing this check.
    let (path, patches) = (archives.path("ledchip-cli"), scratch.join("patches.toml"));
    fs::write(&patches, archives.patches())?;
    fs::copy(root().join("Cargo.lock"), path.join("Cargo.lock"))?;
    let mut update = cargo(path);
    output_of(
        update
            .args(["update", "--workspace", "--config"])
            .arg(&patches),
    )?;
    let mut from_archives = install();
    from_archives.args(["--locked", "--config"]).arg(&patches);
    check(from_archives.arg("--path").arg(path), "from the archives")
}

fn use_in_an_empty_folder(program: &Path) -> Result<()> {
    let folder = tempfile::tempdir()?;
    let run = |arguments: &str| {
        let mut command = Command::new(program);
        output_of(command.current_dir(&folder).args(arguments.split(' ')))
    };
    run("new ZZ1637 --like tm1637")?;
    run("check zz1637.yaml")?;
    let printed = run("preview --panel Tm1637Clock 12:34 --frames")?;
    let has_bytes = printed.contains("C0 06 DB 4F 66");
    ensure!(has_bytes, "the preview of 12:34 is\n{printed}");
    Ok(())
}
