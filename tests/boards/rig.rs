//! A panel's driver on its simulated board.

use ledchip::bus::Bus;
use ledchip::panel::{Board, Panel};
use ledchip::sim::PanelSim;

/// `rig!(tm1637_clock, TwoWire)` gives the simulator and the driver.
macro_rules! rig {
    ($module:ident, $bus:ident) => {{
        use ledchip::panels::$module::Board;
        let sim = ledchip::sim::PanelSim::<Board>::new();
        let panel = ledchip::panel::Panel::<Board, _>::new(bus!($bus, sim));
        (sim, panel)
    }};
}

macro_rules! bus {
    (ThreeWire, $sim:ident) => {
        ledchip::bus::ThreeWire::new($sim.stb(), $sim.clk(), $sim.dio(), $sim.delay())
    };
    (TwoWire, $sim:ident) => {
        ledchip::bus::TwoWire::new($sim.clk(), $sim.dio(), $sim.delay())
    };
    (Uart, $sim:ident) => {
        ledchip::bus::Uart::new($sim.uart(), $sim.delay())
    };
}

/// Flushes, and checks that the bus broke no rule.
#[track_caller]
pub fn flush<P: Board, B: Bus>(sim: &PanelSim<P>, panel: &mut Panel<P, B>) {
    assert!(panel.flush().is_ok());
    assert_eq!(sim.violations(), []);
}

pub fn hex(bytes: &[u8]) -> String {
    let pairs: Vec<_> = bytes.iter().map(|byte| format!("{byte:02X}")).collect();
    pairs.join(" ")
}
