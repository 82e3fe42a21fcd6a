//! The bytes that other drivers send to each board. None is taken from this library's output.
//!
//! Every file in `panels/` needs a function here, named after it, whose bytes light some of each
//! digit, icon, colour and step of the board.

mod ht1621;
mod ht16k33;
mod max7219;
mod tm16xx;

use std::cell::RefCell;

use ledchip::bus::Bus;
use ledchip::panel::{Board, HasDigits, HasIcons, Panel};
use ledchip::sim::PanelSim;
use ledchip_model::panel::Led;

use crate::rig::{LIBRARY, flush, hex};

macro_rules! table {
    ($($family:ident: $($board:ident)*;)*) => {
        const VECTORS: &[(&str, fn())] = &[$($((stringify!($board), $family::$board),)*)*];
    };
}

table! {
    ht1621: ht1621_six_digit sonoff_display;
    ht16k33: adafruit7_segment adafruit7_segment_large adafruit_alphanumeric adafruit_bar_graph
        adafruit_bicolor_matrix adafruit_matrix16x8 adafruit_matrix16x8_mini adafruit_matrix8x8
        sparkfun_alphanumeric;
    max7219: fc16_strip max7219_eight_digit max7219_generic_matrix max7219_icstation_matrix
        max7219_parola_matrix;
    tm16xx: hk1_max led_and_key lkm1638 lkm1638_swapped qyf16_key qyf16_key_swapped
        tanix_tx3_mini tm1637_clock tm1637_decimal tm1637_six_digit tm1637_six_digit_in_order
        tm1640_alphanumeric tm1640_sixteen_digit tm1650_four_digit tm1651_battery
        tm1651_battery_reversed wemos_matrix x96_max;
}

type Rig<P, B> = (PanelSim<P>, Panel<P, B>);

thread_local! {
    /// The vectors that this test has checked, each with the name of its board.
    static CHECKED: RefCell<Vec<(&'static str, Vec<u8>)>> = RefCell::default();
}

fn check(module: &str) {
    let Some((_, vectors)) = VECTORS.iter().find(|(name, _)| *name == module) else {
        panic!("{module} has no vectors: type some from its sources into tests/boards/vectors/");
    };
    vectors();
    let panel = LIBRARY.panel(module).unwrap();
    let mut checked = CHECKED.take();
    checked.retain(|(board, _)| *board == panel.name);
    let is_checked = |led: &Led| checked.iter().any(|(_, ram)| led.is_set(ram));
    let parts = (panel.digits.iter().map(|digit| digit.leds().collect()))
        .chain(panel.icons.iter().map(|icon| icon.leds.clone()))
        .chain(panel.leds.iter().map(|row| row.leds.clone()))
        .chain(panel.matrix.iter().map(|plane| plane.leds().collect()))
        .chain(panel.bar.iter().cloned());
    for leds in parts {
        let leds: Vec<Led> = leds;
        assert!(leds.iter().any(is_checked), "no vector lights {}", leds[0]);
    }
}

macro_rules! tests {
    ($(($module:ident, $bus:ident, $parts:tt))*) => {$(
        #[test]
        fn $module() {
            check(stringify!($module).trim_start_matches("r#"));
        }
    )*};
}

ledchip_test_macros::with_panels!(tests);

#[test]
#[should_panic = "has no vectors"]
fn a_board_without_vectors_fails() {
    check("cooker_timer");
}

fn bytes(hex: &str) -> Vec<u8> {
    let byte = |pair| u8::from_str_radix(pair, 16).unwrap();
    hex.split(' ').map(byte).collect()
}

/// After a flush, the chip lights `expected` from address 0, and nothing after it.
#[track_caller]
fn lights<P: Board, B: Bus>((sim, panel): &mut Rig<P, B>, expected: &str) {
    flush(sim, panel);
    let zeros = " 00".repeat(sim.ram().len() - expected.split(' ').count());
    assert_eq!(hex(&sim.lit_ram()), format!("{expected}{zeros}"));
    CHECKED.with_borrow_mut(|checked| checked.push((P::NAME, bytes(expected))));
}

/// `text` gives these bytes, and they read as `text`.
#[track_caller]
fn shows<P: HasDigits, B: Bus>(rig: &mut Rig<P, B>, text: &str, expected: &str) {
    rig.1.set_text(text).into_result().unwrap();
    lights(rig, expected);
    assert!(rig.0.shows(text), "{}", rig.0.picture());
}

/// The board has just these icons, each at its address and bit.
#[track_caller]
fn has_icons<P: HasIcons, B: Bus>(mut rig: Rig<P, B>, icons: &[(&str, usize, u8)]) {
    assert_eq!(P::ICONS.len(), icons.len());
    for (name, address, bit) in icons {
        let icon = P::ICONS.iter().find(|icon| format!("{icon:?}") == *name);
        rig.1.clear();
        rig.1.set_icon(*icon.unwrap(), true);
        lights(
            &mut rig,
            &format!("{}{:02X}", "00 ".repeat(*address), 1 << bit),
        );
    }
}
