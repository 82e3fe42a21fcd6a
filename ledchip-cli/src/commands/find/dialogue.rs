//! Lights what a question is about, and takes what is typed.

use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use ledchip::dynamic::Driver;
use ledchip_model::panel::Panel;
use ledchip_sim::view::Picture;

use super::super::keys::key_named;
use super::prompt::Prompt;
use crate::connection::{Wires, World, send};
use crate::find::{Answer, Journal, Question};
use crate::input::Lines;
use crate::output::Output;

/// Long enough for any chip to scan its keys.
const SCAN_TIME: Duration = Duration::from_millis(100);

pub struct Dialogue<'a> {
    driver: Driver<Wires>,
    world: World,
    simulated: Option<Arc<Panel>>,
    prompt: Prompt<'a>,
}

impl<'a> Dialogue<'a> {
    pub fn new(
        driver: Driver<Wires>,
        world: World,
        blank: &'a Panel,
        simulated: Option<Panel>,
        is_json: bool,
        out: &'a mut Output,
    ) -> Self {
        let is_simulated = simulated.is_some();
        Self {
            driver,
            world,
            simulated: simulated.map(Arc::new),
            prompt: Prompt {
                out,
                blank,
                is_json,
                is_simulated,
            },
        }
    }

    /// Tells whether it came to the end.
    pub fn run(&mut self, journal: &mut Journal) -> Result<bool> {
        self.prompt.greet(journal.count())?;
        let mut lines = Lines::new();
        while let Some(question) = journal.search().question() {
            self.light(&question)?;
            self.prompt
                .ask(journal, &question, self.simulated_board())?;
            let Some(line) = lines.next()? else {
                self.prompt.tell("")?;
                return Ok(false);
            };
            match line.trim().to_ascii_lowercase().as_str() {
                "quit" | "q" => return Ok(false),
                "help" | "?" => self.prompt.help()?,
                "undo" | "u" => {
                    if !journal.undo()? {
                        self.prompt.object("there is no answer to take back")?;
                    }
                }
                _ => self.take(journal, &question, line.trim())?,
            }
        }
        self.driver.clear();
        send(|| self.driver.flush())?;
        Ok(true)
    }

    /// Sends everything, so that a board that was unplugged meanwhile comes back.
    fn light(&mut self, question: &Question) -> Result<()> {
        let mut picture = vec![0; self.driver.ram().len()];
        for led in question.leds() {
            led.set(&mut picture);
        }
        self.driver.set_bytes(0, &picture)?;
        send(|| self.driver.refresh())
    }

    fn simulated_board(&self) -> Option<(Picture, Vec<u8>)> {
        let (sim, panel) = (self.world.sim()?, self.simulated.clone()?);
        sim.clear_logs();
        let held = panel.keys.iter().filter(|key| sim.is_held(&key.chip_key));
        let held = held.cloned().collect();
        Some((Picture::of_model(panel, sim.lit_ram(), held), sim.lit_ram()))
    }

    /// An answer that does not fit is told, and the question comes again.
    fn take(&mut self, journal: &mut Journal, question: &Question, line: &str) -> Result<()> {
        let answer = match self.understand(question, line) {
            Ok(answer) => answer,
            Err(objection) => return Ok(self.prompt.object(&objection.to_string())?),
        };
        let findings = journal.search().findings();
        let is_second =
            matches!(&answer, Answer::Is(role) if role.segment().is_some() && findings.has(role));
        match journal.answer(question, &answer)? {
            Err(objection) => self.prompt.object(&objection.to_string())?,
            Ok(()) if is_second => self.prompt.tell(&format!(
                "Another LED is {answer} too, so both will light together. If that is a slip, `undo`."
            ))?,
            Ok(()) => {}
        }
        Ok(())
    }

    fn understand(&mut self, question: &Question, line: &str) -> Result<Answer> {
        let is_done = ["done", "none"]
            .iter()
            .any(|it| line.eq_ignore_ascii_case(it));
        if !matches!(question, Question::Key { .. }) || is_done {
            return Answer::parse(question, line);
        }
        let name = self.hold_simulated_key(line)?;
        Answer::parse(question, &format!("{name} = {}", self.held_key()?))
    }

    /// With no key to hold, a person types the simulated key's name, and may add a name for it.
    fn hold_simulated_key<'l>(&self, line: &'l str) -> Result<&'l str> {
        let (Some(sim), Some(panel)) = (self.world.sim(), &self.simulated) else {
            return Ok(line);
        };
        let (key, name) = line.split_once(' ').unwrap_or((line, line));
        let held =
            key_named(panel, key).context("name a key of the simulated board, or type `done`")?;
        panel
            .keys
            .iter()
            .for_each(|key| sim.set_key(&key.chip_key, key == held));
        Ok(name)
    }

    fn held_key(&mut self) -> Result<&'static str> {
        let mut held = Vec::new();
        // The first readings clear what a chip has latched, and what the driver remembers of it.
        for _ in 0..3 {
            self.world.wait(SCAN_TIME);
            send(|| self.driver.read_keys().map(|keys| held = keys))?;
        }
        match held[..] {
            [key] => Ok(key),
            [] => bail!("no key is held: keep it down while you press Enter, or type `done`"),
            _ => bail!("{} are held at once: hold only one", held.join(" and ")),
        }
    }
}
