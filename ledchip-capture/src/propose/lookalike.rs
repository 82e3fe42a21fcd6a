//! Built-in boards that would make sense of the traffic.

use std::sync::Arc;

use ledchip_model::panel::Panel;
use ledchip_sim::view::Picture;

use super::pictures::{lit_leds, telling_pictures};
use crate::{Identification, Summary};

/// A known board on which every picture of a capture is text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lookalike {
    /// The board's name.
    pub name: String,
    /// What it would show in the last picture that has something lit.
    pub text: String,
}

/// Those of `boards` that have digits, one of the chips that rank first, and every LED that was lit.
pub fn lookalikes(
    identification: &Identification,
    summary: &Summary,
    boards: &[Panel],
) -> Vec<Lookalike> {
    let pictures = telling_pictures(summary);
    let lit = lit_leds(&pictures);
    let has_chip = |board: &&Panel| {
        let mut chips = identification.first_rank().iter().map(|fit| &fit.chip);
        chips.any(|chip| (&chip.name, chip.chain) == (&board.chip.name, board.chip.chain))
    };
    let read = |board: &Panel| {
        let leds = board.all_leds();
        if !lit.iter().all(|led| leds.contains(led)) {
            return None;
        }
        let shared = Arc::new(board.clone());
        let mut text = String::new();
        for picture in &pictures {
            text = Picture::of_model(shared.clone(), picture.ram.clone(), Vec::new()).text();
            if text.contains(char::REPLACEMENT_CHARACTER) {
                return None;
            }
        }
        text.contains(char::is_alphanumeric).then(|| Lookalike {
            name: board.name.clone(),
            text,
        })
    };
    boards.iter().filter(has_chip).filter_map(read).collect()
}
