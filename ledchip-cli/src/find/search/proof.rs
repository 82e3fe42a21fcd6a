//! The pictures that tell the LEDs of a right guess apart.

use std::collections::BTreeSet;

use ledchip_model::panel::Led;

use super::{Search, WRONG_GUESSES};
use crate::find::guess::Guess;
use crate::find::role::Role;

/// How far the pictures that tell LEDs apart have come.
#[derive(Clone, Copy, Default)]
pub(super) struct Proof {
    pictures_passed: usize,
    /// After a wrong picture, the first grid is tried alone, as the others were copied from it.
    is_of_first_grid: bool,
}

impl Search {
    fn grids_in_proof(&self) -> impl Iterator<Item = (&usize, &Vec<Guess>)> {
        let count = if self.proof.is_of_first_grid {
            1
        } else {
            usize::MAX
        };
        self.unproven.iter().take(count)
    }

    /// For each colour, and each bit of a position that differs within a guess, the LEDs that have it.
    fn proofs(&self) -> Vec<Guess> {
        let has_bit = |led: Led, bit: u32| self.places[&led].1 >> bit & 1 == 1;
        let mut needed = BTreeSet::new();
        for guess in self.grids_in_proof().flat_map(|(_, guesses)| guesses) {
            let (first, role) = &guess[0];
            let differs = |bit: &u32| {
                let mut leds = guess.iter();
                leds.any(|(led, _)| has_bit(*led, *bit) != has_bit(*first, *bit))
            };
            needed.extend((0..u8::BITS).filter(differs).map(|bit| (&role.name, bit)));
        }
        let picture = |(color, bit): (&String, u32)| {
            let leds = self
                .grids_in_proof()
                .flat_map(|(grid, _)| &self.grids[*grid]);
            let roles = leds.filter_map(|led| Some((*led, self.findings.role(*led)?.clone())));
            let is_shown = |(led, role): &(Led, Role)| role.name == *color && has_bit(*led, bit);
            roles.filter(is_shown).collect()
        };
        needed.into_iter().map(picture).collect()
    }

    pub(super) fn next_proof(&self) -> Option<Guess> {
        self.proofs().into_iter().nth(self.proof.pictures_passed)
    }

    pub(super) fn pass_proof(&mut self) {
        self.proof.pictures_passed += 1;
        if self.next_proof().is_none() {
            if self.proof.is_of_first_grid {
                self.unproven.pop_first();
            } else {
                self.unproven.clear();
            }
            self.proof = Proof::default();
        }
    }

    pub(super) fn fail_proof(&mut self) {
        let is_located = self.proof.is_of_first_grid || self.unproven.len() == 1;
        self.proof = Proof {
            pictures_passed: 0,
            is_of_first_grid: !is_located,
        };
        if !is_located {
            return;
        }
        // An answer may have been wrong too, so all of that grid is asked again, with no guess.
        if let Some((grid, _)) = self.unproven.pop_first() {
            self.grids[grid]
                .iter()
                .for_each(|led| self.findings.forget(*led));
            self.wrong_guesses
                .insert(grid, vec![Guess::new(); WRONG_GUESSES]);
        }
        for (led, _) in std::mem::take(&mut self.unproven)
            .values()
            .flatten()
            .flatten()
        {
            self.findings.forget(*led);
        }
    }
}
