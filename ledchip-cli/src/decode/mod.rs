//! `ledchip decode`. The crate `ledchip-capture` does the work, and this prints it.

mod args;
mod board;
mod json;
mod progress;
mod save;
mod text;

use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;
use std::process::ExitCode;
use std::sync::Arc;

use anyhow::{Context, Result, bail};
use ledchip_capture::{Capture, Entry, Identification, Item, Lit, Summary, identify, list};
use ledchip_model::chip::Chip;
use ledchip_model::panel::Panel;
use ledchip_sim::view::Picture;

pub use args::Args;

use crate::output::{self, Output};
use crate::{descriptions, files};
use board::Board;
use progress::Progress;
use save::Printer;

/// One form of the output. It is written as the capture is read, since that may be long.
trait Report {
    fn start(&mut self, capture: &Capture, found: &Identification) -> io::Result<()>;
    fn frame(&mut self, entry: &Entry<'_>) -> io::Result<()>;
    fn display(&mut self, lit: &Lit, panel: &Panel, picture: &Picture) -> io::Result<()>;
    fn finish(
        &mut self,
        summary: &Summary,
        board: Option<&Board>,
        is_saved: bool,
    ) -> io::Result<()>;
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
    let bus = capture.waveform().zip(found.wiring);
    let may_lack_pulses = bus.is_some_and(|(waveform, wiring)| waveform.may_lack_pulses(wiring));
    if may_lack_pulses && found.best().bad_frames * 4 >= found.best().good_frames {
        output::warn("some pulses last one sample, so others may be lost; sample faster");
    }

    let printer = Printer {
        output,
        outlives_reader: args.output.is_some(),
    };
    let mut output = BufWriter::with_capacity(1 << 16, printer);
    let mut report: Box<dyn Report> = if args.json {
        Box::new(json::Json::new(&mut output))
    } else {
        Box::new(text::Text::new(&mut output))
    };
    report.start(&capture, &found)?;
    let summary = list_into(&mut *report, &mut capture, &found, panel, &args)?;
    let fits = !found.first_rank().is_empty();
    let board = (fits && args.panel.is_none()).then(|| Board::of(&found, &summary, &args));
    let board = board.transpose()?;
    let saved = args.output.as_ref();
    let saved = saved.map(|path| save::save(path, board.as_ref(), args.force));
    let is_saved = matches!(saved, Some(Ok(())));
    report.finish(&summary, board.as_ref(), is_saved)?;
    drop(report);
    output.flush()?;

    // It is told here, since an error that follows a closed pipe would be dropped.
    if let Some(Err(error)) = saved {
        output::error(format_args!("{error:#}"));
        return Ok(ExitCode::FAILURE);
    }
    Ok(ExitCode::from(u8::from(!fits)))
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
    let count = panel.led_count();
    (0..count).filter(|index| picture.led(*index)).collect()
}
