//! The wire: first that the simulator is a strict judge, then our buses and other
//! crates' drivers before that judge.

mod buses;
mod judges;
mod peer;
mod simulator;
