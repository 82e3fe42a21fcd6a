//! `ledchip new`.

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use clap::ArgGroup;
use ledchip_model::case::snake_case;

use super::schema::Kind;
use crate::description::Description;
use crate::descriptions::{self, library};
use crate::output::{self, Output, plain};
use crate::{files, starter};

/// Start the file of a chip or a panel, with the schema for an editor beside it
#[derive(clap::Args)]
#[command(group = ArgGroup::new("base").required(true), after_help = "\
Examples:
  ledchip new ZZ1628 --like tm1628
  ledchip new MyClock --like Tm1637Clock
  ledchip new Kettle --chip zz1628.yaml")]
pub struct Args {
    /// A chip's name as the maker prints it, or a panel's in upper camel case
    name: String,
    /// Make a clone of this chip, or a copy of this panel
    #[arg(long, value_name = "NAME|FILE", group = "base")]
    like: Option<String>,
    /// Make a panel on this chip
    #[arg(long, value_name = "NAME|FILE", group = "base")]
    chip: Option<String>,
    /// The file to write [default: the name, in lower case]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Replace the file if it exists
    #[arg(long)]
    force: bool,
}

pub fn run(args: Args, out: &mut Output) -> Result<ExitCode> {
    let name = &args.name;
    let path_or = |stem: String| args.output.clone().unwrap_or((stem + ".yaml").into());
    let schema = |kind: Kind| format!("./{}", kind.file_name());
    let checked_panel = |text: String, chip| {
        let path = path_or(snake_case(name));
        starter::check_panel(library(), &path, &text, chip)?;
        anyhow::Ok((Kind::Panel, path, text))
    };
    let base = match (&args.chip, &args.like) {
        (Some(chip), _) => descriptions::chip(chip)?.into(),
        (None, like) => descriptions::either(like.as_deref().unwrap_or_default())?,
    };
    let (kind, path, text) = match &base {
        Description::Panel(panel) => {
            let text = starter::copy_of(panel, name, &schema(Kind::Panel));
            checked_panel(text, &panel.chip)?
        }
        Description::Chip(chip) if args.chip.is_some() => {
            checked_panel(starter::board_on(chip, name, &schema(Kind::Panel)), chip)?
        }
        Description::Chip(parent) => {
            let path = path_or(name.to_ascii_lowercase());
            let text = starter::clone_of(parent, name, &schema(Kind::Chip));
            starter::check_clone(library(), &path, &text, parent)?;
            (Kind::Chip, path, text)
        }
    };
    files::write(&path, &text, args.force)?;

    let folder = starter::folder_of(&path);
    let schema_path = folder.join(kind.file_name());
    if !schema_path.exists() {
        files::write(&schema_path, &kind.text(), false)?;
    } else if !kind.is_current_in(&folder) {
        output::warn(format_args!(
            "{} is not this version's; `ledchip schema --force` replaces it",
            kind.file_name()
        ));
    }
    let path = path.display().to_string();
    let task = match kind {
        Kind::Chip => "State how the chip differs",
        Kind::Panel => "State how the board is wired",
    };
    let path = plain(&path);
    writeln!(
        out,
        "Wrote {path}. {task}, then run `ledchip check {path}`."
    )?;
    Ok(ExitCode::SUCCESS)
}
