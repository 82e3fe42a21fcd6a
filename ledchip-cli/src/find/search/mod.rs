//! Decides what to ask next.

mod proof;

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, bail, ensure};
use ledchip_model::chip::Chip;
use ledchip_model::panel::{Key, Led};

use super::guess::{Guess, Guesser};
use super::role::{Kind, Role};
use super::{Answer, Findings, Question};
use crate::description::wired_leds;
use proof::Proof;

/// After this many wrong guesses about a grid, its LEDs are asked one by one.
const WRONG_GUESSES: usize = 2;

/// The questions about one board. The same answers always lead to the same questions.
#[derive(Clone)]
pub struct Search {
    grids: Vec<Vec<Led>>,
    /// Each LED's grid, and its position there.
    places: BTreeMap<Led, (usize, usize)>,
    findings: Findings,
    /// The LEDs that the last answer found to be dark.
    just_dark: Vec<Led>,
    /// LEDs of which one lights something, and none is known to yet.
    with_light: Vec<Led>,
    wrong_guesses: BTreeMap<usize, Vec<Guess>>,
    /// The grids with a guess whose LEDs have not been told apart, and those guesses.
    unproven: BTreeMap<usize, Vec<Guess>>,
    proof: Proof,
    asks_mix: bool,
    asks_keys: bool,
}

impl Search {
    /// `mode` is an index into the chip's modes.
    pub fn new(chip: &Chip, mode: usize, asks_keys: bool) -> Self {
        let bytes = u16::from(chip.modes[mode].bits_per_grid.div_ceil(8));
        let leds = wired_leds(chip, mode);
        let grids = leds.chunk_by(|a, b| a.address / bytes == b.address / bytes);
        let grids: Vec<_> = grids.map(<[_]>::to_vec).collect();
        let mut places = BTreeMap::new();
        for (grid, leds) in grids.iter().enumerate() {
            places.extend(leds.iter().zip(0..).map(|(led, at)| (*led, (grid, at))));
        }
        Self {
            grids,
            places,
            findings: Findings::default(),
            just_dark: Vec::new(),
            with_light: Vec::new(),
            wrong_guesses: BTreeMap::new(),
            unproven: BTreeMap::new(),
            proof: Proof::default(),
            asks_mix: true,
            asks_keys,
        }
    }

    /// What is known so far.
    pub fn findings(&self) -> &Findings {
        &self.findings
    }

    /// How many of the chip's LEDs are known, and how many it has.
    pub fn progress(&self) -> (usize, usize) {
        let all = self.places.len();
        (all - self.unknown().count(), all)
    }

    /// `None` when all is known.
    pub fn question(&self) -> Option<Question> {
        self.about_unknown_leds()
            .or_else(|| self.next_proof().map(Question::Proof))
            .or_else(|| self.about_mix())
            .or_else(|| self.about_keys())
    }

    /// Takes the answer to [`question`](Self::question). After an error, nothing has changed.
    pub fn answer(&mut self, question: &Question, answer: &Answer) -> Result<()> {
        let mut dark = Vec::new();
        match (question, answer) {
            (Question::Which(led), Answer::Is(role)) => {
                self.findings.check_fits(role)?;
                self.findings.set(*led, Some(role.clone()));
            }
            (Question::Which(_) | Question::Any(_) | Question::Guess(_), Answer::Nothing) => {
                dark = question.leds();
            }
            (Question::Any(leds), Answer::Yes) => self.with_light = leds.clone(),
            (Question::Guess(guess), Answer::Yes | Answer::No) => {
                self.take_verdict(guess, *answer == Answer::Yes);
            }
            (Question::Proof(_), Answer::Yes) => self.pass_proof(),
            (Question::Proof(_), Answer::No | Answer::Nothing) => self.fail_proof(),
            (Question::Mix { colors, .. }, Answer::Color(name)) => {
                self.findings.add_mix(name, colors)?;
                self.asks_mix = false;
            }
            (Question::Mix { .. }, Answer::Done) => self.asks_mix = false,
            (Question::Key { .. }, Answer::Key { name, chip_key }) => {
                self.add_key(name, chip_key)?
            }
            (Question::Key { .. }, Answer::Done) => self.asks_keys = false,
            _ => bail!("that is no answer to this question"),
        }
        for led in &dark {
            self.findings.set(*led, None);
        }
        self.just_dark = dark;
        let findings = &self.findings;
        if self
            .with_light
            .iter()
            .any(|led| findings.role(*led).is_some())
        {
            self.with_light.clear();
        }
        self.with_light.retain(|led| !findings.knows(*led));
        Ok(())
    }

    fn unknown(&self) -> impl Iterator<Item = Led> {
        let leds = self.places.keys().copied();
        leds.filter(|led| !self.findings.knows(*led))
    }

