//! `cargo xtask check`: `ledchip check`, with the checkout's files as the built-in ones.

use std::path::Path;

use anyhow::{Result, bail};
use ledchip_cli::description::Description;
use ledchip_model::reference::notation::count;
use ledchip_model::{Diagnostics, Library, SourceFile};

use crate::project;

/// Checks these files or, with none, all that is built in.
pub fn run(files: &[String]) -> Result<()> {
    let mut warnings = Diagnostics::default();
    let outcome = check(project::root(), files, &mut warnings);
    if !warnings.is_empty() {
        eprintln!("{warnings}\n");
    }
    match outcome {
        Ok(summaries) => {
            summaries.iter().for_each(|line| println!("{line}"));
            Ok(())
        }
        Err(errors) => {
            eprintln!("{errors}\n");
            bail!("found {}", count(errors.len(), "mistake"))
        }
    }
}

/// A line for each file. With no files, one line for all that is built in.
fn check(
    root: &Path,
    files: &[String],
    warnings: &mut Diagnostics,
) -> Result<Vec<String>, Diagnostics> {
    let library = Library::from_checkout(root)?;
    if files.is_empty() {
        let all = [
            library.chips().map(descriptions),
            library.built_in_panels().map(descriptions),
        ];
        let all = Diagnostics::gather(all)?;
        let line = format!("ok: {} chips and {} panels", all[0].len(), all[1].len());
        for description in all.iter().flatten() {
            warnings.append(description.warnings().clone());
        }
        return Ok(vec![line]);
    }
    let check_one = |name: &String| {
        let description = load(root, &library, SourceFile::read(name, name)?)?;
        warnings.append(description.warnings().clone());
        Ok(format!("ok: {name}: {}", description.summary()))
    };
    Diagnostics::gather(files.iter().map(check_one))
}

fn descriptions(all: Vec<impl Into<Description>>) -> Vec<Description> {
    all.into_iter().map(Into::into).collect()
}

/// A file in `chips/` or `panels/` is checked as the build would: it must be named after what it
/// describes, and can use only what is built in.
fn load(root: &Path, library: &Library, file: SourceFile) -> Result<Description, Diagnostics> {
    let folder = file
        .path
        .as_ref()
        .and_then(|path| Some(path.canonicalize().ok()?.parent()?.to_owned()));
    let lies_in = |name| folder.is_some() && root.join(name).canonicalize().ok() == folder;
    if lies_in("chips") {
        library.chip(file.stem()).map(Description::from)
    } else if lies_in("panels") {
        library.built_in_panel(&file).map(Description::from)
    } else {
        Description::load(library, file)
    }
}

#[test]
fn every_file_is_checked_and_each_mistake_told() -> Result<()> {
    let directory = tempfile::tempdir()?;
    let file = |name: &str, text: &str| {
        let path = directory.path().join(name);
        std::fs::write(&path, text).map(|()| path.to_string_lossy().into_owned())
    };
    let check = |files: &[String]| check(project::root(), files, &mut Diagnostics::default());
    let good = file("good.yaml", "name: ZZ1\nextends: gs1651\n")?;
    let bad = file("bad.yaml", "name: ZZ2\nextends: gs1615\n")?;

    let lines = check(std::slice::from_ref(&good))?;
    assert_eq!(
        lines,
        [format!(
            "ok: {good}: ZZ1 (modes: 4x7; RAM bytes: 4; keys: 7; sequences: 0)"
        )]
    );
    let board = file("board.yaml", "name: Lamp\nchip: good\nleds: [0.0]\n")?;
    let lines = check(std::slice::from_ref(&board))?;
    assert_eq!(lines, [format!("ok: {board}: Lamp (on ZZ1, in mode 4x7)")]);
    let slip = file("slip.yaml", "name: Lamp\nchp: good\nleds: [0.0]\n")?;
    let errors = check(&[slip]).unwrap_err();
    assert!(errors.to_string().contains("did you mean `chip`?"));
    let errors = check(&[bad.clone(), good, "absent.yaml".into()]).unwrap_err();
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
    let errors = check(root.path(), &[], &mut Diagnostics::default()).unwrap_err();
    let places: Vec<_> = errors.iter().map(|it| (&*it.file, it.line)).collect();
    assert_eq!(places, [("chips/zz1.yaml", 2), ("panels/lamp.yaml", 3)]);
    Ok(())
}
