//! What panels do: text, numbers, lights, time and keys, seen in the simulated chip.

mod brightness;
mod clicks;
mod events;
mod floats;
mod fonts;
mod lights;
mod marks;
mod motion;
mod no_bus;
mod numbers;
mod properties;
mod rig;
mod scrolling;
mod state;
mod text;
mod units;
mod upside_down;
mod wirings;
