use ledchip::bus::ThreeWire;
use ledchip::chips::tm1638::{Chip, Tm1638};
use ledchip::sim::Sim;

fn main() {
    let sim = Sim::<Chip>::new();
    let bus = ThreeWire::write_only(sim.stb(), sim.clk(), sim.data_out(), sim.delay());
    Tm1638::new(bus).read_keys();
}
