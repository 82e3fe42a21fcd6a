//! Frames that are well timed, and wrong.

use embedded_hal::digital::OutputPin;
use ledchip::sim::Rule;

use super::masters::Master;
use super::{broken, ideal};

#[test]
fn test_bits_and_forbidden_patterns_are_unknown_commands() {
    let forbidden = [0x48, 0x41, 0x43].map(|byte| ("GN1668", byte));
    let lacking = [("GN1616", 0x42), ("GN1616", 0x01), ("TM1638", 0x03)];
    for (chip, byte) in forbidden.into_iter().chain(lacking) {
        let sim = ideal(chip);
        Master::new(&sim).three_wire(&[&[byte]]);
        assert_eq!(sim.violations()[0].byte, Some(byte));
        assert_eq!(broken(&sim), [Rule::UnknownCommand], "{chip} {byte:02X}");
    }
    assert!(!Rule::UnknownCommand.is_timing());
}

#[test]
fn an_argument_with_a_stray_bit_or_code_is_an_unknown_command() {
    for (chip, argument) in [("TM1650", 0x81), ("FD655", 0x61)] {
        let sim = ideal(chip);
        Master::msb_first(&sim).two_wire(&[&[0x48, argument]]);
        assert_eq!(broken(&sim), [Rule::UnknownCommand], "{chip}");
        assert!(!sim.is_on());
    }
}

#[test]
fn data_needs_the_data_command_and_needs_it_again_after_a_key_read() {
    let sim = ideal("GN1628");
    let mut master = Master::new(&sim);
    master.three_wire(&[&[0xC0, 0x11]]);
    assert_eq!(broken(&sim), [Rule::NoDataCommand]);

    master.three_wire(&[&[0x40], &[0xC0, 0x22]]);
    master.three_wire_keys(5);
    assert_eq!(broken(&sim), []);
    master.three_wire(&[&[0xC0, 0x33]]);
    assert_eq!(broken(&sim), [Rule::NoDataCommand]);
    assert_eq!(sim.ram()[0], 0x22);
}

#[test]
fn data_past_the_end_of_ram_is_dropped() {
    let sim = ideal("GN1628");
    let mut expected = sim.ram();
    let mut master = Master::new(&sim);
    master.three_wire(&[&[0x40], &[0xCD, 0x11, 0x22]]);
    assert_eq!(broken(&sim), [Rule::PastEndOfRam]);
    master.three_wire(&[&[0xCE, 0x33]]);
    assert_eq!(broken(&sim), [Rule::PastEndOfRam]);
    expected[13] = 0x11;
    assert_eq!(sim.ram(), expected);
}

#[test]
fn surplus_bytes_are_caught() {
    let sim = ideal("GN1628");
    let mut master = Master::new(&sim);
    master.three_wire(&[&[0x40, 0xC0]]);
    assert_eq!(broken(&sim), [Rule::ExtraByte]);
    master.three_wire(&[&[0x44], &[0xC0, 0x01, 0x02]]);
    assert_eq!(broken(&sim), [Rule::ExtraByte]);
    master.three_wire_keys(6);
    assert_eq!(broken(&sim), [Rule::ExtraByte]);

    let sim = ideal("TM1650");
    Master::msb_first(&sim).two_wire(&[&[0x68, 0x01, 0x02]]);
    assert_eq!(broken(&sim), [Rule::ExtraByte]);
}

#[test]
fn a_chip_whose_mode_must_be_sent_stays_dark_without_it() {
    let sim = ideal("GN1616");
    Master::new(&sim).three_wire(&[&[0x40], &[0xC0, 0x7F], &[0x8F]]);
    assert_eq!(broken(&sim), [Rule::NoMode]);
    assert_eq!(sim.lit_ram(), [0; 14]);
}

#[test]
fn pulling_dio_low_during_key_bits_is_caught() {
    let sim = ideal("GN1628");
    let mut master = Master::new(&sim);
    master.select();
    master.exchange(0x42);
    master.exchange(0x00);
    master.deselect();
    assert_eq!(broken(&sim), [Rule::DioHeldInReply]);
}

#[test]
fn a_push_pull_pin_that_fights_the_ack_is_caught() {
    let sim = ideal("TM1637");
    let mut master = Master::new(&sim);
    master.start();
    master.exchange(0x8F);
    master.wait(10_000);
    sim.data_out().set_high().unwrap();
    assert_eq!(broken(&sim), []);
    master.clk(false);
    master.wait(10_000);
    assert_eq!(broken(&sim), [Rule::Contention]);
}

#[test]
fn raising_stb_inside_a_byte_drops_that_byte_only() {
    let sim = ideal("GN1628");
    let mut master = Master::new(&sim);
    master.three_wire(&[&[0x40], &[0xC0, 0x00, 0x00]]);
    sim.take_frames();
    master.select();
    master.exchange(0xC0);
    master.exchange(0x11);
    for _ in 0..7 {
        master.clock(true);
    }
    master.deselect();
    assert_eq!(sim.ram()[..2], [0x11, 0x00]);
    assert_eq!(sim.frames().to_string(), "C0 11 …");
    assert_eq!(broken(&sim), [Rule::CutShort]);
    assert!(!Rule::CutShort.is_timing());
}

#[test]
fn a_stop_inside_a_byte_or_a_command_cuts_the_frame_short() {
    let sim = ideal("TM1650");
    let mut master = Master::msb_first(&sim);
    master.two_wire(&[&[0x48], &[0x68]]);
    master.start();
    master.clock(true);
    master.stop();
    assert_eq!(sim.frames().to_string(), "48 … | 68 … | …");
    assert_eq!(broken(&sim), [Rule::CutShort]);
}

#[test]
fn the_wrong_bit_order_does_not_reach_the_chip() {
    let sim = ideal("TM1650");
    Master::new(&sim).two_wire(&[&[0x48, 0x01]]);
    assert_eq!(sim.frames().to_string(), "12 80");
    assert_eq!(broken(&sim), [Rule::UnknownCommand]);
}
