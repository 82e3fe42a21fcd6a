//! The wire: first that the simulator is a strict judge, then the buses before that judge.

mod buses;
mod peer;
mod simulator;
