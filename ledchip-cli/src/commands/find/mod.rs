//! `ledchip find`.

mod dialogue;
mod prompt;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result, bail, ensure};
use clap::ArgGroup;
use ledchip::dynamic::{self, Driver};
use ledchip_model::case::{snake_case, upper_camel_case};
use ledchip_model::chip::Chip;
use ledchip_model::panel::{Panel, to_yaml};
use serde_json::json;

use crate::connection::{self, without_blanking};
use crate::description::wired_leds;
use crate::descriptions::{self, library};
use crate::find::{Journal, Search};
use crate::output::{self, Output, plain};
use crate::{files, starter};
use dialogue::Dialogue;

/// Light a board's LEDs, ask what lit and which key is held, and write its panel file
#[derive(clap::Args)]
#[command(group = ArgGroup::new("subject").args(["chip", "panel"]).required(true), after_help = "\
Examples:
  ledchip find --chip tm1637 --clk 23 --dio 24 --output kettle.yaml
  ledchip find --chip tm1628 --mode 7x10 --stb 22 --clk 23 --dio 24 --output dvd_player.yaml
  ledchip find --sim --panel Tm1637Clock --output practice.yaml

The answers are kept in a file beside the output. Run the same command again to go on.")]
pub struct Args {
    /// The chip on the board: a built-in one, or a file
    #[arg(
        long,
        value_name = "NAME|FILE",
        required_unless_present = "sim",
        conflicts_with = "sim"
    )]
    chip: Option<String>,
    /// With --sim: the board to simulate, whose wiring is then to be found
    #[arg(long, value_name = "NAME|FILE", requires = "sim")]
    panel: Option<String>,
    /// The chip's mode, such as 7x10 [default: the one with the most grids]
    #[arg(long)]
    mode: Option<String>,
    /// How many of the chip are daisy-chained
    #[arg(long, value_name = "CHIPS", conflicts_with = "panel")]
    #[arg(value_parser = clap::value_parser!(u8).range(1..))]
    chain: Option<u8>,
    /// The panel file to write
    #[arg(short, long, value_name = "FILE", default_value = "my_board.yaml")]
    output: PathBuf,
    /// The panel's name [default: that of the file]
    #[arg(long)]
    name: Option<String>,
    /// Replace the file if it exists
    #[arg(long)]
    force: bool,
    /// Don't ask about keys
    #[arg(long)]
    no_keys: bool,
    /// Print each question as a line of JSON, for a program that answers
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    connection: connection::Args,
}

pub fn run(args: Args, out: &mut Output) -> Result<ExitCode> {
    let simulated = args.panel.as_deref().map(descriptions::panel).transpose()?;
    let blank = blank_panel(&args, simulated.as_ref())?;
    files::ensure_free(&args.output, args.force)?;
    check_writable(&blank, &args.output)?;

    let (chip, mode) = (&blank.chip, blank.chip_mode().name());
    let asks_keys = chip.keys.is_some() && !args.no_keys;
    let (wires, world) = args.connection.open(chip, asks_keys)?;
    let mut driven = chip.clone();
    without_blanking(&mut driven);
    let driver = Driver::with_mode(&dynamic::Chip::from_model(driven), wires, &mode)?;

    let answers = files::with_suffix(&args.output, ".answers");
    let subject = format!("{} x {} in mode {mode}", chip.chain, chip.name);
    let search = Search::new(chip, blank.mode, asks_keys);
    let mut journal = Journal::open(&answers, &subject, search)?;
    let mut dialogue = Dialogue::new(driver, world, &blank, simulated, args.json, out);
    let ending = dialogue.run(&mut journal);
    if !matches!(ending, Ok(true)) {
        if journal.count() > 0 {
            let answers = answers.display();
            output::note(format_args!(
                "Your answers are in {answers}. Run the same command again to go on."
            ));
        }
        return match ending {
            Err(error) if !output::reader_has_left() => Err(error),
            _ => Ok(ExitCode::FAILURE),
        };
    }

    let (findings, questions) = (journal.search().findings(), journal.count());
    if findings.is_empty() {
        journal.remove()?;
        bail!(
            "nothing was lit: check the board's supply and wires, and that its chip is {}",
            chip.name
        );
    }
    let text = to_yaml(&findings.panel(&blank));
    starter::check_panel(library(), &args.output, &text, chip)?;
    files::write(&args.output, &text, args.force)?;
    journal.remove()?;
    let path = args.output.display().to_string();
    if args.json {
        out.json_line(&json!({"wrote": path, "questions": questions}))?;
    } else {
        let path = plain(&path);
        writeln!(
            out,
            "\nWrote {path} after {questions} questions. See it with `ledchip preview --panel {path}`."
        )?;
    }
    Ok(ExitCode::SUCCESS)
}

/// The board with its name, chip and mode, and nothing on it.
fn blank_panel(args: &Args, simulated: Option<&Panel>) -> Result<Panel> {
    let mut chip = match simulated {
        Some(panel) => panel.chip.clone(),
        None => descriptions::chip(args.chip.as_deref().unwrap_or_default())?,
    };
    if let Some(chain) = args.chain {
        let can_chain = chip.framing.chain_filler.is_some();
        ensure!(
            chain == 1 || can_chain,
            "{} cannot be daisy-chained",
            chip.name
        );
        chip.chain = chain;
    }
    let mode = match (&args.mode, simulated) {
        (None, Some(panel)) => panel.mode,
        (name, _) => mode_of(&chip, name.as_deref())?,
    };
    let stem = args
        .output
        .file_stem()
        .unwrap_or_default()
        .to_string_lossy();
    let mut name = upper_camel_case(&snake_case(&stem));
    if !name.starts_with(|letter: char| letter.is_ascii_alphabetic()) {
        name.insert_str(0, "Board");
    }
    let mut panel = Panel::blank(args.name.as_ref().unwrap_or(&name), chip, mode);
    panel.format = 2;
    panel
        .about
        .sources
        .push("Answers to the command ledchip find.".into());
    Ok(panel)
}

fn mode_of(chip: &Chip, name: Option<&str>) -> Result<usize> {
    let names: Vec<_> = chip.modes.iter().map(|mode| mode.name()).collect();
    let all = names.join(", ");
    if let Some(name) = name {
        let index = names.iter().position(|known| known == name);
        return index.with_context(|| format!("{} has no mode `{name}`, only {all}", chip.name));
    }
    let size = |index: &usize| {
        (
            chip.modes[*index].grids.len(),
            chip.modes[*index].mask.count_ones(),
        )
    };
    let index = (0..names.len()).max_by_key(size).unwrap_or(0);
    if names.len() > 1 {
        output::note(format_args!(
            "Taking mode {}. If some segments never light, or light with others, try another --mode: {all}.",
            names[index]
        ));
    }
    Ok(index)
}

/// Tries a file with one LED, so that a bad name or place is told before the first question.
fn check_writable(blank: &Panel, path: &Path) -> Result<()> {
    let folder = starter::folder_of(path);
    ensure!(folder.is_dir(), "there is no folder {}", folder.display());
    let mut trial = blank.clone();
    trial.bar = vec![wired_leds(&blank.chip, blank.mode)[..1].to_vec()];
    starter::check_panel(library(), path, &to_yaml(&trial), &blank.chip)?;
    Ok(())
}
