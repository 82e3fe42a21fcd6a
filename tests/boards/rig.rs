//! A panel's driver on its simulated board.

use std::path::Path;
use std::sync::LazyLock;

use ledchip::bus::Bus;
use ledchip::panel::{Board, Panel};
use ledchip::sim::PanelSim;
use ledchip_model::Library;

/// The built-in chips and panels.
pub static LIBRARY: LazyLock<Library> =
    LazyLock::new(|| Library::from_checkout(Path::new(env!("CARGO_MANIFEST_DIR"))).unwrap());

/// `rig!(tm1637_clock, TwoWire)` gives the simulator and the driver.
/// `self::module` is a panel that the calling file has loaded.
macro_rules! rig {
    ($module:ident, $bus:ident) => {
        rig!(ledchip::panels::$module, $bus)
    };
    ($($module:ident)::+, $bus:ident) => {{
        let sim = ledchip::sim::PanelSim::<$($module)::+::Board>::new();
        let panel = ledchip::panel::Panel::<$($module)::+::Board, _>::new(bus!($bus, sim));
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
    (ThreeWireWriteOnly, $sim:ident) => {
        ledchip::bus::ThreeWire::write_only($sim.stb(), $sim.clk(), $sim.data_out(), $sim.delay())
    };
    (TwoWireWriteOnly, $sim:ident) => {
        ledchip::bus::TwoWire::write_only($sim.clk(), $sim.data_out(), $sim.delay())
    };
    (TwoWireOpenDrain, $sim:ident) => {
        ledchip::bus::TwoWire::write_only($sim.clk(), $sim.dio(), $sim.delay())
    };
    (AddressedI2c, $sim:ident) => {
        ledchip::bus::AddressedI2c::new($sim.i2c(100_000), 0x70, $sim.delay())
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
