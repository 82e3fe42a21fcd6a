//! `ledchip keys`.

use std::io::Write;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use ledchip::dynamic::Board;
use ledchip_model::chip::{Chip, Step};
use ledchip_model::panel::{Key, Panel};
use ledchip_sim::Sim;
use serde_json::json;

use crate::connection::{self, World, send, without_blanking};
use crate::content::{self, Display};
use crate::debounce::Debouncer;
use crate::descriptions;
use crate::input::Lines;
use crate::output::{self, Output};

/// The time between two readings.
const PERIOD: Duration = Duration::from_millis(10);
/// For how many readings a simulated key is held, and then let go.
const SIMULATED_READINGS: usize = 15;

/// Print a line when a board's key is pressed or released
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  ledchip keys --panel LedAndKey --stb 22 --clk 23 --dio 24
  ledchip keys --panel LedAndKey --stb 22 --clk 23 --dio 24 --count 1 --json PrESS
  echo S1 S2+S3 | ledchip keys --panel LedAndKey --sim

With --sim, each word of standard input names a key to press; + joins keys that are held together."
)]
pub struct Args {
    /// A built-in panel, or a file
    #[arg(long, value_name = "NAME|FILE")]
    panel: String,
    /// What to show meanwhile [default: what it shows, unless the chip must be started to scan]
    text: Vec<String>,
    /// End after this many presses
    #[arg(long, value_name = "PRESSES", value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
    /// Print a JSON object on each line
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    content: content::Args,
    #[command(flatten)]
    connection: connection::Args,
}

pub fn run(args: Args, out: &mut Output) -> Result<ExitCode> {
    let mut model = descriptions::panel(&args.panel)?;
    ensure!(
        !model.keys.is_empty(),
        "{} has no keys in its description; `ledchip find` asks for them",
        model.name
    );
    let (wires, world) = args.connection.open(&model.chip, true)?;
    without_blanking(&mut model.chip);
    let must_start = must_start_to_scan(&model.chip);
    let mut display = args.content.display(Board::from_model(model), wires)?;
    if !args.text.is_empty() {
        display.draw(&args.text)?.into_iter().for_each(output::warn);
    }
    if must_start || !args.text.is_empty() || args.content.lights_something() {
        send(|| display.panel.flush())?;
    }
    let mut watch = Watch {
        display,
        world: &world,
        debouncer: Debouncer::default(),
        start: Instant::now(),
        presses_left: args.count,
        is_json: args.json,
        out,
    };
    match world.sim() {
        Some(sim) => watch.press_what_is_typed(sim)?,
        None => {
            while !watch.is_over() {
                watch.read()?;
            }
        }
    }
    Ok(ExitCode::SUCCESS)
}

/// A start-up replaces the picture, so it is left out where the scan does not need it.
fn must_start_to_scan(chip: &Chip) -> bool {
    let sets_up = |step: &Step| matches!(step, Step::Command(_));
    chip.keys.as_ref().is_some_and(|keys| keys.only_while_on)
        || chip.startup.steps.iter().any(sets_up)
}

struct Watch<'a> {
    display: Display<'a>,
    world: &'a World,
    debouncer: Debouncer,
    start: Instant,
    presses_left: Option<u64>,
    is_json: bool,
    out: &'a mut Output,
}

impl Watch<'_> {
    fn is_over(&self) -> bool {
        self.presses_left == Some(0)
    }

    fn read(&mut self) -> Result<()> {
        self.world.wait(PERIOD);
        let mut held = Vec::new();
        send(|| {
            held = Vec::from_iter(
                self.display
                    .panel
                    .read_keys()?
                    .into_iter()
                    .map(str::to_owned),
            );
            Ok(())
        })?;
        let now = self
            .world
            .sim()
            .map_or_else(|| self.start.elapsed(), Sim::now);
        for (key, is_held) in self.debouncer.update(held) {
            if self.is_over() {
                break;
            }
            let event = if is_held { "press" } else { "release" };
            if self.is_json {
                let ms = now.as_millis() as u64;
                self.out
                    .json_line(&json!({"event": event, "key": key, "ms": ms}))?;
            } else {
                writeln!(self.out, "{event} {key}")?;
            }
            self.presses_left = self.presses_left.map(|left| left - u64::from(is_held));
        }
        Ok(())
    }

    fn press_what_is_typed(&mut self, sim: &Sim) -> Result<()> {
        let (board, mut lines) = (self.display.board.clone(), Lines::new());
        while !self.is_over() {
            let Some(line) = lines.next()? else { break };
            for word in line.split_whitespace() {
                let keys = word.split('+').map(|name| key_named(board.model(), name));
                let keys: Vec<_> = keys.collect::<Result<_>>()?;
                for is_held in [true, false] {
                    keys.iter()
                        .for_each(|key| sim.set_key(&key.chip_key, is_held));
                    (0..SIMULATED_READINGS).try_for_each(|_| self.read())?;
                }
                sim.clear_logs();
            }
        }
        Ok(())
    }
}

/// A board's key, in any letter case.
pub(super) fn key_named<'a>(panel: &'a Panel, name: &str) -> Result<&'a Key> {
    let key = panel
        .keys
        .iter()
        .find(|key| key.name.eq_ignore_ascii_case(name));
    key.with_context(|| {
        let names: Vec<_> = panel.keys.iter().map(|key| &*key.name).collect();
        let names = if names.is_empty() {
            "none".into()
        } else {
            names.join(", ")
        };
        format!("{} has no key `{name}`; it has {names}", panel.name)
    })
}
