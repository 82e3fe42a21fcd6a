//! The files in `panels/`, through the real driver and the pins of the simulated chip.

#[macro_use]
mod rig;

mod custom;
mod finder;
mod first_light;
mod pictures;
mod reading;
mod snapshots;
mod vectors;
