//! Generated drivers on every bus, before the simulator.

mod cancellation;
mod faults;
mod fixed_timing;
mod frame_kinds;
mod odd_timing;
mod own_transport;
mod peripherals;
mod real_boards;
mod real_delays;
mod rig;
mod self_timing;
mod shared;
mod state;
mod sweep;
