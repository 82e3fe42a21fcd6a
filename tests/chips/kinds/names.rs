//! A corrected description keeps its former names.

use ledchip::sim::Sim;

use super::three_wire;
use crate::subject::sent;

ledchip::chip!("tests/chips/kinds/corrected.yaml");
use corrected::{Chip, Corrected, Key, Mode7x11, cmd};

#[test]
fn former_names_stand_for_the_present_ones() {
    let sim = Sim::<Chip>::new();
    let mut chip: Corrected<_, Mode7x11> = Corrected::new(three_wire(&sim), Mode7x11);
    chip.flush().unwrap();
    assert_eq!(sim.mode().as_deref(), Some("7x10"));

    sim.press(Key::Ks1K2);
    let held = chip.read_keys().unwrap().iter().next();
    assert!(matches!(held, Some(Key::Ks1K3)));

    sim.take_frames();
    let mut sender = cmd::Sender::new(chip.release());
    sender.send(cmd::set_mode(Mode7x11)).unwrap();
    assert_eq!(sent(&sim), "03");
}
