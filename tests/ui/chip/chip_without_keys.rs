use ledchip::bus::ThreeWire;
use ledchip::chips::gn1616::{Chip, Gn1616};
use ledchip::sim::Sim;

fn main() {
    let sim = Sim::<Chip>::new();
    let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    Gn1616::new(bus).read_keys();
}