    fn grid_of(&self, led: Led) -> usize {
        self.places[&led].0
    }

    fn has_light(&self, grid: usize) -> bool {
        let mut leds = self.grids[grid].iter();
        leds.any(|led| self.findings.role(*led).is_some())
    }

    /// The positions that were dark in most of the grids that have light, and in two or more.
    fn unused_positions(&self) -> BTreeSet<usize> {
        let mut counts = BTreeMap::<usize, (usize, usize)>::new();
        for grid in (0..self.grids.len()).filter(|grid| self.has_light(*grid)) {
            for (position, led) in self.grids[grid].iter().enumerate() {
                let (dark, lit) = counts.entry(position).or_default();
                match self.findings.role(*led) {
                    Some(_) => *lit += 1,
                    None => *dark += usize::from(self.findings.knows(*led)),
                }
            }
        }
        counts.retain(|_, (dark, lit)| *dark >= 2 && dark > lit);
        counts.into_keys().collect()
    }

    fn about_unknown_leds(&self) -> Option<Question> {
        if !self.with_light.is_empty() {
            let half = self.with_light.len().div_ceil(2);
            return any_of(&self.with_light[..half]);
        }
        let unused = self.unused_positions();
        let is_likely = |led: &Led| !unused.contains(&self.places[led].1);
        let (likely, unlikely): (Vec<_>, Vec<_>) = self.unknown().partition(is_likely);
        let Some(&first) = likely.first() else {
            return any_of(&unlikely);
        };
        let (grid, position) = self.places[&first];
        let dark_grid = self.just_dark.last().map(|led| self.grid_of(*led));
        if self.just_dark.len() > 1 && dark_grid.is_some_and(|grid| !self.has_light(grid)) {
            // A whole grid was dark, so the board may end here.
            return any_of(&likely);
        }
        if let Some(guess) = self.guess(grid, position) {
            return Some(Question::Guess(guess));
        }
        let in_grid = likely.partition_point(|led| self.grid_of(*led) == grid);
        any_of(&likely[..if dark_grid == Some(grid) { in_grid } else { 1 }])
    }

    fn guess(&self, grid: usize, position: usize) -> Option<Guess> {
        let wrong = self.wrong_guesses.get(&grid).map_or(&[][..], Vec::as_slice);
        // What follows from a wrong guess is likely to be wrong too.
        let is_new = |guess: &Guess| !wrong.iter().any(|old| old.ends_with(guess));
        let guesses = Guesser::new(&self.findings, &self.grids).guesses(grid, position);
        let guess = guesses.into_iter().find(is_new);
        guess.filter(|_| wrong.len() < WRONG_GUESSES)
    }

    fn take_verdict(&mut self, guess: &Guess, is_right: bool) {
        let grid = self.grid_of(guess[0].0);
        let list = if is_right {
            for (led, role) in guess {
                self.findings.set(*led, Some(role.clone()));
            }
            &mut self.unproven
        } else {
            &mut self.wrong_guesses
        };
        list.entry(grid).or_default().push(guess.clone());
    }

    fn about_mix(&self) -> Option<Question> {
        let mut roles = self.findings.roles();
        let has_color = |role: &Role| role.kind != Kind::Icon && !role.name.is_empty();
        let (_, first) = roles
            .find(|(_, role)| has_color(role))
            .filter(|_| self.asks_mix)?;
        let roles = self.findings.roles();
        let beside = roles.filter(|(_, role)| (role.kind, role.place) == (first.kind, first.place));
        let (leds, colors): (Vec<_>, _) = beside.map(|(led, it)| (led, it.name.clone())).unzip();
        (leds.len() > 1).then_some(Question::Mix { leds, colors })
    }

    fn about_keys(&self) -> Option<Question> {
        let keys = &self.findings.keys;
        let mut names = (keys.len() + 1..).map(|number| format!("S{number}"));
        let suggested_name = names.find(|name| keys.iter().all(|key| key.name != *name))?;
        self.asks_keys.then_some(Question::Key { suggested_name })
    }

    fn add_key(&mut self, name: &str, chip_key: &str) -> Result<()> {
        for key in &self.findings.keys {
            ensure!(key.chip_key != chip_key, "that key is {} already", key.name);
            ensure!(
                !key.name.eq_ignore_ascii_case(name),
                "another key is called {}",
                key.name
            );
        }
        let (name, chip_key) = (name.to_owned(), chip_key.to_owned());
        self.findings.keys.push(Key { name, chip_key });
        Ok(())
    }
}

fn any_of(leds: &[Led]) -> Option<Question> {
    match leds {
        [] => None,
        [led] => Some(Question::Which(*led)),
        _ => Some(Question::Any(leds.to_vec())),
    }
}
