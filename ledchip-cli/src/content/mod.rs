//! What to put on a panel: the flags that `show`, `keys` and `preview` share.

mod number;

use std::fmt;

use anyhow::{Context, Result, bail, ensure};
use ledchip::dynamic::{Board, Panel};
use ledchip::panel::{Orientation, Outcome, Screen, Scroll};
use ledchip_model::lower::panel::colors;

use crate::connection::Wires;
use number::draw_number;

/// The exit code when a board shows less than it was asked to.
pub const INCOMPLETE: u8 = 3;
/// How much of a text a warning quotes.
const QUOTED_CHARACTERS: usize = 60;

#[derive(clap::Args)]
#[group(skip)]
#[command(next_help_heading = "Content")]
pub struct Args {
    /// Take a number as text too: start at the left, and don't round it
    #[arg(long)]
    as_text: bool,
    /// Light this icon; may be repeated
    #[arg(long, value_name = "NAME")]
    icon: Vec<String>,
    /// Light this one of a row of LEDs, from 1 at the left; may be repeated
    #[arg(long, value_name = "NUMBER[=COLOR]", value_parser = parse_led)]
    led: Vec<(usize, Option<String>)>,
    /// Fill this many steps of the bar
    #[arg(long, value_name = "STEPS")]
    bar: Option<usize>,
    /// The colour of pixels and LEDs [default: the board's first]
    #[arg(long, value_name = "NAME")]
    color: Option<String>,
    /// From 0, the dimmest level, to 100
    #[arg(long, value_name = "PERCENT", default_value_t = 100)]
    #[arg(value_parser = clap::value_parser!(u8).range(..=100))]
    brightness: u8,
    /// The board is mounted upside down
    #[arg(long)]
    upside_down: bool,
}

fn parse_led(text: &str) -> Result<(usize, Option<String>), &'static str> {
    let (number, color) = match text.split_once('=') {
        Some((number, color)) => (number, Some(color.to_owned())),
        None => (text, None),
    };
    let index = number.parse().ok().and_then(|it: usize| it.checked_sub(1));
    Ok((index.ok_or("write 3 or 3=Red; LEDs count from 1")?, color))
}

/// A panel, and how texts go on it.
pub struct Display<'a> {
    pub panel: Panel<Wires>,
    pub board: Board,
    args: &'a Args,
}

impl Args {
    /// Whether a flag lights something.
    pub fn lights_something(&self) -> bool {
        !self.icon.is_empty() || !self.led.is_empty() || self.bar.is_some()
    }

    /// A panel with all that the flags ask for. Nothing is sent yet.
    pub fn display(&self, board: Board, wires: Wires) -> Result<Display<'_>> {
        let mut panel = Panel::new(&board, wires)?;
        panel.set_brightness_percent(self.brightness);
        if self.upside_down {
            panel.set_orientation(Orientation::UpsideDown);
        }
        let mut display = Display {
            panel,
            board,
            args: self,
        };
        display.check_color()?;
        for icon in &self.icon {
            let icons = display.board.model().icons.iter();
            let name = as_written(icon, icons.map(|icon| &icon.name));
            display.panel.set_icon(&name, true)?;
        }
        let name = display.board.name().to_owned();
        for (index, color) in &self.led {
            let outcome = display.light_led(*index, color.as_ref())?;
            ensure!(outcome.is_ok(), "{name} has no LED {}", index + 1);
        }
        if let Some(steps) = self.bar {
            let most = display.panel.max_level();
            ensure!(most > 0, "{name} has no bar");
            ensure!(steps <= most, "the bar of {name} has {most} steps");
            display.panel.set_level(steps);
        }
        Ok(display)
    }
}

/// The warning for a text that a board shows only in part.
pub fn not_shown(text: &str, cause: impl fmt::Display) -> String {
    let start: String = text.chars().take(QUOTED_CHARACTERS).collect();
    let more = if start.len() < text.len() { "…" } else { "" };
    format!("{start:?}{more} is not shown in full: {cause}")
}

/// A name in the letter case that the description has.
fn as_written<'a>(name: &str, known: impl Iterator<Item = &'a String> + Clone) -> String {
    let exact = known.clone().find(|it| *it == name);
    let found = exact.or_else(|| known.clone().find(|it| it.eq_ignore_ascii_case(name)));
    found.map_or(name, String::as_str).to_owned()
}

