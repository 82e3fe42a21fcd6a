//! The default bus of each style, on the simulator's pins.

use ledchip::bus::{self, AsyncBus, Bus};
use ledchip::sim::{self, Delay, DioPin, OutputPin, Sim};

pub type ThreeWire = bus::ThreeWire<OutputPin, OutputPin, DioPin, Delay>;
pub type TwoWire = bus::TwoWire<OutputPin, DioPin, Delay>;
pub type Uart = bus::Uart<sim::Uart, Delay>;

pub trait Wired: Bus + AsyncBus + 'static {
    fn to(sim: &Sim<()>) -> Self;
}

impl Wired for ThreeWire {
    fn to(sim: &Sim<()>) -> Self {
        Self::new(sim.stb(), sim.clk(), sim.dio(), sim.delay())
    }
}

impl Wired for TwoWire {
    fn to(sim: &Sim<()>) -> Self {
        Self::new(sim.clk(), sim.dio(), sim.delay())
    }
}

impl Wired for Uart {
    fn to(sim: &Sim<()>) -> Self {
        Self::new(sim.uart(), sim.delay())
    }
}
