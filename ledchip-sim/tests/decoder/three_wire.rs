//! Captures of frames between strobes.

use std::time::Duration;

use ledchip_model::chip::Chip;
use ledchip_sim::Rule;
use ledchip_sim::decode::{Decoder, Extent};

use crate::chip;
use crate::wave::{HALF, Wave, lsb_first, msb_first};

fn frames(frames: &[&[u8]]) -> Wave {
    let mut wave = Wave::new();
    for frame in frames {
        wave.strobed(frame.iter().copied().flat_map(lsb_first));
    }
    wave
}

fn words(frames: &[&[u8]]) -> Wave {
    let mut wave = Wave::new();
    for frame in frames {
        wave.strobed(frame.iter().copied().flat_map(msb_first));
    }
    wave
}

fn chain_of(chain: u8) -> Chip {
    Chip {
        chain,
        ..chip("MAX7219")
    }
}

#[test]
fn in_mid_session_what_was_not_seen_is_unknown_and_breaks_no_rule() {
    let report = frames(&[&[0xC2, 0xFF, 0xFF]]).read_as(chip("TM1628"));
    let state = report.decoder.state();
    assert_eq!(state.ram()[1..5], [None, Some(0xFF), Some(0xFF), None]);
    assert_eq!(
        (state.is_on(), state.level(), state.mode()),
        (None, None, None)
    );
    assert_eq!(report.rules(), []);

    // 7×10 has no pins for the top six bits of a grid.
    let modes = &state.chip().modes;
    let mode = modes.iter().position(|mode| mode.name() == "7x10");
    assert_eq!(state.lit_ram(mode)[..5], [0, 0, 0xFF, 0x03, 0]);
    assert_eq!(state.lit_ram(None), [0; 14]);
}

#[test]
fn the_first_mode_that_is_seen_may_or_may_not_have_switched_the_display_off() {
    let is_on_after = |sent: &[&[u8]]| frames(sent).read_as(chip("TM1628")).decoder.state().is_on();
    assert_eq!(is_on_after(&[&[0x8F], &[0x03]]), None);
    assert_eq!(is_on_after(&[&[0x03], &[0x8F], &[0x03]]), Some(true));
    assert_eq!(is_on_after(&[&[0x03], &[0x8F], &[0x02]]), Some(false));
}

#[test]
fn data_with_no_data_command_after_a_key_read_is_reported_and_kept() {
    let report = frames(&[&[0x42, 0x01, 0, 0, 0], &[0xC0, 0x3F]]).read_as(chip("TM1638"));
    assert_eq!(report.hex(), "42 → 01 00 00 00 | C0 3F");
    assert_eq!(report.rules(), [Rule::NoDataCommand]);
    assert_eq!(report.decoder.state().ram()[0], Some(0x3F));
}

#[test]
fn a_frame_whose_start_is_missing_changes_nothing() {
    // What is left of the first frame would read as a write of 06.
    let wave = frames(&[&[0xC4, 0xC0, 0x06], &[0x8F]]);
    for sample in 1..=17 {
        let report = wave.starting_at(sample).read_as(chip("TM1638"));
        assert!(report.hex().ends_with("C0 06 | 8F"), "{}", report.hex());
        assert_eq!(report.frames[0].extent, Extent::StartMissing);
        assert_eq!(report.decoder.state().ram(), [None; 16]);
        assert_eq!(report.rules(), []);
    }
}

#[test]
fn a_frame_whose_end_is_missing_gives_what_it_holds() {
    let mut wave = Wave::new();
    let bits = [0xC0, 0x06, 0x5B].into_iter().flat_map(lsb_first);
    let report = wave
        .stb(false, HALF)
        .bits(bits.take(20))
        .read_as(chip("TM1638"));
    assert_eq!(report.frames[0].extent, Extent::EndMissing);
    assert_eq!(report.decoder.state().ram()[..2], [Some(0x06), None]);
    assert_eq!(report.rules(), []);
}

#[test]
fn a_fast_clock_is_measured_and_the_sample_period_is_allowed_for() {
    let mut wave = Wave::new();
    wave.half = 450;
    wave.strobed(lsb_first(0x8F)).now += HALF;
    let report = wave.read_as(chip("TM1638"));
    let fast = report
        .violations
        .iter()
        .find(|it| it.rule == Rule::ClockRate);
    let timing = fast.unwrap().timing.unwrap();
    assert_eq!(
        [timing.measured, timing.limit],
        [900, 1000].map(Duration::from_nanos)
    );
    assert_eq!(report.hex(), "8F");

    for (period, is_reported) in [(99, true), (100, false)] {
        let mut decoder = Decoder::new(chip("TM1638"));
        decoder.allow_for_sample_period(period);
        assert_eq!(
            wave.feed(decoder).rules().contains(&Rule::ClockRate),
            is_reported
        );
    }
}

#[test]
fn a_clock_that_idles_low_reads_the_same() {
    let mut wave = Wave::new();
    wave.clk(false, HALF).stb(false, HALF);
    wave.bits([0x01, 0x30].into_iter().flat_map(msb_first));
    let report = wave.clk(false, 0).stb(true, HALF).read_as(chip("MAX7219"));
    assert_eq!((report.hex().as_str(), report.rules()), ("01 30", vec![]));
}

#[test]
fn far_chips_that_a_short_first_frame_does_not_reach_stay_unknown() {
    let report = words(&[&[0x01, 0xAA]]).read_as(chain_of(2));
    let ram = report.decoder.state().ram();
    assert_eq!([ram[0], ram[8]], [Some(0xAA), None]);
    assert_eq!(report.rules(), [Rule::CutShort]);
}

#[test]
fn a_chain_latches_a_frame_whose_start_is_missing() {
    let wave = words(&[&[0x01, 0xBB, 0x02, 0xAA]]).starting_at(8);
    let report = wave.read_as(chain_of(2));
    let known = report.decoder.state().ram().into_iter().enumerate();
    assert_eq!(
        Vec::from_iter(known.filter(|it| it.1.is_some())),
        [(1, Some(0xAA))]
    );
    assert_eq!(report.rules(), []);
}

#[test]
fn a_decoded_digit_that_was_never_written_is_dark() {
    let sent: [&[u8]; 3] = [&[0x0B, 0x07], &[0x09, 0xFF], &[0x01, 0x00]];
    assert_eq!(words(&sent).read_as(chain_of(1)).lit_ram()[..2], [0x7E, 0]);
}

#[test]
fn spare_clocks_and_a_late_bias_are_no_fault() {
    let mut wave = Wave::new();
    // LCD on, SEG2×COM0, then the bias, each with three spare clocks.
    for (bytes, bits) in [([0x80, 0x60], 15), ([0xA1, 0x40], 16), ([0x85, 0x20], 15)] {
        wave.strobed(bytes.into_iter().flat_map(msb_first).take(bits));
    }
    let report = wave.read_as(chip("HT1621"));
    assert_eq!(report.hex(), "(100) 03 | (101) 02 1 | (100) 29");
    assert!(report.frames.iter().all(|frame| frame.spare_bits == 3));
    assert_eq!((report.lit_ram()[1], report.rules()), (0x01, vec![]));
}
