use ledchip::bus::TwoWire;
use ledchip::chips::gs1651::{Address, Chip, Gs1651};
use ledchip::sim::Sim;

fn main() {
    let sim = Sim::<Chip>::new();
    let mut chip = Gs1651::new(TwoWire::new(sim.clk(), sim.dio(), sim.delay()));
    chip.set_byte(Address::new::<4>(), 0xFF);
    chip.set_ram([0xFF; 6]);
}
