//! The crate `max7219`.

use std::time::Duration;

use embedded_hal::digital::OutputPin;
use ledchip::chips::max7219::Chip;
use ledchip::sim::Sim;
use max7219::{DecodeMode, MAX7219};

use crate::simulator::model;

/// The crate has no waits, and leaves the timing to the MCU's own slowness.
const CALL_COST: Duration = Duration::from_nanos(100);

/// The digits 1 to 8, from the datasheet's table of Code B: bits 7 to 0 are DP and a to g.
const NUMERALS: [u8; 8] = [0x30, 0x6D, 0x79, 0x33, 0x5B, 0x5F, 0x70, 0x7F];

/// The crate takes DIG7 for the leftmost digit.
fn from_the_left(mut lit_ram: Vec<u8>) -> Vec<u8> {
    lit_ram.reverse();
    lit_ram
}

#[test]
fn on_pins_its_own_font_and_the_chips_show_the_same() {
    let sim = Sim::<Chip>::builder().call_cost(CALL_COST).build();
    // The crate expects a clock that idles low.
    let mut clk = sim.clk();
    clk.set_low().unwrap();
    let mut driver = MAX7219::from_pins(1, sim.data_out(), sim.stb(), clk).unwrap();
    driver.power_on().unwrap();
    assert_eq!(sim.lit_ram(), [0; 8]);

    driver.write_str(0, b"12345678", 0).unwrap();
    assert_eq!(from_the_left(sim.lit_ram()), NUMERALS);

    driver.clear_display(0).unwrap();
    driver
        .set_decode_mode(0, DecodeMode::CodeBDigits7_0)
        .unwrap();
    for digit in 1..=8 {
        driver.write_raw_byte(0, 9 - digit, digit).unwrap();
    }
    assert_eq!(from_the_left(sim.lit_ram()), NUMERALS);

    driver.set_intensity(0, 9).unwrap();
    assert_eq!((sim.brightness(), sim.violations()), (Some(9), vec![]));
}

#[test]
fn on_spi_it_tests_the_lamps_and_shuts_down() {
    let sim = Sim::<Chip>::builder().call_cost(CALL_COST).build();
    let mut driver = MAX7219::from_spi(1, sim.spi_device(10_000_000)).unwrap();
    driver.power_on().unwrap();
    driver.write_raw(0, &NUMERALS).unwrap();
    assert_eq!(sim.lit_ram(), NUMERALS);
    driver.test(0, true).unwrap();
    assert_eq!(sim.lit_ram(), [0xFF; 8]);
    driver.test(0, false).unwrap();
    driver.power_off().unwrap();
    assert_eq!((sim.lit_ram(), sim.violations()), (vec![0; 8], vec![]));
}

#[test]
fn it_reaches_each_chip_of_a_chain() {
    let mut four = model("MAX7219");
    four.chain = 4;
    let sim = Sim::from_model(&four).call_cost(CALL_COST).build();
    let mut driver = MAX7219::from_spi(4, sim.spi_device(10_000_000)).unwrap();
    driver.power_on().unwrap();
    for display in 0..4 {
        driver.write_raw(display, &[1 << display; 8]).unwrap();
    }
    // The crate sends the word of its display 0 first, so that is the farthest.
    assert_eq!(sim.lit_ram(), [[8; 8], [4; 8], [2; 8], [1; 8]].concat());
    assert_eq!(sim.violations(), []);
}
