//! `cargo xtask mutants`: whatever validation accepts must compile, with no warning.

mod edits;
mod names;

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};
use ledchip_model::chip::Chip;
use ledchip_model::{Library, SourceFile};

use crate::project;

/// How many randomly edited files are compiled.
const EDITED: usize = 200;
const SEED: u64 = 1628;

pub fn run(arguments: &[String]) -> Result<()> {
    ensure!(arguments.is_empty(), "usage: cargo xtask mutants");
    let library = Library::from_dir(&project::root().join("chips"))?;
    let edited = edited(&library)?;
    let awkward = names::awkward_files();
    let tried = awkward.len();
    let accepted = |text: &String| library.load_chip(SourceFile::new("mutant", text)).is_ok();
    let named: Vec<_> = awkward.into_iter().filter(accepted).collect();
    println!(
        "{} edited files, and the {} of {tried} with awkward names that were accepted",
        edited.len(),
        named.len()
    );

    let directory = project::root().join("target/mutants");
    write_crate(&directory, &[edited, named].concat())?;
    let mut check = project::cargo(&directory);
    check
        .args(["check", "--quiet", "--target-dir"])
        .arg(project::root().join("target"));
    project::output_of(&mut check)?;
    println!("all compile");
    Ok(())
}

/// Accepted mutants whose edits reach past the text for people, into the driver.
fn edited(library: &Library) -> Result<Vec<String>> {
    let driver = |chip: Chip| Chip {
        about: Default::default(),
        sequences: Vec::new(),
        files: Vec::new(),
        ..chip
    };
    let mut known: Vec<_> = library.chips()?.into_iter().map(driver).collect();
    let mut accepted = Vec::new();
    for text in edits::mutants(library.sources(), SEED).take(EDITED * 500) {
        let chip = library
            .load_chip(SourceFile::new("mutant", &text))
            .map(driver);
        if let Some(chip) = chip.ok().filter(|chip| !known.contains(chip)) {
            known.push(chip);
            accepted.push(text);
        }
        if accepted.len() == EDITED {
            return Ok(accepted);
        }
    }
    anyhow::bail!("only {} mutants were accepted", accepted.len())
}

fn write_crate(directory: &Path, mutants: &[String]) -> Result<()> {
    if directory.exists() {
        fs::remove_dir_all(directory)?;
    }
    fs::create_dir_all(directory.join("src"))?;
    // A description's own warnings come as deprecations.
    let mut source = String::from("#![no_std]\n#![deny(warnings)]\n#![allow(deprecated)]\n");
    for (index, text) in mutants.iter().enumerate() {
        fs::write(directory.join(format!("m{index}.yaml")), text)?;
        source += &format!("pub mod m{index} {{ ledchip::chip!(\"m{index}.yaml\"); }}\n");
    }
    fs::write(directory.join("src/lib.rs"), source)?;
    let manifest = "[package]\nname = \"mutants\"\nedition = \"2024\"\n\n\
                    [dependencies]\nledchip = { path = \"../..\" }\n\n\
                    [profile.dev]\ndebug = false\n\n[workspace]\n";
    fs::write(directory.join("Cargo.toml"), manifest)?;
    fs::copy(
        project::root().join("Cargo.lock"),
        directory.join("Cargo.lock"),
    )?;
    Ok(())
}

#[cfg(test)]
mod tests {
    use ledchip_model::{Diagnostics, reference};

    use super::*;

    fn assert_located(errors: &Diagnostics, text: &str) {
        assert!(!errors.is_empty(), "refused with no error:\n{text}");
        for error in errors {
            let lines = text.split(['\n', '\r']).count();
            let inside = error.file != "mutant" || error.line <= lines;
            assert!(
                error.line >= 1 && error.column >= 1 && inside,
                "{error}\n{text}"
            );
            assert!(error.to_string().contains('^'), "{error}\n{text}");
        }
    }

    /// `MUTANTS=100000 cargo test -p xtask mutant` searches further.
    fn rounds() -> usize {
        std::env::var("MUTANTS").map_or(1000, |count| count.parse().unwrap())
    }

    #[test]
    fn a_mutant_is_a_chip_or_a_located_error() -> Result<()> {
        let library = Library::from_dir(&project::root().join("chips"))?;
        let mut accepted = 0;
        for text in edits::mutants(library.sources(), 1).take(rounds()) {
            match library.load_chip(SourceFile::new("mutant", &text)) {
                Ok(chip) => {
                    accepted += 1;
                    assert!(reference::rustdoc(&chip).contains("# Commands"), "{text}");
                    assert_eq!(ledchip_model::chip_from_files(&chip.files)?, chip, "{text}");
                }
                Err(errors) => assert_located(&errors, &text),
            }
        }
        assert!(
            (rounds() / 10..rounds() * 9 / 10).contains(&accepted),
            "{accepted} accepted"
        );
        Ok(())
    }
}
