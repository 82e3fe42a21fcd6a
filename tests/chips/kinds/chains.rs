//! Daisy chains.

use ledchip::bus::Spi;
use ledchip::sim::{Sim, block_on};

use super::three_wire;
use crate::subject::sent;

ledchip::chip!("tests/chips/kinds/chain4.yaml");
ledchip::chip!("tests/chips/kinds/chain40.yaml");
use chain4::{Address, Brightness, Chain4, Chip, Grid, Mode8x8, Segment, cmd};

#[test]
fn a_setting_goes_to_every_chip() {
    let sim = Sim::<Chip>::new();
    let mut chain = Chain4::new(three_wire(&sim), Mode8x8);
    chain.flush().unwrap();
    assert!(sent(&sim).ends_with("| 0C 01 0C 01 0C 01 0C 01"));
    chain.set_brightness(Brightness::new::<7>());
    chain.flush().unwrap();
    assert_eq!(sent(&sim), "0A 07 0A 07 0A 07 0A 07");
}

#[test]
fn a_row_is_one_frame_with_the_farthest_chip_first() {
    let sim = Sim::<Chip>::new();
    let mut chain = Chain4::new(three_wire(&sim), Mode8x8);
    chain.flush().unwrap();
    sim.take_frames();
    chain.set_byte(Address::new::<0>(), 0x01);
    chain.set_led(Grid::new::<25>(), Segment::new::<8>(), true);
    block_on(chain.flush_async()).unwrap();
    assert_eq!(sent(&sim), "01 80 01 00 01 00 01 01");

    let mut picture = *chain.ram();
    picture[23] = 0x40;
    chain.set_ram(picture);
    chain.flush().unwrap();
    assert_eq!(sent(&sim), "08 00 08 40 08 00 08 00");
    assert_eq!(sim.ram(), picture);
}

#[test]
fn a_command_for_one_chip_gives_the_others_no_ops() {
    let sim = Sim::<Chip>::new();
    let mut chain = cmd::Sender::new(three_wire(&sim));
    chain
        .send(cmd::write_ram(Address::new::<23>(), 0x40))
        .unwrap();
    assert_eq!(sim.frames().to_string(), "00 00 08 40 00 00 00 00");
}

#[test]
fn a_chain_may_be_longer_than_its_addresses_count() {
    let sim = Sim::<chain40::Chip>::new();
    let bus = Spi::new(sim.spi_device(1_000_000), sim.delay());
    let mut chain = chain40::Chain40::new(bus, chain40::Mode8x8);
    let picture = std::array::from_fn(|index| (index % 251) as u8);
    chain.flush().unwrap();
    sim.take_frames();
    chain.set_ram(picture);
    chain.flush().unwrap();
    assert_eq!((sim.ram(), sim.frames().len()), (picture.to_vec(), 8));
    assert_eq!(sim.violations(), []);
}
