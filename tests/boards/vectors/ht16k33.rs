//! Backpacks on the HT16K33. A vector is an I²C payload: the RAM pointer, then data.

use ledchip::bus::Bus;
use ledchip::panel::{Board, Glyph, HasDigits, HasMatrix};
use ledchip::panels::{adafruit_bar_graph, adafruit_bicolor_matrix, adafruit7_segment_large};

use super::{Rig, bytes, has_icons};

/// The RAM that a payload leaves, from address 0.
fn ram(payload: &str) -> String {
    let (pointer, data) = payload.split_once(' ').unwrap();
    "00 ".repeat(bytes(pointer)[0].into()) + data
}

#[track_caller]
fn lights<P: Board, B: Bus>(rig: &mut Rig<P, B>, payload: &str) {
    super::lights(rig, &ram(payload));
}

#[track_caller]
fn shows<P: HasDigits, B: Bus>(rig: &mut Rig<P, B>, text: &str, payload: &str) {
    super::shows(rig, text, &ram(payload));
}

#[track_caller]
fn pixels<P: HasMatrix, B: Bus>(rig: &mut Rig<P, B>, lit: &[(usize, usize)], payload: &str) {
    rig.1.set_pixels(|x, y| lit.contains(&(x, y)));
    lights(rig, payload);
}

pub fn adafruit7_segment() {
    let mut rig = rig!(adafruit7_segment, AddressedI2c);
    shows(&mut rig, "1234", "00 06 00 5B 00 00 00 4F 00 66 00");
    shows(&mut rig, "12:34", "00 06 00 5B 00 02 00 4F 00 66 00");
    shows(&mut rig, "12.34", "00 06 00 DB 00 00 00 4F 00 66 00");
}

pub fn adafruit7_segment_large() {
    use adafruit7_segment_large::Icon;
    let mut rig = rig!(adafruit7_segment_large, AddressedI2c);
    shows(&mut rig, "1234", "00 06 00 5B 00 00 00 4F 00 66 00");
    shows(&mut rig, "12:34", "00 06 00 5B 00 02 00 4F 00 66 00");
    rig.1.clear();
    rig.1.set_colon(true);
    for icon in [Icon::UpperLeftDot, Icon::LowerLeftDot, Icon::RightDot] {
        rig.1.set_icon(icon, true);
    }
    lights(&mut rig, "04 1E");
    has_icons(
        rig,
        &[
            ("UpperLeftDot", 4, 2),
            ("LowerLeftDot", 4, 3),
            ("RightDot", 4, 4),
        ],
    );
}

pub fn adafruit_alphanumeric() {
    let mut rig = rig!(adafruit_alphanumeric, AddressedI2c);
    shows(&mut rig, "1234", "00 06 00 DB 00 8F 00 E6 00");
    shows(&mut rig, "D.", "00 0F 52");
    let inner = [Glyph::H, Glyph::J, Glyph::K, Glyph::N, Glyph::M, Glyph::L];
    for (segment, high_byte) in inner.into_iter().zip(["01", "02", "04", "08", "10", "20"]) {
        rig.1.set_glyph(0, segment);
        lights(&mut rig, &format!("01 {high_byte}"));
    }
}

pub fn adafruit_matrix8x8() {
    let mut rig = rig!(adafruit_matrix8x8, AddressedI2c);
    pixels(&mut rig, &[(0, 0), (1, 1)], "00 80 00 01");
    pixels(&mut rig, &[(7, 7)], "0E 40");
}

pub fn adafruit_matrix16x8() {
    let mut rig = rig!(adafruit_matrix16x8, AddressedI2c);
    pixels(&mut rig, &[(15, 0)], "01 80");
    pixels(&mut rig, &[(1, 7)], "0E 02");
}

pub fn adafruit_matrix16x8_mini() {
    let mut rig = rig!(adafruit_matrix16x8_mini, AddressedI2c);
    pixels(&mut rig, &[(8, 0)], "01 80");
    pixels(&mut rig, &[(1, 7)], "02 01");
}

pub fn adafruit_bicolor_matrix() {
    use adafruit_bicolor_matrix::Color;
    let mut rig = rig!(adafruit_bicolor_matrix, AddressedI2c);
    for (color, payload) in [
        (Color::Yellow, "02 04 04"),
        (Color::Green, "02 04"),
        (Color::Red, "03 04"),
    ] {
        rig.1.set_pixel_color(2, 1, Some(color));
        lights(&mut rig, payload);
        assert_eq!(
            rig.0.picture().pixel_color(2, 1),
            Some(format!("{color:?}"))
        );
    }
}

pub fn adafruit_bar_graph() {
    use adafruit_bar_graph::Color;
    let mut rig = rig!(adafruit_bar_graph, AddressedI2c);
    rig.1.set_led_color(0, Some(Color::Red));
    rig.1.set_led_color(13, Some(Color::Green));
    rig.1.set_led_color(23, Some(Color::Yellow));
    lights(&mut rig, "00 01 20 00 00 80 80");
}

pub fn sparkfun_alphanumeric() {
    let mut rig = rig!(sparkfun_alphanumeric, AddressedI2c);
    // The source's 3 has the whole middle bar.
    rig.1.set_text("1234");
    rig.1.set_glyph(2, rig.1.glyph(2) | Glyph::G);
    lights(&mut rig, "00 E6 00 0F 00 0D 00 06 00 02 00 08 00 0E 00");
    // Its own 1 has the upper right diagonal.
    rig.1.set_glyph(0, Glyph::B | Glyph::C | Glyph::K);
    lights(&mut rig, "00 E6 00 0F 00 0D 00 16 00 02 00 08 00 0E 00");
    assert_eq!(rig.0.text(), "1234");
    shows(&mut rig, "  :", "01 01");
    shows(&mut rig, "   .", "03 01");
    let inner = [Glyph::H, Glyph::J, Glyph::K, Glyph::L, Glyph::M, Glyph::N];
    for (segment, byte) in inner.into_iter().zip(["02", "04", "06", "08", "0A", "0C"]) {
        rig.1.clear();
        rig.1.set_glyph(3, segment);
        lights(&mut rig, &format!("{byte} 80"));
    }
}
