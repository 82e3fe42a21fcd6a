//! A test reads a board as a person would.

use ledchip::chips::tm1651::Tm1651;
use ledchip::panel::Glyph;
use ledchip::panels::{lkm1638, tanix_tx3_mini};

use crate::rig::flush;

#[test]
fn text_has_a_character_for_each_digit_and_the_marks_between() {
    let (sim, mut clock) = rig!(tm1637_clock, TwoWire);
    clock.set_text("12:34");
    assert_eq!(sim.text(), "    ");
    flush(&sim, &mut clock);
    assert_eq!(sim.text(), "12:34");

    let (sim, mut panel) = rig!(tm1637_six_digit, TwoWire);
    for text in ["  -3.5 ", "1.2.3.4.5.6.", "21°C  ", "Hi!   ", " . .    "] {
        panel.set_text(text);
        flush(&sim, &mut panel);
        assert_eq!(sim.text(), text);
    }
}

#[test]
fn a_look_alike_reads_as_the_numeral_and_shows_either() {
    let (sim, mut panel) = rig!(tm1637_decimal, TwoWire);
    panel.set_text("SOS");
    flush(&sim, &mut panel);
    assert_eq!(sim.text(), "505 ");
    for text in ["SOS", "505", "S0S "] {
        assert!(sim.shows(text), "{text}");
    }
    for text in ["", "SO", "SoS", " SOS", "SOS  ", "SO.S", "SOS.", "SOS\n1"] {
        assert!(!sim.shows(text), "{text}");
    }
}

#[test]
fn dark_digits_at_the_ends_may_be_left_out_and_marks_may_not() {
    let (sim, mut panel) = rig!(tm1637_decimal, TwoWire);
    panel.set_text(" 4.2");
    flush(&sim, &mut panel);
    assert!(sim.shows("4.2") && sim.shows(" 4.2") && sim.shows(" 4.2 "));
    assert!(!sim.shows("42") && !sim.shows("4:2") && !sim.shows("  4.2"));
}

#[test]
fn a_pattern_that_is_no_character_matches_nothing() {
    let (sim, mut panel) = rig!(tm1637_decimal, TwoWire);
    panel.set_glyph(0, Glyph::A | Glyph::C);
    flush(&sim, &mut panel);
    assert_eq!(sim.text(), "\u{FFFD}   ");
    assert!(!sim.shows("") && !sim.shows("\u{FFFD}"));
}

#[test]
fn every_character_that_the_fonts_draw_can_be_read() {
    let (seven_sim, mut seven) = rig!(tm1637_decimal, TwoWire);
    let (fourteen_sim, mut fourteen) = rig!(tm1640_alphanumeric, TwoWire);
    let mut misread = Vec::new();
    // Neither board has a colon.
    let characters = ('!'..='~').chain(['°', 'µ']);
    for text in characters.filter(|it| *it != ':').map(String::from) {
        if seven.set_text(&text).is_ok() {
            flush(&seven_sim, &mut seven);
            misread.extend((!seven_sim.shows(&text)).then(|| (7, text.clone())));
        }
        if fourteen.set_text(&text).is_ok() {
            flush(&fourteen_sim, &mut fourteen);
            misread.extend((!fourteen_sim.shows(&text)).then_some((14, text)));
        }
    }
    assert_eq!(misread, []);
}

#[test]
fn icons_and_leds_are_read_one_by_one() {
    use tanix_tx3_mini::Icon;
    let (sim, mut panel) = rig!(tanix_tx3_mini, ThreeWire);
    panel.set_icon(Icon::Usb, true);
    flush(&sim, &mut panel);
    assert!(sim.icon(Icon::Usb) && !sim.icon(Icon::Play));
    assert_eq!(sim.picture().icons(), ["Usb"]);

    let (sim, mut panel) = rig!(lkm1638, ThreeWire);
    panel.set_led_color(2, Some(lkm1638::Color::Green));
    flush(&sim, &mut panel);
    assert!(sim.led(2) && !sim.led(1));
    assert_eq!(sim.picture().led_color(2).as_deref(), Some("Green"));
    assert_eq!(sim.picture().led_color(1), None);
}

#[test]
fn a_pixel_counts_from_the_top_left() {
    let (sim, mut panel) = rig!(wemos_matrix, TwoWire);
    panel.set_pixels(|x, y| (x, y) == (5, 1));
    flush(&sim, &mut panel);
    assert!(sim.pixel(5, 1) && !sim.pixel(1, 5));
}

#[test]
fn a_bar_with_a_gap_has_no_level() {
    let (sim, mut panel) = rig!(tm1651_battery, TwoWire);
    panel.set_level(3);
    flush(&sim, &mut panel);
    assert_eq!(sim.level(), Some(3));

    let mut chip = Tm1651::new(panel.release());
    chip.set_ram([0b101, 0, 0, 0]);
    chip.flush().unwrap();
    assert_eq!(sim.level(), None);
}

#[test]
#[should_panic = "LedAndKey has no LED 8; it has 8"]
fn asking_for_what_the_board_lacks_fails_the_test() {
    ledchip::sim::PanelSim::<ledchip::panels::led_and_key::Board>::new().led(8);
}
