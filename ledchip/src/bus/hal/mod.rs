//! Adapters that make a HAL's pins and delays fit a bus.

mod delays;

pub use delays::Delays;
