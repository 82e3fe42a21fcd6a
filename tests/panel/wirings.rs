//! Odd boards from `panel!`.

use ledchip::panel::{Align, Orientation};

use crate::rig::{flushed, three_wire};

ledchip::panel!("tests/panel/fixtures/meter.yaml");
ledchip::panel!("tests/panel/fixtures/own_board.yaml");

/// Addresses 0 to 6 with a dash on each of the meter's three whole digits.
const DASHES: [u8; 7] = [0, 0, 0x01, 0, 0, 0x02, 0x40];

#[test]
fn digits_may_be_permuted_span_two_bytes_and_share_them_with_icons() {
    let (sim, mut meter) = three_wire!(meter);
    meter.set_icon(meter::Icon::Volts, true);
    meter.set_icon(meter::Icon::Hold, true);
    assert!(meter.set_float(174.2, 1).is_ok());
    assert_eq!(
        flushed!(sim, meter)[..7],
        [0x87, 0, 0x70, 0, 0x33, 0x03, 0x5B]
    );
    meter.set_text("");
    assert_eq!(flushed!(sim, meter)[..7], [0x04, 0, 0, 0, 0x03, 0, 0]);
}

#[test]
fn a_half_digit_shows_a_one_and_nothing_that_would_pass_for_it() {
    let (sim, mut meter) = three_wire!(meter);
    for value in -999..=9999 {
        let outcome = meter.set_int(value);
        assert_eq!(outcome.is_ok(), (-99..2000).contains(&value), "{value}");
        if !outcome.is_ok() {
            assert!(outcome.lacks_segment());
            assert_eq!(meter.driver().ram()[..7], DASHES, "{value}");
        }
    }
    assert!(meter.digits(..).zero_padded().set_int(5).lacks_segment());
    assert!(
        meter
            .digits(..)
            .align(Align::Left)
            .set_int(-5)
            .lacks_segment()
    );
    assert!(meter.set_time(23, 0).lacks_segment());
    assert_eq!(flushed!(sim, meter)[..7], DASHES);
    assert!(write!(meter, "7000").lacks_segment());
    assert_eq!(flushed!(sim, meter)[..7], DASHES);
}

#[test]
fn a_number_needs_its_dot_at_that_very_place() {
    let (sim, mut meter) = three_wire!(meter);
    assert!(meter.set_fixed(111, 1).is_ok());
    assert!(meter.set_fixed(111, 2).lacks_dot());
    assert_eq!(flushed!(sim, meter)[..7], DASHES);
    meter.set_orientation(Orientation::UpsideDown);
    assert!(meter.digits(..3).set_fixed(111, 2).is_ok());
    assert!(meter.digits(..3).set_fixed(111, 1).lacks_dot());
}

#[test]
fn turning_a_number_away_from_its_dot_gives_dashes() {
    let (sim, mut meter) = three_wire!(meter);
    meter.set_fixed(111, 1);
    assert!(meter.set_orientation(Orientation::UpsideDown).lacks_dot());
    assert_eq!(flushed!(sim, meter)[..7], DASHES);
}

#[test]
fn both_leds_of_a_colon_switch_together() {
    let (sim, mut meter) = three_wire!(meter);
    assert!(meter.set_text("  :").is_ok());
    assert_eq!(flushed!(sim, meter)[..7], [0, 0, 0x80, 0, 0, 0, 0x80]);
    meter.set_colon(false);
    assert_eq!(flushed!(sim, meter), [0; 16]);
}

#[test]
fn a_step_may_have_several_leds_and_a_matrix_a_gap() {
    let (sim, mut meter) = three_wire!(meter);
    meter.set_level(1);
    assert!(meter.set_pixel(0, 1, true).overflowed());
    meter.set_pixel(2, 1, true);
    meter.set_pixel(1, 0, true);
    meter.set_text("");
    assert_eq!(flushed!(sim, meter)[8..12], [0x03, 0, 0x02, 0x02]);
    meter.set_orientation(Orientation::UpsideDown);
    assert_eq!(flushed!(sim, meter)[8..12], [0x03, 0, 0x01, 0x01]);
}

#[test]
fn a_board_may_stand_on_a_chip_of_its_own() {
    let (sim, mut board) = three_wire!(own_board);
    board.set_fixed(42, 1);
    assert_eq!(flushed!(sim, board)[..4], [0x1B, 0x01, 0xA6, 0x01]);
    assert_eq!(sim.mode().as_deref(), Some("4x13"));
    sim.press(own_board::chip::Key::Ks1K1);
    sim.press(own_board::Key::Up.into());
    let held = Vec::from_iter(board.read_keys().unwrap());
    assert_eq!(held, [own_board::Key::Up, own_board::Key::Key]);
}
