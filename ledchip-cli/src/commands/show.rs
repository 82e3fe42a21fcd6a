//! `ledchip show`.

use std::io::{self, Write};
use std::process::ExitCode;
use std::time::Duration;

use anyhow::Result;
use ledchip::dynamic::Board;
use ledchip::panel::{Outcome, Screen, Scroll};
use ledchip_sim::view::Picture;

use crate::connection::{self, World, send, without_blanking};
use crate::content::{self, Display, INCOMPLETE};
use crate::descriptions;
use crate::input::Lines;
use crate::output::{self, Output};

/// Put a text, a number or the lines of standard input on a board
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  ledchip show --panel Tm1637Clock --clk 23 --dio 24 12:34
  ledchip show --panel Adafruit7Segment --i2c /dev/i2c-1 --brightness 30 -3.14159
  ledchip show --panel Fc16Strip --spi /dev/spidev0.0 --scroll 'Hello, world'
  ledchip show --panel LedAndKey --sim --led 1 --led 8 HELLO
  seq 100 | ledchip show --panel my_board.yaml --stb 22 --clk 23 --dio 24"
)]
pub struct Args {
    /// A built-in panel, or a file
    #[arg(long, value_name = "NAME|FILE")]
    panel: String,
    /// A text or a number for each row of the board [default, or `-`: each line of standard input]
    text: Vec<String>,
    /// Move a text that is too long, once, until its end shows
    #[arg(long)]
    scroll: bool,
    /// The time of a step [default: 300 on digits, 60 on pixels]
    #[arg(long, value_name = "MS", requires = "scroll")]
    step: Option<u16>,
    /// Switch the display off
    #[arg(long, conflicts_with_all = ["text", "scroll"])]
    off: bool,
    #[command(flatten)]
    content: content::Args,
    #[command(flatten)]
    connection: connection::Args,
}

pub fn run(args: Args, out: &mut Output) -> Result<ExitCode> {
    let mut model = descriptions::panel(&args.panel)?;
    let (wires, world) = args.connection.open(&model.chip, false)?;
    without_blanking(&mut model.chip);
    let mut show = Show {
        display: args.content.display(Board::from_model(model), wires)?,
        world,
        args: &args,
        out,
        is_complete: true,
    };
    show.display.panel.set_on(!args.off);
    if args.text.is_empty() && (args.off || args.content.lights_something()) {
        show.send()?;
    } else if args.text.is_empty() || args.text == ["-"] {
        let mut lines = Lines::new();
        let rows = show.display.check_rows(1)?;
        while let Some(line) = lines.next()? {
            show.texts(&Vec::from_iter(line.splitn(rows, '\t')))?;
        }
    } else {
        show.texts(&Vec::from_iter(args.text.iter().map(String::as_str)))?;
    }
    Ok(if show.is_complete {
        ExitCode::SUCCESS
    } else {
        INCOMPLETE.into()
    })
}

struct Show<'a> {
    display: Display<'a>,
    world: World,
    args: &'a Args,
    out: &'a mut Output,
    is_complete: bool,
}

impl Show<'_> {
    fn texts(&mut self, texts: &[&str]) -> Result<()> {
        let mut fault = self.display.draw(texts)?;
        if self.args.scroll && fault.is_some() {
            fault = self.scroll(texts)?;
        } else {
            self.send()?;
        }
        if let Some(fault) = fault {
            output::warn(fault);
            self.is_complete = false;
        }
        Ok(())
    }

    fn scroll(&mut self, texts: &[&str]) -> Result<Option<String>> {
        let has_digits = !self.display.board.model().digits.is_empty();
        let step_ms = self.args.step.unwrap_or(if has_digits { 300 } else { 60 });
        let mut scrolls = Vec::from_iter(texts.iter().map(|text| Scroll::new(*text, 1).once()));
        let mut fault: Option<Outcome> = None;
        // The scrolls count steps, so that a slow bus skips none.
        for step in 0.. {
            for (row, scroll) in scrolls.iter_mut().enumerate() {
                fault = fault.or(self.display.scroll(row, scroll, step)?.into_result().err());
            }
            if scrolls.iter().all(Scroll::is_finished) {
                break;
            }
            self.send()?;
            self.world.wait(Duration::from_millis(step_ms.into()));
        }
        Ok(fault.map(|cause| content::not_shown(&texts.join(" "), cause)))
    }

    /// Sends everything, so that a board that lost its supply for a moment comes back.
    fn send(&mut self) -> Result<()> {
        send(|| self.display.panel.refresh())?;
        Ok(self.print_simulated_board()?)
    }

    fn print_simulated_board(&mut self) -> io::Result<()> {
        let Some(sim) = self.world.sim() else {
            return Ok(());
        };
        sim.clear_logs();
        let panel = self.display.board.model().clone();
        writeln!(
            self.out,
            "{}",
            Picture::of_model(panel, sim.lit_ram(), Vec::new())
        )
    }
}
