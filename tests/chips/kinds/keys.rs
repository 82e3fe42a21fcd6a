//! Keys whose reads depend on the read before.

use std::time::Duration;

use ledchip::bus::AddressedI2c;
use ledchip::chips::ht16k33::{self, Ht16k33, Key, Keys};
use ledchip::chips::tm1637::{self, Tm1637};
use ledchip::sim::{Delay, I2c, Sim, block_on};

use super::two_wire;
use crate::subject::sent;

fn started(sim: &Sim<ht16k33::Chip>) -> Ht16k33<AddressedI2c<I2c, Delay>> {
    let mut chip = Ht16k33::new(AddressedI2c::new(sim.i2c(400_000), 0x70, sim.delay()));
    chip.flush().unwrap();
    chip
}

#[test]
fn a_held_key_never_reads_as_released_between_two_scans() {
    for pause_ms in [0, 1, 7, 29, 31, 100] {
        let sim = Sim::new();
        let mut chip = started(&sim);
        let held = Keys::from([Key::Ks0K1, Key::Ks2K13]);
        held.iter().for_each(|key| sim.press(key));
        for _ in 0..5 {
            assert_eq!(chip.read_keys(), Ok(held), "{pause_ms} ms");
            assert_eq!(block_on(chip.read_keys_async()), Ok(held), "{pause_ms} ms");
            sim.advance(Duration::from_millis(pause_ms));
        }
    }
}

#[test]
fn a_release_shows_within_about_one_scan() {
    let sim = Sim::new();
    let mut chip = started(&sim);
    sim.press(Key::Ks1K4);
    assert!(chip.read_keys().unwrap().contains(Key::Ks1K4));
    sim.release(Key::Ks1K4);
    let released_at = sim.now();
    assert!(chip.read_keys().unwrap().is_empty());
    assert!(sim.now() - released_at < Duration::from_millis(40));

    // With no key held before, nothing is waited for.
    sim.take_frames();
    assert!(chip.read_keys().unwrap().is_empty());
    assert_eq!(sent(&sim), "40 ??×6");
}

#[test]
fn a_second_read_in_a_row_still_finds_the_key() {
    let sim = Sim::<tm1637::Chip>::new();
    let mut chip = Tm1637::new(two_wire(&sim));
    chip.flush().unwrap();
    sim.take_frames();
    sim.press(tm1637::Key::Ks3K1);
    assert!(chip.read_keys().unwrap().contains(tm1637::Key::Ks3K1));
    chip.flush().unwrap();
    assert!(chip.read_keys().unwrap().contains(tm1637::Key::Ks3K1));
    assert_eq!(sent(&sim), "42 ?? | 40 | 42 ??");
}
