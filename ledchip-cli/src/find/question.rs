//! What a person is asked.

use ledchip_model::panel::Led;

use super::guess::Guess;

/// What to light, and what to ask about it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Question {
    /// What does this LED light?
    Which(Led),
    /// Does any of these light anything?
    Any(Vec<Led>),
    /// Do these light those things, and no others?
    Guess(Guess),
    /// The same, to tell the LEDs of right guesses apart.
    Proof(Guess),
    /// What colour do these give together?
    Mix {
        /// One LED of each colour, all in one place.
        leds: Vec<Led>,
        /// Their colours.
        colors: Vec<String>,
    },
    /// Which key is held?
    Key {
        /// Its name, if the person gives none.
        suggested_name: String,
    },
}

impl Question {
    /// The LEDs to light.
    pub fn leds(&self) -> Vec<Led> {
        match self {
            Self::Which(led) => vec![*led],
            Self::Any(leds) | Self::Mix { leds, .. } => leds.clone(),
            Self::Guess(guess) | Self::Proof(guess) => guess.iter().map(|(led, _)| *led).collect(),
            Self::Key { .. } => Vec::new(),
        }
    }
}
