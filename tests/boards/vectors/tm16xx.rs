//! Boards on the TM16xx family.

use ledchip::bus::ReadBus;
use ledchip::panel::{HasButtons, Orientation};
use ledchip::panels::{
    hk1_max, led_and_key, lkm1638, lkm1638_swapped, tm1651_battery, tm1651_battery_reversed,
};

use super::{Rig, has_icons, lights, shows};
use crate::rig::{flush, hex};

/// Bytes at the even addresses.
fn even(bytes: &str) -> String {
    bytes.replace(' ', " 00 ")
}

/// The key bytes on the wire while the keys of these numbers are held, which the driver must name.
#[track_caller]
fn reply<P: HasButtons, B: ReadBus>((sim, panel): &mut Rig<P, B>, numbers: &[usize]) -> Vec<u8> {
    let named = |number| {
        P::KEYS
            .iter()
            .find(|key| P::key_name(**key) == format!("S{number}"))
    };
    let keys: Vec<_> = numbers
        .iter()
        .map(|number| *named(number).unwrap())
        .collect();
    keys.iter().for_each(|key| sim.press(*key));
    let read = panel.read_keys().ok().unwrap();
    assert_eq!(read.iter().collect::<Vec<_>>(), keys);
    keys.iter().for_each(|key| sim.release(*key));
    // Bits 3 and 7 are undefined, and the simulator fills them with noise.
    let frames = sim.take_frames();
    frames
        .last()
        .unwrap()
        .reply
        .iter()
        .map(|byte| byte & 0x77)
        .collect()
}

fn one_bit(byte: usize, bit: u8) -> Vec<u8> {
    (0..4).map(|at| u8::from(at == byte) << bit).collect()
}

pub fn tm1637_clock() {
    let mut rig = rig!(tm1637_clock, TwoWire);
    shows(&mut rig, "1234", "06 5B 4F 66");
    shows(&mut rig, "12:34", "06 DB 4F 66");
}

pub fn tm1637_decimal() {
    let mut rig = rig!(tm1637_decimal, TwoWire);
    shows(&mut rig, "1.234", "86 5B 4F 66");
    shows(&mut rig, "37.10", "4F 87 06 3F");
}

pub fn tm1637_six_digit() {
    let mut rig = rig!(tm1637_six_digit, TwoWire);
    shows(&mut rig, "012345", "5B 06 3F 6D 66 4F");
    shows(&mut rig, "1234.56", "4F 5B 06 7D 6D E6");
}

pub fn tm1637_six_digit_in_order() {
    let mut in_order = rig!(tm1637_six_digit_in_order, TwoWire);
    shows(&mut in_order, "012345", "3F 06 5B 4F 66 6D");
}

fn has_the_keys_of_led_and_key<P: HasButtons, B: ReadBus>(rig: &mut Rig<P, B>) {
    assert_eq!(hex(&reply(rig, &[1, 6])), "01 10 00 00");
    for byte in 0..4 {
        assert_eq!(reply(rig, &[byte + 1]), one_bit(byte, 0));
        assert_eq!(reply(rig, &[byte + 5]), one_bit(byte, 4));
    }
}

pub fn led_and_key() {
    let mut rig = rig!(led_and_key, ThreeWire);
    rig.1.set_led(0, true);
    shows(
        &mut rig,
        "12345678",
        "06 01 5B 00 4F 00 66 00 6D 00 7D 00 07 00 7F 00",
    );
    for led in 0..8 {
        rig.1.clear();
        rig.1.set_led(led, true);
        lights(&mut rig, &format!("{}01", "00 ".repeat(2 * led + 1)));
    }
    assert_eq!(led_and_key::Board::KEYS.len(), 8);
    has_the_keys_of_led_and_key(&mut rig);
}

pub fn lkm1638() {
    let mut rig = rig!(lkm1638, ThreeWire);
    shows(&mut rig, "12345678", &even("06 5B 4F 66 6D 7D 07 7F"));
    rig.1.set_led_color(0, Some(lkm1638::Color::Red));
    rig.1.set_led_color(1, Some(lkm1638::Color::Green));
    shows(&mut rig, "1", "06 01 00 02");
    has_the_keys_of_led_and_key(&mut rig);
}

pub fn lkm1638_swapped() {
    let mut rig = rig!(lkm1638_swapped, ThreeWire);
    shows(&mut rig, "12345678", &even("06 5B 4F 66 6D 7D 07 7F"));
    rig.1.set_led_color(0, Some(lkm1638_swapped::Color::Red));
    rig.1.set_led_color(1, Some(lkm1638_swapped::Color::Green));
    shows(&mut rig, "1", "06 02 00 01");
    has_the_keys_of_led_and_key(&mut rig);
}

fn has_the_keys_of_qyf<P: HasButtons, B: ReadBus>(rig: &mut Rig<P, B>) {
    assert_eq!(hex(&reply(rig, &[1, 16])), "04 00 00 20");
    for byte in 0..4 {
        for (first, bit) in [(1, 2), (2, 6), (9, 1), (10, 5)] {
            assert_eq!(reply(rig, &[2 * byte + first]), one_bit(byte, bit));
        }
    }
}

pub fn qyf16_key() {
    let mut rig = rig!(qyf16_key, ThreeWire);
    shows(&mut rig, "00000005", &even("FF FE FF FF FE FF 01 00"));
    shows(&mut rig, "12345678", &even("6F F3 BF 6D 45 1D 7D 00"));
    shows(&mut rig, " .", &even("00 00 00 00 00 00 00 80"));
    has_the_keys_of_qyf(&mut rig);
}

