use ledchip::bus::I2c;
use ledchip::chips::tm1637::{Chip, Tm1637};
use ledchip::sim::Sim;

fn main() {
    let sim = Sim::<Chip>::new();
    Tm1637::new(I2c::new(sim.i2c(100_000), sim.delay()));
}
