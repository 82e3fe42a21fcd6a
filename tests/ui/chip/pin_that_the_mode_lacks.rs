use ledchip::bus::ThreeWire;
use ledchip::chips::sm1628c::{Chip, Grid, Mode4x13, Mode7x10, Segment, Sm1628c};
use ledchip::sim::Sim;

fn main() {
    let sim = Sim::<Chip>::new();
    let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    let mut chip = Sm1628c::new(bus, Mode7x10);
    chip.set_led(Grid::new::<7>(), Segment::new::<12>(), true);

    let mut chip = chip.into_mode(Mode4x13);
    chip.set_led(Grid::new::<7>(), Segment::new::<12>(), true);
}
