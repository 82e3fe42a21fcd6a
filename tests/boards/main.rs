//! The files in `panels/`, through the real driver and the pins of the simulated chip.

#[macro_use]
mod rig;

mod any_board;
mod custom;
mod finder;
mod first_light;
mod matrices;
mod pictures;
mod reading;
mod run_time;
mod snapshots;
mod vectors;
