use ledchip::bus::TwoWire;
use ledchip::chips::tm1637::{Chip, Tm1637};
use ledchip::sim::Sim;

fn main() {
    let sim = Sim::<Chip>::new();
    let bus = TwoWire::write_only(sim.clk(), sim.data_out(), sim.delay());
    Tm1637::new(bus);
}
