//! `cargo xtask check`: validates descriptions, with the messages that the macros give.

use std::path::Path;

use anyhow::{Result, bail};
use ledchip_model::chip::Chip;
use ledchip_model::panel::{Panel, is_panel};
use ledchip_model::{Diagnostics, Library, SourceFile};

use crate::project;

/// Checks these files or, with none, all that is built in.
pub fn run(files: &[String]) -> Result<()> {
    match check(project::root(), files) {
        Ok(summaries) => {
            summaries.iter().for_each(|line| println!("{line}"));
            Ok(())
        }
        Err(errors) => {
            eprintln!("{errors}\n");
            match errors.len() {
                1 => bail!("found 1 mistake"),
                count => bail!("found {count} mistakes"),
            }
        }
    }
}

/// A line for each file. With no files, one line for all that is built in.
fn check(root: &Path, files: &[String]) -> Result<Vec<String>, Diagnostics> {
    let library = Library::from_dir(&root.join("chips"))?;
    if files.is_empty() {
        let chips = library.chips().map(|chips| chips.len());
        let panels = library.panels(&root.join("panels")).map(|all| all.len());
        let counts = Diagnostics::gather([chips, panels])?;
        return Ok(vec![format!(
            "ok: {} chips and {} panels",
            counts[0], counts[1]
        )]);
    }
    let check_one = |name: &String| {
        let file = SourceFile::read(name, name)?;
        Ok(format!("ok: {name}: {}", describe(root, &library, file)?))
    };
    Diagnostics::gather(files.iter().map(check_one))
}

/// A file in `chips/` or `panels/` is checked as the build would: it must be named after what it
/// describes, and can use only built-in chips.
fn describe(root: &Path, library: &Library, file: SourceFile) -> Result<String, Diagnostics> {
    let folder = file
        .path
        .as_ref()
        .and_then(|path| Some(path.canonicalize().ok()?.parent()?.to_owned()));
    let lies_in = |name| folder.is_some() && root.join(name).canonicalize().ok() == folder;
    let on_chip = |panel: Panel| {
        format!(
            "{} (on {}, in mode {})",
            panel.name,
            panel.chip.name,
            panel.chip_mode().name()
        )
    };
    if lies_in("chips") {
        library.chip(file.stem()).map(|chip| summary(&chip))
    } else if lies_in("panels") {
        library.built_in_panel(&file).map(on_chip)
    } else if is_panel(&file) {
        library.load_panel(file).map(on_chip)
    } else {
        library.load_chip(file).map(|chip| summary(&chip))
    }
}

/// What the file came to, with all that it inherits.
fn summary(chip: &Chip) -> String {
    let modes: Vec<_> = chip.modes.iter().map(|mode| mode.name()).collect();
    let keys = chip.keys.as_ref().map_or(0, |keys| keys.slots().len());
    format!(
        "{} (modes: {}; RAM bytes: {}; keys: {keys}; sequences: {})",
        chip.name,
        modes.join(", "),
        chip.ram.bytes,
        chip.sequences.len()
    )
}

#[test]
fn every_file_is_checked_and_each_mistake_told() -> Result<()> {
    let directory = tempfile::tempdir()?;
    let file = |name: &str, text: &str| {
        let path = directory.path().join(name);
        std::fs::write(&path, text).map(|()| path.to_string_lossy().into_owned())
    };
    let good = file("good.yaml", "name: ZZ1\nextends: gs1651\n")?;
    let bad = file("bad.yaml", "name: ZZ2\nextends: gs1615\n")?;

    let lines = check(project::root(), std::slice::from_ref(&good))?;
    assert_eq!(
        lines,
        [format!(
            "ok: {good}: ZZ1 (modes: 4x7; RAM bytes: 4; keys: 7; sequences: 0)"
        )]
    );
    let board = file("board.yaml", "name: Lamp\nchip: good\nleds: [0.0]\n")?;
    let lines = check(project::root(), std::slice::from_ref(&board))?;
    assert_eq!(lines, [format!("ok: {board}: Lamp (on ZZ1, in mode 4x7)")]);
    let slip = file("slip.yaml", "name: Lamp\nchp: good\nleds: [0.0]\n")?;
    let errors = check(project::root(), &[slip]).unwrap_err();
    assert!(errors.to_string().contains("did you mean `chip`?"));
    let errors = check(project::root(), &[bad.clone(), good, "absent.yaml".into()]).unwrap_err();
    let places: Vec<_> = errors
        .iter()
        .map(|error| (&*error.file, error.line))
        .collect();
    assert_eq!(places, [(&*bad, 2), ("absent.yaml", 0)]);
    Ok(())
}

#[test]
fn a_broken_chip_is_told_once_and_hides_no_mistake_in_a_panel() -> Result<()> {
    let root = tempfile::tempdir()?;
    for (name, text) in [
        ("chips/zz1.yaml", "name: ZZ1\nextends: absent\n"),
        ("chips/zz2.yaml", "name: ZZ2\nextends: zz1\n"),
        ("panels/lamp.yaml", "name: Lamp\nchip: zz2\nleds: [0.8]\n"),
    ] {
        let path = root.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap())?;
        std::fs::write(path, text)?;
    }
    let errors = check(root.path(), &[]).unwrap_err();
    let places: Vec<_> = errors.iter().map(|it| (&*it.file, it.line)).collect();
    assert_eq!(places, [("chips/zz1.yaml", 2), ("panels/lamp.yaml", 3)]);
    Ok(())
}
