//! `cargo xtask new`: `ledchip new`, for a clone that will be built in.

use std::path::Path;

use anyhow::{Result, bail};
use ledchip_cli::files;
use ledchip_cli::starter::{self, causes};
use ledchip_model::Library;

use crate::project;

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
    let text = starter::clone_of(&parent, name, "../schema/chip.schema.json");
    // The name becomes a path, so it is checked first.
    let draft = root.join("chips/draft");
    let chip = starter::check_clone(&library, &draft, &text, &parent)?;
    if let Some(taken) = library
        .sources()
        .iter()
        .find(|file| file.stem().eq_ignore_ascii_case(name))
    {
        bail!("{} exists already", taken.name);
    }
    let shown = format!("chips/{}.yaml", chip.module_name());
    files::write(&root.join(&shown), &text, false)?;
    Ok(shown)
}

#[cfg(test)]
mod tests {
    use ledchip_model::SourceFile;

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
