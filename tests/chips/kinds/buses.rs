//! Chips whose ACK is optional take the buses of both kinds.

use ledchip::bus::protocol::{I2cLikeChip, TwoWireChip};
use ledchip::bus::{Bus, Carries, I2c, TwoWire};
use ledchip::chips::ch455::{self, Ch455, Mode4x8};
use ledchip::chips::fd6551::{self, Fd6551};
use ledchip::sim::Sim;

use super::two_wire;

#[test]
fn a_silent_chip_that_does_acknowledge_runs_on_i2c() {
    let sim = Sim::<ch455::Chip>::new();
    let mut chip = Ch455::new(I2c::new(sim.i2c(100_000), sim.delay()), Mode4x8);
    chip.set_ram([1, 2, 3, 4]);
    chip.flush().unwrap();
    assert_eq!((sim.ram(), sim.violations()), (vec![1, 2, 3, 4], vec![]));
}

#[test]
fn both_run_on_a_data_pin_that_cannot_be_read() {
    let sim = Sim::<fd6551::Chip>::new();
    let mut chip = Fd6551::new(TwoWire::write_only(sim.clk(), sim.dio(), sim.delay()));
    chip.set_ram([1, 2, 3, 4, 5]);
    chip.flush().unwrap();
    assert_eq!(sim.ram(), [1, 2, 3, 4, 5]);

    let sim = Sim::<ch455::Chip>::new();
    let bus = TwoWire::write_only(sim.clk(), sim.dio(), sim.delay());
    Ch455::new(bus, Mode4x8).flush().unwrap();
    assert_eq!(sim.ram(), [0; 4]);
}

/// Code that knows a bus only by the protocol that it carries needs no other bound.
#[test]
fn each_keeps_its_protocol() {
    fn start_silent(bus: impl Bus + Carries<TwoWireChip>) -> bool {
        Ch455::new(bus, Mode4x8).flush().is_ok()
    }
    fn start_i2c_like(bus: impl Bus + Carries<I2cLikeChip>) -> bool {
        Fd6551::new(bus).flush().is_ok()
    }
    assert!(start_silent(two_wire(&Sim::<ch455::Chip>::new())));
    assert!(start_i2c_like(two_wire(&Sim::<fd6551::Chip>::new())));
}
