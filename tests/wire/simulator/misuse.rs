//! A test that is set up wrongly is told what to change.

use std::time::Duration;

use ledchip::bus::TwoWire;
use ledchip::chips::tm1637::{Chip, Tm1637};
use ledchip::sim::Sim;

use super::ideal;

#[test]
#[should_panic(expected = "TM1637 has no STB; try `TwoWire::new(")]
fn a_wire_that_the_chip_lacks() {
    ideal("TM1637").stb();
}

#[test]
#[should_panic(expected = "TM1638 has no UART; try `ThreeWire::new(")]
fn a_peripheral_that_the_chip_lacks() {
    ideal("TM1638").uart();
}

#[test]
#[should_panic(expected = r#"TM1652 has no setting `curent`; it has ["current"]"#)]
fn a_misspelt_setting() {
    ideal("TM1652").setting("curent");
}

#[test]
fn a_delay_that_is_not_the_simulators() {
    let (sim, other) = (Sim::<Chip>::new(), Sim::<Chip>::new());
    let mut chip = Tm1637::new(TwoWire::new(sim.clk(), sim.dio(), other.delay()));
    chip.flush().unwrap_err();
    let first = sim.violations()[0].to_string();
    assert!(first.ends_with("this simulator's `delay()`?"), "{first}");
}

#[test]
fn waiting_for_ever_leaves_a_clock_that_works() {
    let sim = Sim::<Chip>::new();
    (0..10).for_each(|_| sim.advance(Duration::MAX));
    let mut chip = Tm1637::new(TwoWire::new(sim.clk(), sim.dio(), sim.delay()));
    chip.flush().unwrap();
    assert!(sim.is_on() && sim.violations().is_empty());
}
