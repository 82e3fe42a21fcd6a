//! An LED&KEY board in the terminal: `cargo run --example playground`.
//!
//! The real driver clocks the pins of a simulated TM1638, and the keyboard presses its keys.

mod firmware;
mod screen;

use std::error::Error;
use std::io::{IsTerminal, stdin, stdout};
use std::process::ExitCode;
use std::time::{Duration, Instant};

use crossterm::event::{self, Event, KeyCode, KeyEventKind, KeyModifiers};
use ledchip::bus::ThreeWire;
use ledchip::panel::HasButtons;
use ledchip::panels::led_and_key::{Board, LedAndKey};
use ledchip::sim::PanelSim;

use firmware::{Firmware, LEGEND};
use screen::Screen;

const TAP_KEYS: &str = "12345678";
/// Terminals do not tell when a key goes up, so these hold a key until they are typed again.
const HOLD_KEYS: &str = "asdfghjk";
const TICK: Duration = Duration::from_millis(10);
/// Counted in ticks, so that the firmware sees every tap however busy the PC is.
const TAP_TICKS: u8 = 5;

/// What is done to one key.
#[derive(Clone, Copy, Default)]
struct Finger {
    holds: bool,
    /// How long the taps that are still to come take: each goes down, then up for as long.
    ticks_left: u8,
}

impl Finger {
    fn tap(&mut self) {
        self.holds = false;
        // A key that repeats must not queue up seconds of taps.
        if self.ticks_left < 8 * TAP_TICKS {
            self.ticks_left += 2 * TAP_TICKS;
        }
    }

    /// Lets a tick pass, and tells whether the key is down.
    fn tick(&mut self) -> bool {
        self.ticks_left = self.ticks_left.saturating_sub(1);
        self.holds || self.ticks_left / TAP_TICKS % 2 == 1
    }
}

fn main() -> ExitCode {
    if !(stdin().is_terminal() && stdout().is_terminal()) {
        eprintln!(
            "The playground is interactive: run it in a terminal, with no pipe or redirection."
        );
        return ExitCode::FAILURE;
    }
    match play() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn play() -> Result<(), Box<dyn Error>> {
    let sim = PanelSim::<Board>::new();
    let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    let mut firmware = Firmware::new(LedAndKey::new(bus));
    let mut fingers = [Finger::default(); 8];
    let mut written = String::new();
    let mut screen = Screen::open()?;
    let start = Instant::now();

    while read_keyboard(&mut fingers)? {
        for (finger, key) in fingers.iter_mut().zip(Board::KEYS) {
            if finger.tick() {
                sim.press(*key)
            } else {
                sim.release(*key)
            }
        }
        firmware.poll(start.elapsed().as_millis() as u32)?;

        // The first frame of each turn reads the keys.
        let frames: Vec<_> = sim
            .frames()
            .iter()
            .map(|frame| format!("{frame:#}"))
            .collect();
        if frames.len() > 1 {
            written = frames[1..].join(" | ");
        }
        let event = firmware.last_event.map(|event| format!("{event:?}"));
        screen.show(page(&sim, &written, &event.unwrap_or_default()))?;
        sim.clear_logs();
    }
    Ok(())
}

/// Takes what is typed during one tick. It returns `false` to quit.
fn read_keyboard(fingers: &mut [Finger; 8]) -> std::io::Result<bool> {
    let end = Instant::now() + TICK;
    while event::poll(end.saturating_duration_since(Instant::now()))? {
        let key = match event::read()? {
            Event::Key(key) if key.kind == KeyEventKind::Press => key,
            _ => continue,
        };
        match key.code {
            KeyCode::Esc | KeyCode::Char('q') => return Ok(false),
            KeyCode::Char('c' | 'd') if key.modifiers == KeyModifiers::CONTROL => return Ok(false),
            KeyCode::Char(letter) => match (TAP_KEYS.find(letter), HOLD_KEYS.find(letter)) {
                (Some(index), _) => fingers[index].tap(),
                (_, Some(index)) => fingers[index].holds ^= true,
                _ => {}
            },
            _ => {}
        }
    }
    Ok(true)
}

fn page(sim: &PanelSim<Board>, written: &str, event: &str) -> String {
    let level = sim.brightness().unwrap_or_default();
    let display = if sim.is_on() { "on" } else { "off" };
    let mut page = format!(
        "LED&KEY on a simulated TM1638. q quits.\n{}\n\
         display     {display}, level {level}\nlast write  {written}\nlast event  {event}\n\n\
         key  tap  hold or let go\n",
        sim.picture(),
    );
    let typed = TAP_KEYS.chars().zip(HOLD_KEYS.chars());
    for ((key, job), (tap, hold)) in Board::KEYS.iter().zip(LEGEND).zip(typed) {
        page += &format!("{key:?}   {tap}    {hold}    {job}\n");
    }
    page
}
