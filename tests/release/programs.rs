//! What the release allowed and the API check cannot see, such as the constructors that
//! `xtask/api/accepted.txt` lets pass.

use ledchip::bus::protocol::TwoWireAckChip;
use ledchip::bus::{Bus, Carries, I2c, SharedClk, TwoWire};
use ledchip::chips::{sm1628c, tm1637, tm1650};
use ledchip::cmd::Sender;
use ledchip::panel::{Board, Panel};
use ledchip::panels::Tm1637Clock;
use ledchip::sim::Sim;
use ledchip::{Chip, Driver, Mode};

const fn any_driver<C: Chip, B: Carries<C::Protocol>, M: Mode<C>>(
    bus: B,
    mode: M,
) -> Driver<C, B, M> {
    Driver::<C, B, M>::new(bus, mode)
}

const fn any_sender<C: Chip, B: Carries<C::Protocol>>(bus: B) -> Sender<C, B> {
    Sender::new(bus)
}

fn any_panel<P: Board, B: Carries<<P::Chip as Chip>::Protocol>>(bus: B) -> Panel<P, B> {
    Panel::new(bus)
}

fn flush_on_any_bus(bus: impl Bus + Carries<TwoWireAckChip>) {
    assert!(tm1637::Tm1637::new(bus).flush().is_ok());
}

#[test]
fn code_that_is_generic_over_the_bus_still_compiles() {
    let sim = Sim::<tm1637::Chip>::new();
    let mut bus = TwoWire::new(sim.clk(), sim.dio(), sim.delay());
    flush_on_any_bus(&mut bus);
    let mut clock: Tm1637Clock<_> = any_panel(&mut bus);
    clock.set_text("1");
    clock.flush().unwrap();
    let mut sender = any_sender::<tm1637::Chip, _>(bus);
    let write = tm1637::cmd::write_ram(tm1637::Address::new::<1>(), &[0x5B]);
    sender.send(write).unwrap();
    assert_eq!(sim.ram(), [0x06, 0x5B, 0, 0, 0, 0]);

    let sim = Sim::<sm1628c::Chip>::new();
    let bus = ledchip::bus::ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    assert!(any_driver(bus, sm1628c::Mode7x10).flush().is_ok());
}

#[test]
fn a_constructor_is_still_a_plain_function() {
    let sim = Sim::<tm1650::Chip>::new();
    let new: fn(I2c<_, _>) -> Sender<tm1650::Chip, _> = Sender::new;
    let mut sender = new(I2c::new(sim.i2c(100_000), sim.delay()));
    assert!(sender.read(tm1650::cmd::read_keys()).unwrap().is_empty());

    let sim = Sim::<tm1637::Chip>::new();
    let lines = SharedClk::new(sim.clk(), sim.delay());
    let [mut chip] = [lines.chip(sim.dio())].map(tm1637::Tm1637::new);
    assert!(chip.flush().is_ok());
}

/// No path from the crate's root leads to such a module. This chip's modes have equal grids.
#[test]
fn a_chip_can_be_declared_in_a_function() {
    ledchip::chip!("tests/release/chips/fd650.yaml");

    assert_eq!(u8::from(fd650::Grid::<fd650::Mode4x7>::new::<4>()), 4);
    assert_eq!(u8::from(fd650::Grid::<fd650::Mode4x8>::new::<4>()), 4);
}
