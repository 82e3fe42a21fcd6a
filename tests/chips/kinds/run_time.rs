//! What a generated driver refuses to compile is an error for one that is loaded at run time.

use ledchip::bus::{I2c, TwoWire};
use ledchip::dynamic::{Board, Chip, Driver};
use ledchip::sim::Sim;

use super::{three_wire, two_wire};
use crate::subject::sent;

fn built_in(name: &str) -> (Chip, Sim<()>) {
    let chip = Chip::built_in(name).unwrap();
    let sim = Sim::from_model(chip.model()).build();
    (chip, sim)
}

#[test]
fn a_file_gives_a_driver() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/chips/kinds/chain4.yaml");
    let chain = Chip::open(path).unwrap();
    let sim = Sim::from_model(chain.model()).build();
    let mut driver = Driver::new(&chain, three_wire(&sim)).unwrap();
    driver.flush().unwrap();
    sim.take_frames();
    driver.set_bytes(24, &[0x80]).unwrap();
    driver.flush().unwrap();
    assert_eq!(sent(&sim), "01 80 01 00 01 00 01 00");
}

#[test]
fn a_wrong_name_or_file_says_so() {
    let error = Chip::built_in("tm1367").unwrap_err().to_string();
    assert!(error.contains("there is no chip `tm1367`"), "{error}");
    assert!(Board::built_in("Tm1637Clok").is_err());
    let error = Chip::open("no/such.yaml").unwrap_err().to_string();
    assert!(error.contains("no/such.yaml"), "{error}");
}

#[test]
fn a_wrong_bus_or_mode_is_refused() {
    let (chip, sim) = built_in("tm1637");
    let write_only = TwoWire::write_only(sim.clk(), sim.dio(), sim.delay());
    let error = Driver::new(&chip, write_only).unwrap_err().to_string();
    assert_eq!(
        error,
        "TM1637 is a `TwoWireAckChip`, which this bus cannot carry"
    );
    let error = Driver::with_mode(&chip, two_wire(&sim), "4x8").unwrap_err();
    assert_eq!(
        error.to_string(),
        r#"TM1637 has no mode "4x8": choose one of 6x8"#
    );

    let (chip, sim) = built_in("ch455");
    let i2c = || I2c::new(sim.i2c(100_000), sim.delay());
    let error = Driver::new(&chip, i2c()).unwrap_err().to_string();
    assert_eq!(error, "CH455 has several modes: choose one of 4x8, 4x7");
    assert!(Driver::with_mode(&chip, i2c(), "4x8").is_ok());
}

#[test]
fn what_the_chip_lacks_changes_nothing() {
    let (chip, sim) = built_in("tm1637");
    let mut driver = Driver::new(&chip, two_wire(&sim)).unwrap();
    assert!(driver.set_bytes(5, &[1, 2]).is_err());
    assert!(driver.set_bytes(usize::MAX, &[1]).is_err());
    assert!(driver.set_level(8).is_err());
    assert_eq!((driver.ram(), driver.level()), (&[0; 6][..], 7));
}
