//! `cargo xtask check`: validates descriptions, with the messages that the macros give.

use std::path::Path;

use anyhow::{Result, bail};
use ledchip_model::chip::Chip;
use ledchip_model::{Diagnostics, Library, SourceFile};

use crate::project;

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
        let chips = library.chips()?;
        return Ok(vec![format!("ok: {} chips", chips.len())]);
    }
    let check_one = |name: &String| {
        let file = SourceFile::read(name, name)?;
        Ok(format!("ok: {name}: {}", describe(&library, file)?))
    };
    Diagnostics::gather(files.iter().map(check_one))
}

fn describe(library: &Library, file: SourceFile) -> Result<String, Diagnostics> {
    let real_path = |file: &SourceFile| file.path.as_ref()?.canonicalize().ok();
    let is_built_in = (library.sources().iter()).any(|known| real_path(known) == real_path(&file));
    let chip = match is_built_in {
        true => library.chip(file.stem())?,
        false => library.load_chip(file)?,
    };
    Ok(summary(&chip))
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
    let errors = check(project::root(), &[bad.clone(), good, "absent.yaml".into()]).unwrap_err();
    let places: Vec<_> = errors
        .iter()
        .map(|error| (&*error.file, error.line))
        .collect();
    assert_eq!(places, [(&*bad, 2), ("absent.yaml", 0)]);
    Ok(())
}
