use ledchip::bus::TwoWire;
use ledchip::chips::sm1628c::{Chip, Mode7x10, Sm1628c};
use ledchip::sim::Sim;

fn main() {
    let sim = Sim::<Chip>::new();
    let bus = TwoWire::new(sim.clk(), sim.dio(), sim.delay());
    Sm1628c::new(bus, Mode7x10);
}
