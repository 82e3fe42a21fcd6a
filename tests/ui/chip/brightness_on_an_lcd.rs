use ledchip::bus::ThreeWire;
use ledchip::chips::ht1621::{Chip, Ht1621, Mode32x4};
use ledchip::{Brightness, sim::Sim};

fn main() {
    let sim = Sim::<Chip>::new();
    let bus = ThreeWire::write_only(sim.stb(), sim.clk(), sim.data_out(), sim.delay());
    let mut lcd = Ht1621::new(bus, Mode32x4);
    lcd.set_brightness(Brightness::new::<0>());
    lcd.set_brightness(ledchip::chips::ht1621::Brightness::MAX);
}
