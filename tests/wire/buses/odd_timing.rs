//! Limits that no built-in chip has.

use ledchip::sim::Sim;

use super::rig::two_wire;

ledchip::chip!("tests/wire/buses/slow_output.yaml");
ledchip::chip!("tests/wire/buses/slow_reply.yaml");

#[test]
fn an_ack_that_takes_longer_than_a_low_time_is_waited_for() {
    let sim = Sim::<slowoutput::Chip>::new();
    sim.press(slowoutput::Key::Ks2K1);
    let mut chip = slowoutput::Slowoutput::new(two_wire(&sim));
    assert_eq!(chip.flush(), Ok(()));
    assert_eq!(chip.read_keys(), Ok([slowoutput::Key::Ks2K1].into()));
    assert_eq!(sim.violations(), []);
}

#[test]
fn a_two_wire_reply_that_takes_longer_than_the_ninth_clock_is_waited_for() {
    let sim = Sim::<slowreply::Chip>::new();
    sim.press(slowreply::Key::Ks2K1);
    let mut chip = slowreply::Slowreply::new(two_wire(&sim));
    assert_eq!(chip.read_keys(), Ok([slowreply::Key::Ks2K1].into()));
    assert_eq!(sim.violations(), []);
}
