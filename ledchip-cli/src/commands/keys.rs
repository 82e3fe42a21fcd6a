//! `ledchip keys`.

use std::io::{self, Write};
use std::process::ExitCode;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use ledchip::dynamic::Board;
use ledchip::panel::{KeyEvent, KeyEvents, OneKey};
use ledchip_model::chip::{Chip, Step};
use ledchip_model::panel::{Key, Panel};
use ledchip_sim::Sim;
use serde_json::json;

use crate::connection::{self, World, send, without_blanking};
use crate::content::{self, Display};
use crate::descriptions;
use crate::input::Lines;
use crate::output::{self, Output};

/// The time between two readings.
const PERIOD: Duration = Duration::from_millis(10);
/// How long a simulated key is held, unless the user says, and how long it is then let go.
const SIMULATED_MS: u16 = 150;

/// Print a line when a board's key is pressed, held or released
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  ledchip keys --panel LedAndKey --stb 22 --clk 23 --dio 24
  ledchip keys --panel LedAndKey --stb 22 --clk 23 --dio 24 --count 1 --json PrESS
  echo S1 S2+S3 | ledchip keys --panel LedAndKey --sim

With --sim, each word of standard input names a key to press. S2+S3 holds two keys\n\
together, and S1:2000 holds one for 2000 ms."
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
        events: vec![KeyEvents::new(); display.board.model().keys.len()],
        display,
        world: &world,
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
    /// One for each key of the board.
    events: Vec<KeyEvents<OneKey>>,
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
        let (board, mut held) = (self.display.board.clone(), Vec::new());
        send(|| {
            let names = self.display.panel.read_keys()?;
            held = names.into_iter().map(str::to_owned).collect();
            Ok(())
        })?;
        let sim = self.world.sim();
        let ms = sim
            .map_or_else(|| self.start.elapsed(), Sim::now)
            .as_millis() as u64;
        for (index, key) in board.model().keys.iter().enumerate() {
            // The library's clock may wrap.
            for event in self.events[index].poll(OneKey(held.contains(&key.name)), ms as u32) {
                self.print(event, &key.name, ms)?;
            }
        }
        Ok(())
    }

    fn print(&mut self, event: KeyEvent<()>, key: &str, ms: u64) -> io::Result<()> {
        let word = match event {
            _ if self.is_over() => return Ok(()),
            KeyEvent::Press(()) => "press",
            KeyEvent::LongPress(()) => "long-press",
            KeyEvent::Repeat(()) => "repeat",
            KeyEvent::Release(()) => "release",
            _ => return Ok(()),
        };
        if event == KeyEvent::Press(()) {
            self.presses_left = self.presses_left.map(|left| left - 1);
        }
        if self.is_json {
            self.out
                .json_line(&json!({"event": word, "key": key, "ms": ms}))
        } else {
            writeln!(self.out, "{word} {key}")
        }
    }

    fn press_what_is_typed(&mut self, sim: &Sim) -> Result<()> {
        let mut lines = Lines::new();
        while !self.is_over() {
            let Some(line) = lines.next()? else { break };
            for word in line.split_whitespace() {
                self.press(sim, word)?;
            }
        }
        Ok(())
    }

    /// `word` is as in `S2+S3:2000`.
    fn press(&mut self, sim: &Sim, word: &str) -> Result<()> {
        let (names, held_ms) = match word.split_once(':') {
            Some((names, ms)) => (names, ms.parse().ok()),
            None => (word, Some(SIMULATED_MS)),
        };
        let held_ms = held_ms.with_context(|| format!("`{word}` needs a time of 0 to 65535 ms"))?;
        let board = self.display.board.clone();
        let keys = names.split('+').map(|name| key_named(board.model(), name));
        let keys: Vec<_> = keys.collect::<Result<_>>()?;
        for (is_held, ms) in [(true, held_ms), (false, SIMULATED_MS)] {
            for key in &keys {
                sim.set_key(&key.chip_key, is_held);
            }
            let end = sim.now() + Duration::from_millis(ms.into());
            while sim.now() < end {
                self.read()?;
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
