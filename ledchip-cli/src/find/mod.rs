//! Works out a board's wiring from what a person sees. Nothing here knows a terminal or a bus.
//!
//! A [`Search`] asks about the LEDs in the order of RAM. Wherever the answers so far suggest a
//! pattern, it lights a whole grid as it guesses it, and asks only whether the picture is right.
//! That proves which things the LEDs light, but not which lights which. So a few more pictures come
//! at the end, in which each LED of a guess is lit in a combination of its own. Nothing that the
//! person has not seen reaches the file.

mod answer;
mod board;
mod guess;
mod journal;
mod question;
mod role;
mod search;

pub use answer::{Answer, HELP};
pub use board::Findings;
pub use journal::Journal;
pub use question::Question;
pub use search::Search;
