//! A timer that is written once, on a simulated board of your choice: `cargo run --example timer`,
//! or with `-- led-and-key`, `-- max7219` or `-- joined` after it.
//!
//! `timer.rs` is the application. With no terminal, a short session plays by itself.

mod boards;
#[path = "../playground/screen.rs"]
mod terminal;
mod timer;

use std::error::Error;
use std::io::{IsTerminal, Write, stdin, stdout};
use std::process::ExitCode;
use std::time::{Duration, Instant};

use crossterm::event::{self, Event, KeyCode, KeyEventKind, KeyModifiers};

use boards::{Display, NAMES, Viewer};
use timer::{Button, Timer};

const LEGEND: &str = "space  start or pause\nm      menu\n+ -    change a setting\nq      quit";

fn main() -> ExitCode {
    let name = std::env::args().nth(1).unwrap_or(NAMES[0].into());
    let Some((mut display, viewers)) = boards::connect(&name) else {
        eprintln!(
            "error: no board is named {name:?}; try {}",
            NAMES.join(", ")
        );
        return ExitCode::FAILURE;
    };
    let result = if stdin().is_terminal() && stdout().is_terminal() {
        play(&mut *display, &viewers)
    } else {
        demonstrate(&mut *display, &viewers)
    };
    if let Err(error) = result {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn play(display: &mut dyn Display, viewers: &[Viewer]) -> Result<(), Box<dyn Error>> {
    let mut terminal = terminal::Screen::open()?;
    let (mut timer, start) = (Timer::new(), Instant::now());
    loop {
        timer.draw(display.screen(), start.elapsed().as_millis() as u32);
        display.send()?;
        terminal.show(format!("{}\n{LEGEND}", side_by_side(viewers)))?;

        if !event::poll(Duration::from_millis(20))? {
            continue;
        }
        let key = match event::read()? {
            Event::Key(key) if key.kind == KeyEventKind::Press => key,
            _ => continue,
        };
        match key.code {
            KeyCode::Esc | KeyCode::Char('q') => return Ok(()),
            KeyCode::Char('c' | 'd') if key.modifiers == KeyModifiers::CONTROL => return Ok(()),
            KeyCode::Char(' ') | KeyCode::Enter => timer.press(Button::Start),
            KeyCode::Char('m') => timer.press(Button::Menu),
            KeyCode::Char('+' | '=') | KeyCode::Up => timer.press(Button::Up),
            KeyCode::Char('-') | KeyCode::Down => timer.press(Button::Down),
            _ => {}
        }
    }
}

fn demonstrate(display: &mut dyn Display, viewers: &[Viewer]) -> Result<(), Box<dyn Error>> {
    use Button::{Down, Menu, Start};
    let mut timer = Timer::new();
    for (now_ms, buttons) in [
        (0, &[][..]),
        (1000, &[Menu, Down, Down]),
        (2000, &[Menu, Menu, Down]),
        (3000, &[Menu, Start]),
        (70_000, &[]),
    ] {
        buttons.iter().for_each(|button| timer.press(*button));
        timer.draw(display.screen(), now_ms);
        display.send()?;
        let boards = side_by_side(viewers);
        writeln!(stdout(), "At {now_ms} ms, after {buttons:?}\n{boards}")?;
    }
    Ok(())
}

/// The pictures of the boards, with their brightness below them.
fn side_by_side(viewers: &[Viewer]) -> String {
    let (mut rows, mut levels) = (Vec::<String>::new(), Vec::new());
    for (picture, level) in viewers.iter().map(|viewer| viewer()) {
        let picture = picture.to_string();
        rows.resize(rows.len().max(picture.lines().count()), String::new());
        for (row, part) in rows.iter_mut().zip(picture.lines()) {
            row.push_str(part);
        }
        levels.extend(level.map(|level| level.to_string()));
    }
    format!("{}\nbrightness {}\n", rows.join("\n"), levels.join(" and "))
}
