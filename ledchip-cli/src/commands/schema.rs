//! `ledchip schema`.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result};
use ledchip_model::schema;

use crate::files;
use crate::output::{Output, plain};

/// Write the JSON Schemas that give an editor completion and help
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  ledchip schema
  ledchip schema --folder boards --force
  ledchip schema panel")]
pub struct Args {
    /// Print this schema, and write no file
    #[arg(conflicts_with_all = ["folder", "force"])]
    kind: Option<Kind>,
    /// Where both files go
    #[arg(long, default_value = ".")]
    folder: PathBuf,
    /// Replace files that differ, such as those of an older ledchip
    #[arg(long)]
    force: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
pub(super) enum Kind {
    Chip,
    Panel,
}

impl Kind {
    pub fn file_name(self) -> &'static str {
        match self {
            Self::Chip => "chip.schema.json",
            Self::Panel => "panel.schema.json",
        }
    }

    pub fn text(self) -> String {
        match self {
            Self::Chip => schema::chip(),
            Self::Panel => schema::panel(),
        }
    }

    pub fn is_current_in(self, folder: &Path) -> bool {
        fs::read_to_string(folder.join(self.file_name())).is_ok_and(|text| text == self.text())
    }
}

pub fn run(args: Args, out: &mut Output) -> Result<ExitCode> {
    if let Some(kind) = args.kind {
        write!(out, "{}", kind.text())?;
        return Ok(ExitCode::SUCCESS);
    }
    let mut due = vec![Kind::Chip, Kind::Panel];
    due.retain(|kind| !kind.is_current_in(&args.folder));
    let path = |kind: &Kind| args.folder.join(kind.file_name());
    for kind in &due {
        files::ensure_free(&path(kind), args.force)?;
    }
    fs::create_dir_all(&args.folder)
        .with_context(|| format!("cannot make the folder {}", args.folder.display()))?;
    for kind in &due {
        files::write(&path(kind), &kind.text(), args.force)?;
    }
    let folder = args.folder.display().to_string();
    writeln!(
        out,
        "The schemas are in {}. Start a file there with one of these lines:\n",
        if folder == "." {
            "this folder".into()
        } else {
            plain(&folder)
        }
    )?;
    for kind in [Kind::Chip, Kind::Panel] {
        writeln!(
            out,
            "# yaml-language-server: $schema=./{}",
            kind.file_name()
        )?;
    }
    Ok(ExitCode::SUCCESS)
}
