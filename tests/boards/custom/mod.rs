//! Boards that a user describes, with what no built-in one has.

use ledchip::sim::Picture;

use crate::rig::{LIBRARY, flush, hex};

ledchip::panel!("tests/boards/custom/long_row.yaml");
ledchip::panel!("tests/boards/custom/long_strip.yaml");
ledchip::panel!("tests/boards/custom/starburst.yaml");

#[test]
fn a_number_runs_across_a_chain_of_digits() {
    let (sim, mut panel) = rig!(self::long_row, ThreeWireWriteOnly);
    panel.set_int(-123_456_789);
    flush(&sim, &mut panel);
    assert_eq!(sim.text(), "      -123456789");
    // DIN enters on the right, and register 1 is a module's right digit.
    assert_eq!(
        hex(&sim.ram()),
        "7B 7F 70 5F 5B 33 79 6D 30 01 00 00 00 00 00 00"
    );
}

#[test]
fn a_chain_may_have_more_than_256_bytes_and_columns() {
    let (sim, mut panel) = rig!(self::long_strip, ThreeWireWriteOnly);
    panel.set_pixels(|x, y| (x, y) == (0, 7) || (x, y) == (319, 0));
    flush(&sim, &mut panel);
    let mut expected = [0; 320];
    (expected[0], expected[319]) = (0x01, 0x80);
    assert_eq!(sim.lit_ram(), expected);
    assert!(sim.pixel(0, 7) && sim.pixel(319, 0));
}

#[test]
fn sixteen_segments_light_both_halves_of_a_bar() {
    let (sim, mut panel) = rig!(self::starburst, AddressedI2c);
    panel.set_text("E.T");
    panel.set_icon(starburst::Icon::Wifi, true);
    flush(&sim, &mut panel);
    assert_eq!(hex(&sim.ram()[..5]), "F3 01 03 48 83");
    assert_eq!(sim.text(), "E.T");
    assert!(sim.icon(starburst::Icon::Wlan));
    let expected = "\
┌──────────────┐
│  - -   - -   │
│ |       |    │
│  -           │
│ |       |    │
│  - - .       │
│ Wlan         │
└──────────────┘";
    assert_eq!(sim.picture().to_string(), expected);
    // Two bars in halves, e, f and g1; one bar in halves, j and m; the dot; the icon.
    assert_eq!(
        sim.picture().svg().matches("#ff4d3d").count(),
        7 + 4 + 1 + 1
    );
}

#[test]
fn a_dot_of_which_one_led_is_dark_cannot_be_read() {
    let file = ledchip_model::SourceFile::new("board.yaml", include_str!("starburst.yaml"));
    let panel = LIBRARY.load_panel(file).unwrap();
    let picture = Picture::of_model(panel.into(), vec![0xF3, 0x01, 0, 0, 0x02], Vec::new());
    assert_eq!(picture.text(), "\u{FFFD} ");
}
