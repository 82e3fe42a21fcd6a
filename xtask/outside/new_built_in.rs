//! Uses a chip that `cargo xtask outside` has only just put into `chips/`.

use ledchip::bus::ThreeWire;
use ledchip::chips::zz1628::{Brightness, Chip, Grid, Mode7x10, Segment, Zz1628};
use ledchip::sim::Sim;

fn main() {
    let sim = Sim::<Chip>::new();
    let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    let mut chip = Zz1628::new(bus, Mode7x10);
    for segment in (1..=16).filter_map(|number| Segment::try_from(number).ok()) {
        chip.set_led(Grid::new::<1>(), segment, true);
    }
    chip.set_brightness(Brightness::MAX);
    chip.flush().unwrap();
    println!("ZZ1628: {}", sim.take_frames());
}
