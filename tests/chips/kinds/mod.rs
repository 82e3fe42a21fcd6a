//! What only some kinds of chip have. The bytes are worked out from their datasheets.

mod buses;
mod chains;
mod keys;
mod large_ram;
mod names;
mod registers;
mod run_time;

use ledchip::sim::Sim;

use crate::subject::buses::{ThreeWire, TwoWire};

fn three_wire<C>(sim: &Sim<C>) -> ThreeWire {
    ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay())
}

fn two_wire<C>(sim: &Sim<C>) -> TwoWire {
    TwoWire::new(sim.clk(), sim.dio(), sim.delay())
}
