//! `ledchip decode`. The crate `ledchip-capture` does the work, and this prints it.

mod args;
mod json;
mod progress;
mod text;

use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;
use std::process::ExitCode;
use std::sync::Arc;

use anyhow::{Context, Result, bail};
use ledchip_capture::{
    Capture, Entry, Identification, Item, Lit, Lookalike, Proposal, Request, Summary, identify,
    list, lookalikes, propose,
};
use ledchip_model::SourceFile;
use ledchip_model::chip::Chip;
use ledchip_model::panel::Panel;
use ledchip_sim::view::Picture;

pub use args::Args;

use crate::output::{self, Output};
use crate::{descriptions, files};
use progress::Progress;

/// One form of the output. It is written as the capture is read, since that may be long.
trait Report {
    fn start(&mut self, capture: &Capture, found: &Identification) -> io::Result<()>;
    fn frame(&mut self, entry: &Entry<'_>) -> io::Result<()>;
    fn display(&mut self, lit: &Lit, panel: &Panel, picture: &Picture) -> io::Result<()>;
    fn finish(&mut self, summary: &Summary, board: Option<&Board>) -> io::Result<()>;
}

/// What can be said of the board, where the user has named none.
struct Board {
    lookalikes: Vec<Lookalike>,
    /// With its file's text, or else the reason why there is none.
    proposal: Result<(Proposal, String)>,
}

pub fn run(args: Args, output: &mut Output) -> Result<ExitCode> {
    if let Some(path) = &args.output {
        files::ensure_free(path, args.force)?;
    }
    let panel = args.panel.as_deref().map(descriptions::panel).transpose()?;
    let chips = chips_to_try(&args, panel.as_ref())?;
    let in_file = || format!("cannot decode {}", args.capture.display());
    let mut capture = read(&args).with_context(in_file)?;
    if capture.is_cut_off {
        output::warn("the file is cut off; this is what it holds");
    }

    let mut hints = args.hints(&capture)?;
    hints.chain = hints.chain.or(panel.as_ref().map(|panel| panel.chip.chain));
    let progress = follow(&mut capture, Some("Ranking chips"));
    let found = identify(&mut capture, chips, &hints);
    progress.finish();
    let found = found.with_context(in_file)?;

    let mut output = BufWriter::with_capacity(1 << 16, output);
    let mut report: Box<dyn Report> = if args.json {
        Box::new(json::Json::new(&mut output))
    } else {
        Box::new(text::Text::new(&mut output, &args))
    };
    report.start(&capture, &found)?;
    let summary = list_into(&mut *report, &mut capture, &found, panel, &args)?;
    let fits = !found.first_rank().is_empty();
    let board = (fits && args.panel.is_none()).then(|| board(&found, &summary, &args));
    let board = board.transpose()?;
    // Before the rest is printed, so that a reader who leaves early does not lose the file.
    if let (Some(path), Some(Ok((_, yaml)))) = (&args.output, board.as_ref().map(|it| &it.proposal))
    {
        files::write(path, yaml, args.force)?;
    }
    report.finish(&summary, board.as_ref())?;
    drop(report);
    output.flush()?;

    if let (Some(path), Some(Err(error))) = (&args.output, board.map(|it| it.proposal)) {
        return Err(error.context(format!("{} is not written", path.display())));
    }
    Ok(if fits {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    })
}

fn chips_to_try(args: &Args, panel: Option<&Panel>) -> Result<Vec<Chip>> {
    let mut chips = match (&args.chip, panel) {
        (Some(name), _) => vec![descriptions::chip(name)?],
        (None, Some(panel)) => vec![panel.chip.clone()],
        (None, None) => descriptions::library().chips()?,
    };
    chips.retain(|chip| args.allows(chip));
    if chips.is_empty() {
        bail!("there is no such mode; `ledchip info CHIP` lists those of a chip");
    }
    Ok(chips)
}

fn read(args: &Args) -> Result<Capture> {
    let progress = Progress::start("Reading");
    let rate = args.sample_rate;
    if args.capture == Path::new("-") {
        return Ok(Capture::read_stream(io::stdin().lock(), rate)?);
    }
    let file = File::open(&args.capture)?;
    if file.metadata()?.is_file() {
        Ok(Capture::read(progress.follow(file)?, rate)?)
    } else {
        Ok(Capture::read_stream(file, rate)?)
    }
}

/// Shows the progress of the next pass over the capture, if it is given a name.
fn follow(capture: &mut Capture, task: Option<&'static str>) -> Progress {
    let progress = Progress::start(task.unwrap_or_default());
    let shown = task.map(|_| progress.clone());
    capture.on_progress(move |share| shown.iter().for_each(|bar| bar.set(share)));
    progress
}

fn list_into(
    report: &mut dyn Report,
    capture: &mut Capture,
    found: &Identification,
    panel: Option<Panel>,
    args: &Args,
) -> Result<Summary> {
    // Lines that scroll by are progress enough, and a bar would tear them.
    let is_quiet = !io::stdout().is_terminal() || (args.no_frames && panel.is_none());
    let progress = follow(capture, is_quiet.then_some("Decoding"));
    let chip = &found.best().chip;
    let is_panels = |mode: &_| {
        panel
            .as_ref()
            .is_some_and(|panel| panel.chip_mode() == mode)
    };
    let mode = args.mode_of(chip).or(chip.modes.iter().position(is_panels));

    let panel = panel.map(Arc::new);
    let mut shown = None;
    let summary = list(capture, found, mode, |item| -> Result<()> {
        match (item, &panel) {
            (Item::Frame(entry), _) if !args.no_frames => report.frame(&entry)?,
            (Item::Lit(lit), Some(panel)) => {
                // Junk in bits that the board does not wire up is no change.
                let wired = Vec::from_iter(panel.all_leds().iter().map(|led| led.is_set(&lit.ram)));
                let look = Some((wired, lit.is_off));
                if look != shown {
                    shown = look;
                    let picture = Picture::of_model(panel.clone(), lit.ram.clone(), Vec::new());
                    report.display(lit, panel, &picture)?;
                }
            }
            _ => {}
        }
        Ok(())
    });
    progress.finish();
    summary
}

fn board(found: &Identification, summary: &Summary, args: &Args) -> Result<Board> {
    let library = descriptions::library();
    let boards = library.built_in_panels()?;
    let request = Request {
        name: &args.panel_name(),
        shows: args.shows.as_deref(),
        mode: args.mode_of(&found.best().chip),
        boards: &boards,
    };
    let proposal = propose(found, summary, &request)
        .map_err(Into::into)
        .and_then(|proposal| {
            // What is printed must open. The user's name for it may not.
            let yaml = proposal.to_yaml();
            let chip_files = proposal.panel.chip.files.iter().cloned();
            let own_file = SourceFile::new("the proposed panel", &yaml);
            Panel::from_files(&Vec::from_iter([own_file].into_iter().chain(chip_files)))?;
            Ok((proposal, yaml))
        });
    Ok(Board {
        lookalikes: lookalikes(found, summary, &boards),
        proposal,
    })
}

/// A time as the file has it, in seconds.
fn seconds(origin_ns: i64, at_ns: u64) -> f64 {
    origin_ns.saturating_add_unsigned(at_ns) as f64 / 1e9
}

/// Whether the capture has yet to write some of a panel's digits or pixels.
fn is_partial(lit: &Lit, panel: &Panel) -> bool {
    let pixels = panel
        .matrix
        .iter()
        .flat_map(|it| it.rows.iter().flatten().flatten());
    let mut leds = panel
        .digits
        .iter()
        .flat_map(|it| it.segments.iter().flatten())
        .chain(pixels);
    !lit.is_off && leds.any(|led| lit.known.get(usize::from(led.address)) != Some(&true))
}

/// The numbers of a panel's LEDs that are lit, from 0.
fn lit_leds(panel: &Panel, picture: &Picture) -> Vec<usize> {
    let count = panel.leds.first().map_or(0, |row| row.leds.len());
    (0..count).filter(|index| picture.led(*index)).collect()
}
