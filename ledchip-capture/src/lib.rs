//! Reads captures of a bus, and works out what they show.
//!
//! This crate is internal to the command `ledchip`, with no promise of a stable API.
//!
//! The work has four steps:
//!
//! 1. [`Capture::read`] parses a file.
//! 2. [`identify`] finds which channel is which, and ranks the chips that it is handed.
//! 3. [`list`] goes through the frames as one of those chips takes them.
//! 4. [`propose`] makes a panel of what that chip's RAM held.
//!
//! What a frame means is left to the simulator's passive decoder, so it stands only once.

mod changes;
mod entry;
mod error;
mod identify;
mod limits;
mod listener;
mod listing;
mod propose;
mod rate;
mod read;
mod watcher;
mod waveform;
mod wiring;

pub use entry::Entry;
pub use error::Error;
pub use identify::{Fit, Hints, Identification, identify};
pub use listing::{BrokenRule, Item, Summary, list};
pub use propose::{Lookalike, Proposal, Request, lookalikes, propose};
pub use rate::SampleRate;
pub use read::{Capture, Format};
pub use watcher::Lit;
pub use waveform::{Channel, Waveform};
pub use wiring::{BusKind, Wiring};

use read::{Content, TypedFrame};
