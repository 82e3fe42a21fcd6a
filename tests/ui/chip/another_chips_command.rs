use ledchip::bus::ThreeWire;
use ledchip::chips::{gn1616, gn1628};
use ledchip::sim::Sim;

fn main() {
    let sim = Sim::<gn1616::Chip>::new();
    let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    let mut chip = gn1616::cmd::Sender::new(bus);
    chip.send(gn1628::cmd::display_mode(gn1628::Mode7x10));
}
