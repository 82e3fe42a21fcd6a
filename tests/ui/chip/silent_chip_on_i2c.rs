use ledchip::bus::I2c;
use ledchip::chips::tm1640::{Chip, Tm1640};
use ledchip::sim::Sim;

fn main() {
    let sim = Sim::<Chip>::new();
    Tm1640::new(I2c::new(sim.i2c(100_000), sim.delay()));
}
