//! RAM that one frame cannot hold, or whose addresses skip.

use ledchip::Error;
use ledchip::bus::Spi;
use ledchip::chips::ht1632c::{self, Ht1632c, Mode24x16, Mode32x8};
use ledchip::chips::pt6311::{self, Address, Grid, Mode8x20, Mode12x16, Pt6311, Segment, cmd};
use ledchip::sim::Sim;

use super::{three_wire, two_wire};
use crate::subject::sent;

ledchip::chip!("tests/chips/kinds/gap.yaml");
ledchip::chip!("tests/chips/kinds/largest.yaml");

#[test]
fn one_led_of_three_bytes_a_grid_is_one_byte() {
    let sim = Sim::<pt6311::Chip>::new();
    let mut chip = Pt6311::new(three_wire(&sim), Mode8x20);
    chip.flush().unwrap();
    sim.take_frames();
    chip.set_led(Grid::new::<2>(), Segment::new::<20>(), true);
    chip.flush().unwrap();
    assert_eq!(sent(&sim), "40 | C5 08");
}

/// `Spi` keeps the limit that a transport of one's own has, unless it states another.
#[test]
fn a_bus_that_takes_16_bytes_is_never_given_more() {
    let sim = Sim::<pt6311::Chip>::new();
    let bus = Spi::new(sim.spi_device(500_000), sim.delay());
    let mut chip = Pt6311::new(bus, Mode12x16);
    chip.flush().unwrap();
    let bursts = "40 | C0 00×16 | 40 | D0 00×16 | 40 | E0 00×16";
    assert_eq!(sent(&sim), format!("{bursts} | 0B | 8F"));

    let mut sender = cmd::Sender::new(chip.release());
    let too_long = cmd::write_ram(Address::new::<0>(), &[0; 17]);
    assert_eq!(sender.send(too_long), Err(Error::FrameTooLong));
    assert_eq!(sent(&sim), "");
}

#[test]
fn bytes_that_the_mode_lacks_wait_for_a_mode_that_has_them() {
    let sim = Sim::<ht1632c::Chip>::new();
    let mut chip = Ht1632c::new(three_wire(&sim), Mode32x8);
    chip.flush().unwrap();
    sim.take_frames();
    chip.set_byte(ht1632c::Address::new::<40>(), 0x5B);
    chip.flush().unwrap();
    assert_eq!(sent(&sim), "");
    chip.into_mode(Mode24x16).flush().unwrap();
    assert_eq!(sim.ram()[40], 0x5B);
}

#[test]
fn the_largest_ram_is_written_to_its_last_byte() {
    let sim = Sim::<largest::Chip>::new();
    let mut chip = largest::Largest::new(three_wire(&sim));
    chip.flush().unwrap();
    assert_eq!(sim.ram(), [0; 128]);
    sim.take_frames();
    chip.set_led(
        largest::Grid::new::<32>(),
        largest::Segment::new::<32>(),
        true,
    );
    chip.flush().unwrap();
    assert_eq!(sent(&sim), "(101) FE 80");
}

#[test]
fn a_burst_ends_at_a_gap_in_the_addresses() {
    let sim = Sim::<gap::Chip>::new();
    let mut chip = gap::Gap::new(two_wire(&sim));
    chip.set_ram([1, 2, 3, 4, 5, 6]);
    chip.flush().unwrap();
    assert_eq!(sent(&sim), "40 | C0 01 02 03 04 | 40 | CC 05 06 | 8F");
    // Without the gap, one burst would run over the unchanged byte.
    chip.set_ram([1, 2, 9, 4, 9, 6]);
    chip.flush().unwrap();
    assert_eq!(sent(&sim), "40 | C2 09 | 40 | CC 09");
}