pub fn qyf16_key_swapped() {
    let mut rig = rig!(qyf16_key_swapped, ThreeWire);
    shows(&mut rig, "00000005", &even("FF EF FF FF EF FF 10 00"));
    shows(&mut rig, "12345678", &even("F6 3F FB D6 54 D1 D7 00"));
    shows(&mut rig, " .", &even("00 00 00 00 00 00 00 08"));
    has_the_keys_of_qyf(&mut rig);
}

pub fn tm1650_four_digit() {
    let mut rig = rig!(tm1650_four_digit, TwoWire);
    shows(&mut rig, "12.34", "06 DB 4F 66");
    assert_eq!(
        rig.0.take_frames().to_string(),
        "68 06 | 6A DB | 6C 4F | 6E 66 | 48 01"
    );
    rig.1.set_brightness(ledchip::Brightness::MIN);
    flush(&rig.0, &mut rig.1);
    assert_eq!(rig.0.take_frames().to_string(), "48 11");
}

pub fn wemos_matrix() {
    let mut rig = rig!(wemos_matrix, TwoWire);
    rig.1.set_pixels(|x, y| x + y == 7);
    lights(&mut rig, "01 02 04 08 10 20 40 80");
    rig.1.set_pixels(|x, y| (x, y) == (0, 0));
    lights(&mut rig, "00 00 00 00 00 00 00 01");
    // Turned by 180 degrees, bit 0 of address 0 is at the top right.
    rig.1.set_orientation(Orientation::UpsideDown);
    rig.1.set_pixels(|x, y| (x, y) == (7, 0));
    lights(&mut rig, "01");
}

pub fn tm1640_sixteen_digit() {
    let mut rig = rig!(tm1640_sixteen_digit, TwoWire);
    shows(&mut rig, "0123456789", "3F 06 5B 4F 66 6D 7D 07 7F 6F");
    shows(
        &mut rig,
        "          012345.",
        "00 00 00 00 00 00 00 00 00 00 3F 06 5B 4F 66 ED",
    );
}

pub fn tm1640_alphanumeric() {
    let mut rig = rig!(tm1640_alphanumeric, TwoWire);
    shows(
        &mut rig,
        "TX",
        "01 00 00 00 00 00 00 00 00 02 01 02 02 01 02 00",
    );
    shows(&mut rig, "  -_L17", "40 60 60 18 10 10 04 00 04");
    shows(&mut rig, "       -.", "00 00 00 00 00 00 80 80 80");
}

pub fn tm1651_battery() {
    let mut rig = rig!(tm1651_battery, TwoWire);
    for (level, byte) in "00 01 03 07 0F 1F 3F 7F".split(' ').enumerate() {
        rig.1.set_level(level);
        lights(&mut rig, byte);
    }
    rig.1.set_level(3);
    rig.1.set_icon(tm1651_battery::Icon::Outline, true);
    lights(&mut rig, "07 40 40 40");
}

pub fn tm1651_battery_reversed() {
    let mut rig = rig!(tm1651_battery_reversed, TwoWire);
    rig.1.set_icon(tm1651_battery_reversed::Icon::Outline, true);
    for (level, byte) in "00 40 60 70 78 7C 7E 7F".split(' ').enumerate() {
        rig.1.set_level(level);
        lights(&mut rig, &format!("{byte} 40 40 40"));
    }
}

pub fn tanix_tx3_mini() {
    let mut rig = rig!(tanix_tx3_mini, ThreeWire);
    shows(&mut rig, "1234", "74 00 79 00 5B 00 30 00 00 00");
    shows(&mut rig, "12:34", "74 00 79 00 5B 00 30 00 10 00");
    assert_eq!(rig.0.frames()[0].sent, [0x01]);
    has_icons(
        rig,
        &[
            ("Alarm", 8, 0),
            ("Usb", 8, 1),
            ("Play", 8, 2),
            ("Pause", 8, 3),
            ("Lan", 8, 5),
            ("Wlan", 8, 6),
        ],
    );
}

pub fn x96_max() {
    let mut rig = rig!(x96_max, ThreeWire);
    shows(
        &mut rig,
        "1234",
        "60 00 F0 00 B0 00 60 00 40 00 10 00 70 00",
    );
    shows(
        &mut rig,
        "12:34",
        "60 00 F0 00 B0 00 60 00 48 00 10 00 70 00",
    );
    assert_eq!(rig.0.frames()[0].sent, [0x03]);
    has_icons(
        rig,
        &[
            ("Apps", 0, 3),
            ("Setup", 2, 3),
            ("Usb", 4, 3),
            ("Sd", 6, 3),
            ("Hdmi", 10, 3),
            ("Video", 12, 3),
        ],
    );
}

pub fn hk1_max() {
    // Its SDA cannot be read, so nothing may depend on an ACK.
    let mut rig = rig!(hk1_max, TwoWireOpenDrain);
    shows(&mut rig, "1234", "00 66 4F 5B 06");
    assert_eq!(rig.0.frames().last().unwrap().sent, [0x48, 0x01]);
    // Its drivers send one byte of RAM in a frame.
    assert!(rig.0.frames().iter().all(|frame| frame.sent.len() == 2));
    rig.1.set_icon(hk1_max::Icon::Wlan, true);
    shows(&mut rig, "12:34", "50 66 4F 5B 06");
    has_icons(
        rig,
        &[
            ("Alarm", 0, 0),
            ("Usb", 0, 1),
            ("Pause", 0, 2),
            ("Play", 0, 3),
            ("Lan", 0, 5),
            ("Wlan", 0, 6),
        ],
    );
}
