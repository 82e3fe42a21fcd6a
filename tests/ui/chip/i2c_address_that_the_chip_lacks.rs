use ledchip::bus::{AddressedI2c, TwoWire};
use ledchip::chips::ht16k33::{Chip, Ht16k33};
use ledchip::sim::Sim;

fn main() {
    let sim = Sim::<Chip>::new();
    Ht16k33::new(AddressedI2c::with_const_address::<0x78>(sim.i2c(400_000), sim.delay()));
    Ht16k33::new(TwoWire::new(sim.clk(), sim.dio(), sim.delay()).with_const_address::<0x20>());
}
