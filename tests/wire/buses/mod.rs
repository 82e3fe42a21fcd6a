//! Generated drivers on every bus, before the simulator.

mod cancellation;
mod faults;
mod fixed_timing;
mod odd_timing;
mod peripherals;
mod rig;
mod self_timing;
mod shared;
mod state;
