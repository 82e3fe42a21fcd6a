//! `cargo xtask new`: starts the file of a clone.

use std::fs::File;
use std::io::{ErrorKind, Write};
use std::path::Path;

use anyhow::{Context, Result, bail};
use ledchip_model::chip::Chip;
use ledchip_model::chip::format::INHERITED;
use ledchip_model::{Diagnostics, Library, SourceFile};

use crate::project;

const TEMPLATE: &str = include_str!("template.yaml");

/// Writes the file that `NAME --like CHIP` asks for.
pub fn run(arguments: &[String]) -> Result<()> {
    let arguments: Vec<_> = arguments
        .iter()
        .flat_map(|word| word.splitn(2, '='))
        .collect();
    let ([name, "--like", like] | ["--like", like, name]) = arguments[..] else {
        bail!("usage: cargo xtask new NAME --like CHIP");
    };
    let file = create(project::root(), name, like)?;
    println!("Wrote {file}. State how the chip differs, then run `cargo xtask check {file}`.");
    Ok(())
}

/// Returns the path of the new file, from `root`.
fn create(root: &Path, name: &str, like: &str) -> Result<String> {
    let library = Library::from_dir(&root.join("chips")).map_err(causes)?;
    let parent = library.chip(like).map_err(causes)?;
    // The name becomes a path, so it is checked first. In quotes, YAML takes it as it is.
    let trial = format!("name: {name:?}\nextends: {}", parent.module_name());
    let chip = library
        .load_chip(SourceFile::new(name, trial))
        .map_err(causes)?;
    if let Some(taken) = library
        .sources()
        .iter()
        .find(|file| file.stem().eq_ignore_ascii_case(name))
    {
        bail!("{} exists already", taken.name);
    }
    let shown = format!("chips/{}.yaml", chip.module_name());
    let mut file = match File::create_new(root.join(&shown)) {
        Err(error) if error.kind() == ErrorKind::AlreadyExists => bail!("{shown} exists already"),
        other => other.with_context(|| format!("cannot create {shown}"))?,
    };
    file.write_all(starter(name, &parent).as_bytes())?;
    Ok(shown)
}

/// The errors without their places, which are in no file that the user wrote.
fn causes(errors: Diagnostics) -> anyhow::Error {
    let lines = errors
        .iter()
        .map(|error| match (&error.hint, error.file.ends_with(".yaml")) {
            (_, true) => format!("{error:#}"),
            (Some(hint), _) => format!("{}; {hint}", error.message),
            (None, _) => error.message.clone(),
        });
    anyhow::anyhow!(lines.collect::<Vec<_>>().join("\n"))
}

/// A pure clone, and in comments all that it inherits, to be held against the datasheet.
fn starter(name: &str, parent: &Chip) -> String {
    let mut text = TEMPLATE
        .replace("PARENT", &parent.module_name())
        .replace("NAME", name);
    for (index, file) in parent.files.iter().rev().enumerate() {
        let mut lines = inherited_lines(&file.text).peekable();
        if lines.peek().is_some() {
            let relation = if index == 0 {
                "From"
            } else {
                "Then, over that, from"
            };
            text += &format!("\n# {relation} {}:\n", file.name);
            text.extend(lines.map(|line| format!("# {line}\n")));
        }
    }
    text
}

fn inherited_lines(text: &str) -> impl Iterator<Item = &str> {
    let mut inside = false;
    text.lines().filter(move |line| {
        if line.starts_with(|letter| letter != ' ') {
            inside = line
                .split_once(':')
                .is_some_and(|(field, _)| INHERITED.contains(&field));
        }
        inside && !line.is_empty()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn checkout() -> Result<tempfile::TempDir> {
        let root = tempfile::tempdir()?;
        std::fs::create_dir(root.path().join("chips"))?;
        for file in ["chips/tm1628.yaml", "chips/tm1618.yaml"] {
            std::fs::copy(project::root().join(file), root.path().join(file))?;
        }
        Ok(root)
    }

    #[test]
    fn a_new_file_is_a_pure_clone_that_shows_what_it_inherits() -> Result<()> {
        let root = checkout()?;
        assert_eq!(
            create(root.path(), "ZZ1618", "TM1618")?,
            "chips/zz1618.yaml"
        );
        let library = Library::from_dir(&root.path().join("chips"))?;
        let (clone, parent) = (library.chip("zz1618")?, library.chip("tm1618")?);
        assert_eq!(
            (&*clone.name, &clone.modes, &clone.about.source),
            ("ZZ1618", &parent.modes, &None)
        );
        assert!(
            clone.files[0]
                .text
                .contains("\n#   7x5: {code: 0b11, mask: 0x001F}\n")
        );
        Ok(())
    }

    #[test]
    fn nothing_is_written_over_a_file_or_for_a_bad_name() -> Result<()> {
        let root = checkout()?;
        let before = SourceFile::read_dir(&root.path().join("chips"))?;
        for (name, like, cause) in [
            ("TM1618", "tm1628", "chips/tm1618.yaml exists already"),
            (
                "zz-1",
                "tm1628",
                "`zz-1` is not a Rust identifier; write `zz_1`",
            ),
            (
                "ZZ1",
                "tm1682",
                "there is no chip `tm1682`; did you mean `tm1628`?",
            ),
        ] {
            assert_eq!(
                create(root.path(), name, like).unwrap_err().to_string(),
                cause
            );
        }
        assert_eq!(SourceFile::read_dir(&root.path().join("chips"))?, before);
        Ok(())
    }
}
