//! The default bus of each style, on the simulator's pins.

use ledchip::bus::{self, AsyncBus, Bus};
use ledchip::sim::{self, Delay, DioPin, OutputPin, Sim};
use ledchip_model::chip::Chip;

pub type ThreeWire = bus::ThreeWire<OutputPin, OutputPin, DioPin, Delay>;
pub type TwoWire = bus::TwoWire<OutputPin, DioPin, Delay>;
pub type Addressed = bus::Addressed<TwoWire>;
pub type Uart = bus::Uart<sim::Uart, Delay>;

pub trait Wired: Bus + AsyncBus + 'static {
    fn to(chip: &Chip, sim: &Sim<()>) -> Self;
}

impl Wired for ThreeWire {
    fn to(_: &Chip, sim: &Sim<()>) -> Self {
        Self::new(sim.stb(), sim.clk(), sim.dio(), sim.delay())
    }
}

impl Wired for TwoWire {
    fn to(_: &Chip, sim: &Sim<()>) -> Self {
        Self::new(sim.clk(), sim.dio(), sim.delay())
    }
}

impl Wired for Addressed {
    fn to(chip: &Chip, sim: &Sim<()>) -> Self {
        TwoWire::to(chip, sim).with_address(chip.framing.i2c_addresses[0])
    }
}

impl Wired for Uart {
    fn to(_: &Chip, sim: &Sim<()>) -> Self {
        Self::new(sim.uart(), sim.delay())
    }
}
