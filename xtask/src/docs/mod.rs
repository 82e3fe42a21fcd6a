//! `cargo xtask docs`: every file that is generated from the descriptions.

mod chips;
mod formats;
mod output;
mod panels;

use std::path::Path;

use anyhow::{Result, bail, ensure};

use crate::project;
use output::{Files, Output};

/// The folders that hold generated files and nothing else, and what makes those files.
type Generator = (&'static [&'static str], fn() -> Result<Files>);

const GENERATORS: &[Generator] = &[
    (&["schema"], formats::generate),
    (&[panels::FOLDER], panels::generate),
    (&[chips::FOLDER], chips::generate),
];

pub fn run(arguments: &[String]) -> Result<()> {
    match arguments {
        [] => {
            for change in generate()?.write(project::root())? {
                println!("{change}");
            }
            Ok(())
        }
        [flag] if flag == "--check" => check(project::root()),
        _ => bail!("usage: cargo xtask docs [--check]"),
    }
}

fn generate() -> Result<Output> {
    let mut output = Output::default();
    for (folders, generate) in GENERATORS {
        output.add(folders, generate()?)?;
    }
    Ok(output)
}

fn check(root: &Path) -> Result<()> {
    let changes = generate()?.compare(root)?;
    let lines: String = changes.iter().map(|c| format!("\n  {c}")).collect();
    ensure!(
        changes.is_empty(),
        "generated files are out of date; run `cargo xtask docs`{lines}"
    );
    Ok(())
}

#[test]
fn generated_files_are_up_to_date() -> Result<()> {
    check(project::root())
}
