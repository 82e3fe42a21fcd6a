//! The crate `ht16k33-async`.

use std::time::Duration;

use ht16k33_async::{DisplayBlink, DisplayOnOff, HT16K33};
use ledchip::chips::ht16k33::{Chip, Key};
use ledchip::sim::{I2c, Sim, block_on};

fn started() -> (Sim<Chip>, HT16K33<I2c>) {
    let sim = Sim::<Chip>::builder().i2c_address(0x71).build();
    sim.advance(Duration::from_millis(1));
    let mut driver = HT16K33::new(sim.i2c(100_000), 0x71);
    block_on(driver.setup()).unwrap();
    (sim, driver)
}

#[test]
fn it_draws_a_picture() {
    let (sim, mut driver) = started();
    let mut picture: [u8; 16] = std::array::from_fn(|address| 0x11 * address as u8);
    block_on(driver.write_whole_display(&picture)).unwrap();
    block_on(driver.write_to_common(2, &[0x00, 0x02])).unwrap();
    picture[4..6].copy_from_slice(&[0x00, 0x02]);
    assert_eq!(sim.lit_ram(), picture);
    // COM2 lights ROW9 alone.
    assert_eq!(
        Vec::from_iter((1..=16).filter(|row| sim.is_lit(3, *row))),
        [10]
    );
    assert_eq!(sim.violations(), []);
}

#[test]
fn it_blinks_and_switches_off() {
    let (sim, mut driver) = started();
    block_on(driver.set_display_blink(DisplayBlink::HalfHz)).unwrap();
    assert_eq!(sim.setting("blink").unwrap(), "HalfHz");
    assert!(sim.is_on());
    block_on(driver.set_display_on_off(DisplayOnOff::Off)).unwrap();
    assert_eq!((sim.lit_ram(), sim.violations()), (vec![0; 16], vec![]));
}

#[test]
fn it_reads_keys() {
    let (sim, mut driver) = started();
    sim.press(Key::Ks0K1);
    sim.press(Key::Ks2K13);
    let mut keys = [0; 6];
    block_on(driver.read_keys(&mut keys)).unwrap();
    assert_eq!((keys, sim.violations()), ([0x01, 0, 0, 0, 0, 0x10], vec![]));
}
