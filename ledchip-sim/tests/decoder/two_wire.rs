//! Captures of frames between a start and a stop.

use ledchip_sim::Rule;
use ledchip_sim::decode::{Action, Decoder};

use crate::chip;
use crate::wave::{HALF, Wave, lsb_first, msb_first};

fn frames<I: Iterator<Item = bool>>(frames: &[&[u8]], order: fn(u8) -> I) -> Wave {
    let mut wave = Wave::new();
    for frame in frames {
        wave.start().acked(frame, order).stop();
    }
    wave
}

#[test]
fn a_start_in_mid_frame_waits_for_the_next_frame() {
    let first = frames(&[&[0xC0, 0x55, 0xC1, 0x33]], lsb_first)
        .samples
        .len();
    let wave = frames(&[&[0xC0, 0x55, 0xC1, 0x33], &[0x8F]], lsb_first);
    for sample in 1..first {
        let report = wave.starting_at(sample).read_as(chip("TM1637"));
        assert_eq!(
            (report.hex().as_str(), report.rules()),
            ("8F", vec![]),
            "{sample}"
        );
    }
}

#[test]
fn empty_pairs_of_start_and_stop_are_no_frames() {
    let mut wave = Wave::new();
    wave.start().dio(true, HALF).start().stop();
    wave.start().acked(&[0x8F], lsb_first).stop();
    let report = wave.read_as(chip("TM1637"));
    assert_eq!((report.hex().as_str(), report.rules()), ("8F", vec![]));
}

#[test]
fn an_ack_that_ends_as_the_clock_rises_is_no_stop() {
    let mut wave = Wave::new();
    wave.start();
    for byte in [0x68, 0xFF] {
        wave.bits(msb_first(byte)).clk(false, 0).dio(false, HALF);
        wave.clk(true, 500).dio(true, 20 * HALF);
    }
    let report = wave.stop().read_as(chip("TM1650"));
    assert_eq!((report.hex().as_str(), report.rules()), ("68 FF", vec![]));
    assert_eq!(report.frames[0].acks, 2);
}

#[test]
fn acks_that_the_mcu_fights_are_counted_and_lose_nothing() {
    let mut wave = Wave::new();
    wave.start().bits(lsb_first(0xC0)).bits([true]);
    // This time the chip wins, late in the ninth clock.
    wave.bits(lsb_first(0x06)).bits([true]).dio(false, 500);
    let report = wave
        .acked(&[0x5B], lsb_first)
        .stop()
        .read_as(chip("TM1637"));
    assert_eq!(report.hex(), "C0 06 5B");
    assert_eq!(
        (report.frames[0].acks, report.frames[0].missing_acks),
        (1, 2)
    );
}

#[test]
fn dio_that_is_still_rising_under_a_high_clock_is_a_one() {
    for (name, has_ack) in [("TM1637", true), ("TM1640", false)] {
        let mut wave = Wave::new();
        wave.start();
        for byte in [0xC0, 0xFF, 0xFF, 0x81, 0x55] {
            for bit in lsb_first(byte).chain(has_ack.then_some(false)) {
                wave.clk(false, 0);
                if !bit {
                    wave.dio(false, 0);
                }
                wave.now += HALF;
                wave.clk(true, HALF / 2).dio(bit, HALF / 2);
            }
        }
        let report = wave.stop().read_as(chip(name));
        assert_eq!(report.hex(), "C0 FF FF 81 55");
        assert_eq!(report.rules(), [Rule::UndecidedLevel]);
    }
}

#[test]
fn clocks_for_another_display_after_a_stop_are_no_data() {
    let mut wave = frames(&[&[0xC0, 0x06]], lsb_first);
    wave.bits([true; 40])
        .start()
        .acked(&[0x8F], lsb_first)
        .stop();
    assert_eq!(wave.read_as(chip("TM1637")).hex(), "C0 06 | 8F");
}

#[test]
fn a_start_within_one_sample_is_still_a_start() {
    let mut wave = frames(&[&[0x40]], lsb_first);
    wave.dio(false, 0).acked(&[0x88], lsb_first).stop();
    assert_eq!(wave.read_as(chip("TM1637")).hex(), "40 | 88");
}

#[test]
fn the_first_of_the_chips_addresses_is_followed_unless_one_is_named() {
    let wave = frames(&[&[0xD0, 0x00], &[0xE2, 0x81], &[0xE0, 0x80]], msb_first);
    let report = wave.read_as(chip("HT16K33"));
    assert_eq!(report.frames[0].actions, [Action::OtherAddress(0x68)]);
    assert_eq!(report.frames[2].actions, [Action::OtherAddress(0x70)]);
    assert_eq!(
        (report.decoder.state().is_on(), report.rules()),
        (Some(true), vec![])
    );

    let mut decoder = Decoder::new(chip("HT16K33"));
    decoder.set_i2c_address(0x70);
    assert_eq!(wave.feed(decoder).decoder.state().is_on(), Some(false));
}

#[test]
fn an_i2c_read_answers_the_last_command_if_that_was_seen() {
    let read = [0xE1, 0x01, 0, 0, 0, 0, 0x10];
    let report = frames(&[&read, &[0xE0, 0x40], &read], msb_first).read_as(chip("HT16K33"));
    assert_eq!(report.meanings(), ["", "read_keys", "held: Ks0K1, Ks2K13"]);
    assert_eq!(report.rules(), []);
}
