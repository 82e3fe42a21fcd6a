//! Chips that latch the last two bytes, alone and daisy-chained. The vectors are MAX7219's.

use embedded_hal::spi::SpiDevice;
use ledchip::sim::{Rule, Sim};

use super::masters::Master;
use super::{broken, model};

fn chain_of(chips: u8) -> Sim<()> {
    let mut model = model("MAX7219");
    model.chain = chips;
    Sim::from_model(&model).build()
}

fn send(sim: &Sim<()>, frames: &[&[u8]]) {
    Master::msb_first(sim).three_wire(frames);
}

/// Every digit blank and scanned, and the display on.
fn started(chips: u8) -> Sim<()> {
    let sim = chain_of(chips);
    let digits = (1..=8).map(|register| [register, 0]);
    for word in digits.chain([[0x0B, 0x07], [0x0C, 0x01]]) {
        send(&sim, &[&word.repeat(chips.into())]);
    }
    assert_eq!(broken(&sim), []);
    sim
}

#[test]
fn the_first_word_goes_to_the_farthest_chip() {
    let sim = started(4);
    send(&sim, &[&[0x04, 0x08, 0x03, 0x04, 0x02, 0x02, 0x01, 0x01]]);
    let mut expected = [0; 32];
    (expected[0], expected[9], expected[18], expected[27]) = (1, 2, 4, 8);
    assert_eq!(
        (sim.ram(), sim.lit_ram()),
        (expected.into(), expected.into())
    );
    assert_eq!(broken(&sim), []);
}

#[test]
fn each_chip_has_registers_of_its_own() {
    let sim = chain_of(4);
    send(
        &sim,
        &[&[0x01, 0xFF].repeat(4), &[0x0C, 1, 0, 0, 0, 0, 0, 0]],
    );
    // One digit is scanned at power-on.
    assert_eq!(sim.lit_ram(), [&[0; 24][..], &[0xFF], &[0; 7]].concat());
    assert!(!sim.is_on());
    assert_eq!(sim.brightness(), Some(0));
    send(&sim, &[&[0, 0, 0, 0, 0, 0, 0x0A, 0x07]]);
    assert_eq!((sim.brightness(), broken(&sim)), (None, vec![]));
}

#[test]
fn a_short_frame_makes_far_chips_latch_stale_words() {
    let sim = started(2);
    send(&sim, &[&[0x00, 0x00, 0x01, 0xAA], &[0x02, 0xBB]]);
    let ram = sim.ram();
    assert_eq!([&ram[..2], &ram[8..10]], [[0xAA, 0xBB], [0xAA, 0x00]]);
    assert_eq!(broken(&sim), [Rule::CutShort]);
}

#[test]
fn only_the_last_sixteen_bits_count_and_only_once_latched() {
    let sim = started(1);
    let mut master = Master::msb_first(&sim);
    master.select();
    master.clock(true);
    for byte in [0x01, 0x02, 0x30] {
        master.exchange(byte);
    }
    assert_eq!(sim.ram()[..2], [0, 0]);
    master.deselect();
    assert_eq!(sim.ram()[..2], [0, 0x30]);
    assert_eq!(broken(&sim), [Rule::ExtraByte]);
}

#[test]
fn decoded_digits_show_the_chips_font_and_keep_their_dot() {
    let sim = started(1);
    send(
        &sim,
        &[&[0x09, 0x03], &[0x02, 0x81], &[0x01, 0x02], &[0x03, 0x02]],
    );
    // Bits 7 to 0 are DP and a to g, so this is "1.2".
    assert_eq!(sim.lit_ram()[..3], [0b0110_1101, 0b1011_0000, 0x02]);
    assert_eq!(sim.ram()[..2], [0x02, 0x81]);
}

#[test]
fn the_lamp_test_overrides_shutdown_and_the_scan_limit() {
    let sim = chain_of(1);
    send(&sim, &[&[0x0F, 0x01]]);
    assert_eq!(sim.lit_ram(), [0xFF; 8]);
    assert!(sim.is_lit(8, 1));
    send(&sim, &[&[0x0F, 0x00]]);
    assert_eq!(sim.lit_ram(), [0; 8]);
    assert!(!sim.is_lit(8, 1));
}

#[test]
fn a_new_scan_limit_leaves_the_display_on_and_an_undefined_register_does_nothing() {
    let sim = started(1);
    send(&sim, &[&[0x0B, 0x03], &[0x0D, 0x00], &[0x00, 0x5A]]);
    assert_eq!((sim.is_on(), sim.mode().unwrap()), (true, "4x8".into()));
    assert_eq!(sim.violations().len(), 1);
    assert_eq!(broken(&sim), [Rule::UnknownCommand]);
}

#[test]
fn a_word_from_an_spi_device_is_latched_when_the_call_returns() {
    let sim = started(1);
    sim.spi_device(10_000_000).write(&[0x08, 0x7E]).unwrap();
    assert_eq!((sim.ram()[7], broken(&sim)), (0x7E, vec![]));
}
