//! Boards that hang upside down.

use ledchip::panel::Orientation::{Upright, UpsideDown};
use ledchip::panels::{
    led_and_key, tm1637_clock, tm1637_decimal, tm1640_alphanumeric, wemos_matrix, x96_max,
};

use crate::rig::{expected, flushed, read, three_wire, two_wire, unplugged};

/// Reads plain digits as a viewer on their head does: a dot goes by the gap that it is in.
fn read_turned(bytes: &[u8]) -> String {
    let turn = |byte: u8| (byte & 0x07) << 3 | (byte & 0x38) >> 3 | byte & 0x40;
    let dot_before = |at: usize| at.checked_sub(1).map_or(0, |left| bytes[left] & 0x80);
    let digits = (0..bytes.len())
        .rev()
        .map(|at| turn(bytes[at]) | dot_before(at));
    let leading = if bytes[bytes.len() - 1] & 0x80 == 0 {
        ""
    } else {
        "."
    };
    leading.to_owned() + &read(&digits.collect::<Vec<_>>())
}

#[test]
fn the_colon_stays_between_the_same_digits() {
    let (sim, mut clock) = two_wire!(tm1637_clock);
    clock.set_orientation(UpsideDown);
    assert!(clock.set_text("12:34").is_ok());
    assert_eq!(flushed!(sim, clock)[..4], [0x74, 0xF9, 0x5B, 0x30]);
    assert!(clock.set_time(12, 34).is_ok());
    assert_eq!(flushed!(sim, clock)[..4], [0x74, 0xF9, 0x5B, 0x30]);
}

#[test]
fn every_number_keeps_its_dot_between_the_same_digits() {
    let mut panel = unplugged::<tm1637_decimal::Board>();
    panel.set_orientation(UpsideDown);
    for value in (-1100..10100).step_by(7) {
        for decimals in 0..4 {
            panel.set_fixed(value, decimals);
            let float = f64::from(value) / 10_f64.powi(decimals.into());
            let text = format!("{float:.*}", usize::from(decimals));
            assert_eq!(read_turned(&panel.driver().ram()[..4]), expected(&text, 4));
        }
    }
}

#[test]
fn no_dot_comes_before_the_first_digit() {
    let mut panel = unplugged::<tm1637_decimal::Board>();
    panel.set_text("1234.");
    assert!(panel.set_orientation(UpsideDown).lacks_dot());
    assert_eq!(read_turned(&panel.driver().ram()[..4]), "1234");
    assert!(panel.set_text("1.2.3.4.").lacks_dot());
    assert_eq!(read_turned(&panel.driver().ram()[..4]), "1.2.3.4");
    assert!(panel.set_orientation(Upright).is_ok());
    assert_eq!(read(&panel.driver().ram()[..4]), "1.2.3.4");
}

#[test]
fn icons_and_leds_do_not_move() {
    let (sim, mut panel) = three_wire!(led_and_key);
    panel.set_led(0, true);
    panel.set_text("1");
    panel.set_orientation(UpsideDown);
    panel.set_led(1, true);
    assert_eq!(
        flushed!(sim, panel),
        [0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x30, 0]
    );

    let (sim, mut panel) = three_wire!(x96_max);
    panel.set_icon(x96_max::Icon::Apps, true);
    panel.set_orientation(UpsideDown);
    panel.set_text("1");
    assert_eq!(
        flushed!(sim, panel),
        [8, 0, 0, 0, 0, 0, 0, 0, 0x10, 0, 0x10, 0, 0, 0]
    );
}

#[test]
fn each_of_fourteen_segments_goes_to_its_opposite() {
    use ledchip::panel::Glyph as G;
    let mut panel = unplugged::<tm1640_alphanumeric::Board>();
    panel.set_orientation(UpsideDown);
    // Each segment, with the address of the one across from it.
    let sides = [
        (G::A, 3),
        (G::B, 4),
        (G::C, 5),
        (G::D, 0),
        (G::E, 1),
        (G::F, 2),
        (G::G1, 8),
    ];
    let inner = [
        (G::G2, 6),
        (G::H, 12),
        (G::J, 13),
        (G::K, 14),
        (G::L, 9),
        (G::M, 10),
        (G::N, 11),
    ];
    for (segment, address) in sides.into_iter().chain(inner) {
        assert!(panel.set_glyph(0, segment).is_ok());
        let mut ram = [0; 16];
        ram[address] = 0x80;
        assert_eq!(*panel.driver().ram(), ram, "{segment:?}");
    }
}

#[test]
fn pixels_turn() {
    let (sim, mut matrix) = two_wire!(wemos_matrix);
    matrix.set_pixel(0, 0, true);
    matrix.set_orientation(UpsideDown);
    matrix.set_pixel(1, 2, true);
    assert!(matrix.pixel(0, 0) && !matrix.pixel(7, 7));
    assert_eq!(flushed!(sim, matrix)[..8], [0x80, 0, 0x40, 0, 0, 0, 0, 0]);
}

#[test]
fn a_digit_that_does_not_exist_has_no_dot_either_way_up() {
    for orientation in [Upright, UpsideDown] {
        let mut panel = unplugged::<tm1637_decimal::Board>();
        panel.set_orientation(orientation);
        for digit in [4, 5, usize::MAX - 1, usize::MAX] {
            assert!(panel.set_dot(digit, true).lacks_dot());
            assert_eq!(*panel.driver().ram(), [0; 6]);
            assert!(panel.set_dot(digit, false).is_ok());
        }
        panel.driver_mut().set_ram([0xFF; 6]);
        assert_eq!(panel.glyph(usize::MAX), ledchip::panel::Glyph::BLANK);
    }
}
