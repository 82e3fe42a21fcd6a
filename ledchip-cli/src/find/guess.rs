//! Spots patterns. A guess is only ever a question, so a wrong one costs no more than that.

use std::collections::BTreeSet;

use ledchip_model::panel::{Led, Shape};

use super::board::Findings;
use super::role::{DOT, Distance, Kind, Role, shape_of};

/// What some LEDs of one grid may be. They have one colour, so that none mix.
pub type Guess = Vec<(Led, Role)>;

/// How many earlier grids are tried as a model.
const MODELS: usize = 32;

/// Guesses about the LEDs that follow the answers so far.
pub struct Guesser<'a> {
    findings: &'a Findings,
    /// The LEDs of each grid. All grids have the same bits, in the same order.
    grids: &'a [Vec<Led>],
    shape: Shape,
    taken: BTreeSet<&'a Role>,
}

impl<'a> Guesser<'a> {
    pub fn new(findings: &'a Findings, grids: &'a [Vec<Led>]) -> Self {
        let taken: BTreeSet<_> = findings.roles().map(|(_, role)| role).collect();
        Self {
            findings,
            grids,
            shape: shape_of(taken.iter().copied()),
            taken,
        }
    }

    /// Guesses that begin at this position in this grid, the likeliest first.
    pub fn guesses(&self, grid: usize, position: usize) -> Vec<Guess> {
        let mut guesses = self.copies(grid, position);
        guesses.extend(self.next_in_series(grid, position));
        guesses.extend(self.run(grid, position));
        let first = self.grids[grid][position];
        guesses.retain(|guess| guess.len() > 1 && guess[0].0 == first);
        guesses
    }

    fn role(&self, grid: usize, position: usize) -> Option<&'a Role> {
        self.findings.role(*self.grids[grid].get(position)?)
    }

    /// The grid is wired as an earlier one is, at the distance that its last answer shows.
    fn copies(&self, grid: usize, position: usize) -> Vec<Guess> {
        let known = |before| Some((before, self.role(grid, before)?));
        let Some((anchor, role)) = (0..position).rev().find_map(known) else {
            return Vec::new();
        };
        let mut copies = Vec::new();
        for model in (0..grid).rev().take(MODELS) {
            let Some(distance) = self.role(model, anchor).and_then(|it| it.distance_to(role))
            else {
                continue;
            };
            copies.push((axes_of(distance), self.copy(model, grid, role, distance)));
        }
        copies.sort_by_key(|(axes, guess)| (*axes, usize::MAX - guess.len()));
        copies.into_iter().map(|(_, guess)| guess).collect()
    }

    /// The grid differs from the last one as that does from the one before it.
    fn next_in_series(&self, grid: usize, position: usize) -> Option<Guess> {
        let (last, before) = (grid.checked_sub(1)?, grid.checked_sub(2)?);
        let role = self.role(last, position)?;
        let distance = self.role(before, position)?.distance_to(role)?;
        (axes_of(distance) == 1).then(|| self.copy(last, grid, role, distance))
    }

    fn copy(&self, model: usize, grid: usize, like: &Role, distance: Distance) -> Guess {
        let guess_at = |(position, led): (usize, &Led)| {
            let original = self.role(model, position).filter(|it| it.is_like(like))?;
            self.if_open(*led, original.moved(distance, self.shape)?)
        };
        let leds = self.grids[grid].iter().enumerate();
        leds.filter_map(guess_at).collect()
    }

    /// The last two LEDs are neighbours on the board, and the rest of their byte goes on that way.
    fn run(&self, grid: usize, position: usize) -> Option<Guess> {
        let mut role = self.role(grid, position.checked_sub(1)?)?.clone();
        let distance = self
            .role(grid, position.checked_sub(2)?)?
            .distance_to(&role)?;
        if distance.iter().map(|step| step.abs()).sum::<i32>() != 1 {
            return None;
        }
        let rest = &self.grids[grid][position..];
        let next = |led: &Led| {
            role = role.moved(distance, self.shape)?;
            // What follows the segments differs from board to board.
            let is_dot = role.kind == Kind::Digit && role.place[1] == DOT;
            self.if_open(*led, role.clone()).filter(|_| !is_dot)
        };
        let in_byte = rest.iter().take_while(|led| led.address == rest[0].address);
        Some(in_byte.map_while(next).collect())
    }

    fn if_open(&self, led: Led, role: Role) -> Option<(Led, Role)> {
        let is_open = !self.findings.knows(led) && !self.taken.contains(&role);
        is_open.then_some((led, role))
    }
}

/// In how many of its numbers a place changes.
fn axes_of(distance: Distance) -> usize {
    distance.iter().filter(|step| **step != 0).count()
}
