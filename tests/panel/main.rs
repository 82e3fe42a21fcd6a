//! What panels do: text, numbers, lights, time and keys, seen in the simulated chip.

mod events;
mod floats;
mod fonts;
mod lights;
mod motion;
mod numbers;
mod properties;
mod rig;
mod state;
mod text;
mod upside_down;
mod wirings;