impl Display<'_> {
    /// Draws a text or a number in each row. The result says what could not be shown.
    pub fn draw(&mut self, texts: &[impl AsRef<str>]) -> Result<Option<String>> {
        let rows = self.check_rows(texts.len())?;
        let mut fault = None;
        for row in 0..rows {
            let text = texts.get(row).map_or("", AsRef::as_ref);
            let cause = self.draw_row(row, text)?;
            fault = fault.or(cause.map(|cause| not_shown(text, cause)));
        }
        Ok(fault)
    }

    /// Fails if the board has fewer rows than this, and else gives their number.
    pub fn check_rows(&self, count: usize) -> Result<usize> {
        let rows = self.board.model().rows_of_digits().count().max(1);
        let name = self.board.name();
        ensure!(
            count <= rows,
            "there are {count} texts, and {name} has rows for {rows}: put a text with spaces in quotes"
        );
        Ok(rows)
    }

    fn draw_row(&mut self, row: usize, text: &str) -> Result<Option<String>> {
        let model = self.board.model();
        let outcome = if !model.digits.is_empty() {
            let mut digits = self.panel.row(row);
            let number = (!self.args.as_text).then(|| draw_number(&mut digits, text));
            number.flatten().unwrap_or_else(|| digits.set_text(text))
        } else if !model.matrix.is_empty() {
            // A text that fits has had its step at once.
            let mut scroll = Scroll::new(text, 1).once();
            self.scroll(row, &mut scroll, 0)?;
            self.scroll(row, &mut scroll, 1)?;
            let fits = scroll.is_finished();
            scroll.restart();
            let outcome = self.scroll(row, &mut scroll, 0)?;
            if !fits {
                return Ok(Some("it does not fit".into()));
            }
            outcome
        } else {
            return self.draw_level(text);
        };
        Ok((!outcome.is_ok()).then(|| outcome.to_string()))
    }

    /// On a board with no digits and no pixels, a number fills the bar or the row of LEDs.
    fn draw_level(&mut self, text: &str) -> Result<Option<String>> {
        let level = if text.is_empty() { Ok(0) } else { text.parse() };
        let Ok(level) = level else {
            return Ok(Some(
                "the board has no digits, and takes a whole number of steps".into(),
            ));
        };
        let leds = self
            .board
            .model()
            .leds
            .first()
            .map_or(0, |row| row.leds.len());
        let steps = self.panel.max_level();
        if steps > 0 {
            self.panel.set_level(level);
        } else {
            for index in 0..leds {
                if index < level {
                    self.light_led(index, None)?;
                } else if self.args.led.iter().all(|(lit, _)| *lit != index) {
                    self.panel.set_led(index, false);
                }
            }
        }
        let most = if steps > 0 { steps } else { leds };
        Ok((level > most).then(|| format!("the board has {most} steps")))
    }

    /// Draws a scrolling text as it stands at `now_ms`.
    pub fn scroll(
        &mut self,
        row: usize,
        scroll: &mut Scroll<&str>,
        now_ms: u32,
    ) -> Result<Outcome> {
        let model = self.board.model();
        if !model.digits.is_empty() {
            return Ok(self.panel.row(row).scroll(scroll, now_ms));
        }
        if model.matrix.is_empty() {
            bail!("{} has no digits or pixels to scroll on", model.name);
        }
        Ok(match self.color(None) {
            Some(color) => self.panel.in_color(&color)?.scroll_text(scroll, now_ms),
            None => self.panel.scroll_text(scroll, now_ms),
        })
    }

    /// Lights every LED that the description has.
    pub fn light_all(&mut self) -> Result<()> {
        let mut picture = self.panel.driver().ram().to_vec();
        for led in self.board.model().all_leds() {
            let byte = picture.get_mut(usize::from(led.address));
            *byte.context("an LED lies outside the chip's RAM")? |= 1 << led.bit;
        }
        Ok(self.panel.driver_mut().set_bytes(0, &picture)?)
    }

    fn light_led(&mut self, index: usize, color: Option<&String>) -> Result<Outcome> {
        Ok(match self.color(color) {
            Some(color) => self.panel.set_led_color(index, &color)?,
            None => self.panel.set_led(index, true),
        })
    }

    fn colors(&self) -> Vec<String> {
        let colors = colors(self.board.model()).into_iter();
        colors.map(|color| color.name).collect()
    }

    /// This colour, or else that of `--color`.
    fn color(&self, own: Option<&String>) -> Option<String> {
        let name = own.or(self.args.color.as_ref())?;
        Some(as_written(name, self.colors().iter()))
    }

    /// A wrong `--color` is told even if nothing is drawn in it.
    fn check_color(&self) -> Result<()> {
        let Some(color) = self.color(None) else {
            return Ok(());
        };
        let (name, known) = (self.board.name(), self.colors());
        ensure!(!known.is_empty(), "{name} has no colours");
        ensure!(
            known.contains(&color),
            "{name} has no colour {color:?}: it has {}",
            known.join(", ")
        );
        Ok(())
    }
}
