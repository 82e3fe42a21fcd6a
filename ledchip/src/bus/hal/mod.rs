//! Adapters that make a HAL's pins and delays fit a bus.

mod cycle_delay;
mod delays;
mod open_drain;

pub use cycle_delay::CycleDelay;
pub use delays::Delays;
pub use open_drain::OpenDrain;
