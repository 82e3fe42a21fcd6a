//! `ledchip preview`.

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Result, ensure};
use ledchip::dynamic::Board;
use ledchip_sim::view::Picture;
use serde_json::json;

use crate::connection::{send, simulate};
use crate::content::{self, INCOMPLETE};
use crate::output::{self, Output};
use crate::{descriptions, files};

/// Draw a board with a text on it, in the terminal or as SVG
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  ledchip preview --panel Tm1637Clock 12:34
  ledchip preview --panel Tm1637Decimal --frames -3.14159
  ledchip preview --panel my_board.yaml --svg my_board.svg"
)]
pub struct Args {
    /// A built-in panel, or a file
    #[arg(long, value_name = "NAME|FILE")]
    panel: String,
    /// A text or a number for each row of the board [default: light everything]
    text: Vec<String>,
    /// Also print the frames that start the chip and draw this, in hex
    #[arg(long)]
    frames: bool,
    /// Write the picture to this file, or with `-` to standard output
    #[arg(long, value_name = "OUT")]
    svg: Option<PathBuf>,
    /// Replace that file if it exists
    #[arg(long, requires = "svg")]
    force: bool,
    /// Print JSON, with the text that the board reads, its RAM and the frames
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    content: content::Args,
}

pub fn run(args: Args, out: &mut Output) -> Result<ExitCode> {
    let svg_is_printed = args
        .svg
        .as_ref()
        .is_some_and(|path| path.as_os_str() == "-");
    ensure!(
        !(svg_is_printed && (args.json || args.frames)),
        "`--svg -` needs standard output to itself: name a file, or leave --json and --frames out"
    );
    let model = descriptions::panel(&args.panel)?;
    let (wires, sim) = simulate(&model.chip);
    let mut display = args.content.display(Board::from_model(model), wires)?;
    let mut fault = None;
    if !args.text.is_empty() {
        fault = display.draw(&args.text)?;
    } else if !args.content.lights_something() {
        display.light_all()?;
    }
    send(|| display.panel.flush())?;
    let picture = Picture::of_model(display.board.model().clone(), sim.lit_ram(), Vec::new());
    let frames: Vec<_> = sim.frames().iter().map(ToString::to_string).collect();

    match &args.svg {
        Some(_) if svg_is_printed => write!(out, "{}", picture.svg())?,
        Some(path) => files::write(path, &picture.svg(), args.force)?,
        None if args.json => {}
        None => writeln!(out, "{picture}")?,
    }
    if args.json {
        out.json(&json!({
            "panel": display.board.name(),
            "text": picture.text(),
            "icons": picture.icons(),
            "ram": display.panel.driver().ram(),
            "frames": frames,
            "warning": fault,
        }))?;
    } else if args.frames {
        writeln!(out, "{}", frames.join("\n"))?;
    }
    let Some(fault) = fault else {
        return Ok(ExitCode::SUCCESS);
    };
    output::warn(fault);
    Ok(INCOMPLETE.into())
}
