use ledchip::bus::ThreeWire;
use ledchip::chips::sm1628c::{Chip, Sm1628c};
use ledchip::chips::tm1620::Mode6x8;
use ledchip::sim::Sim;

fn main() {
    let sim = Sim::<Chip>::new();
    let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    Sm1628c::new(bus, Mode6x8);
}
