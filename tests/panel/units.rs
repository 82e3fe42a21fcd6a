//! A number with its unit, and the signs that go with numbers.

use ledchip::panel::{Align, Glyph};
use ledchip::panels::{tm1637_clock, tm1637_decimal, tm1637_six_digit};

use crate::rig::{flushed, reads, seen_on_two_wires};

#[test]
fn a_temperature_takes_the_most_exact_form_that_fits() {
    let (sim, mut panel) = seen_on_two_wires!(tm1637_decimal);
    for (tenths, shown) in [
        (215, "21.5°"),
        (-35, "-3.5°"),
        (-127, "-13°"),
        (35, "3.5°C"),
        (9994, "999°"),
    ] {
        assert!(panel.set_fixed_with_unit(tenths, 1, "°C").is_ok());
        assert_eq!(reads!(sim, panel), shown);
        panel.clear();
        let degrees = tenths as f32 / 10.0;
        assert!(panel.set_float_with_unit(degrees, 1, "°C").is_ok());
        assert_eq!(reads!(sim, panel), shown);
    }
}

#[test]
fn with_no_dots_it_is_rounded_or_takes_the_colon() {
    let (sim, mut clock) = seen_on_two_wires!(tm1637_clock);
    for (tenths, shown) in [(217, "22°C"), (-4, " 0°C"), (-6, "-1°C"), (225, "22°C")] {
        assert!(clock.set_fixed_with_unit(tenths, 1, "°C").is_ok());
        assert_eq!(reads!(sim, clock), shown);
    }
    for (tenths, shown) in [(217, "21:7°"), (53, " 5:3°"), (-127, "-13°")] {
        let mut digits = clock.digits(..).colon_as_dot();
        assert!(digits.set_fixed_with_unit(tenths, 1, "°C").is_ok());
        assert_eq!(reads!(sim, clock), shown);
    }
}

#[test]
fn a_number_that_leaves_no_room_for_its_unit_is_an_overflow() {
    let (sim, mut panel) = seen_on_two_wires!(tm1637_decimal);
    for (value, shown) in [(999.6, "1000"), (1e4, "----"), (f64::NAN, "----")] {
        assert!(panel.set_float_with_unit(value, 1, "°C").overflowed());
        assert_eq!(reads!(sim, panel), shown);
    }
    assert!(panel.set_fixed_with_unit(i64::MIN, 255, "").is_ok());
    assert_eq!(reads!(sim, panel), "0.000");
}

#[test]
fn a_space_before_the_unit_goes_first_and_options_apply() {
    let (sim, mut panel) = seen_on_two_wires!(tm1637_six_digit);
    for (value, shown) in [(125, "12.5 Ah"), (1255, "125.5Ah"), (12_555, "1255.5A")] {
        panel.set_fixed_with_unit(value, 1, " Ah");
        assert_eq!(reads!(sim, panel), shown);
    }
    let mut left = panel.digits(..).align(Align::Left);
    left.set_fixed_with_unit(7, 0, "A");
    assert_eq!(reads!(sim, panel), "7A    ");
    panel
        .digits(..)
        .zero_padded()
        .set_fixed_with_unit(-7, 0, "A");
    assert_eq!(reads!(sim, panel), "-0007A");
}

#[test]
fn percent_and_plus_have_likenesses() {
    let (sim, mut panel) = seen_on_two_wires!(tm1637_decimal);
    // `%` is the segments c and f, as in Linux's map_to_7segment.h.
    assert!(panel.set_text("100%").is_ok());
    assert_eq!(flushed!(sim, panel)[..4], [0x06, 0x3F, 0x3F, 0x24]);
    // `+` is its right half, as the left one would make +5 read as -15.
    assert!(panel.set_text("+5°").is_ok());
    assert_eq!(flushed!(sim, panel)[..4], [0x70, 0x6D, 0x63, 0]);
}

#[test]
fn a_glyph_is_made_from_a_character() {
    const DEGREE: Option<Glyph> = Glyph::from_char('°');
    assert_eq!(DEGREE, Some(Glyph::from_byte(0x63)));
    assert_eq!(Glyph::from_char('.'), Some(Glyph::DOT));
    assert_eq!(Glyph::from_char(' '), Some(Glyph::BLANK));
    assert_eq!(['#', '温'].map(Glyph::from_char), [None; 2]);
    let cross = Glyph::H | Glyph::K | Glyph::L | Glyph::N;
    assert_eq!(Glyph::alphanumeric('X'), Some(cross));

    let (_, mut panel) = seen_on_two_wires!(tm1637_decimal);
    for character in (' '..='ÿ').filter(|it| *it != ':') {
        let is_shown = panel.set_text(&character.to_string()).is_ok();
        let shown = is_shown.then(|| panel.glyph(0));
        assert_eq!(Glyph::from_char(character), shown, "{character}");
    }
}

#[test]
fn ufmt_writes_a_number_in_full_or_as_dashes() {
    use ledchip::panel::Screen;
    let (sim, mut panel) = seen_on_two_wires!(tm1637_decimal);
    let mut writer = panel.digits(..).writer();
    ufmt::uwrite!(writer, "{}.{}°", -3_i8, 5_u8).unwrap();
    assert!(writer.show().is_ok());
    assert_eq!(reads!(sim, panel), "-3.5°");

    let screen: &mut dyn Screen = &mut panel;
    let mut writer = screen.all_digits().writer();
    ufmt::uwrite!(writer, "{}", 12_345_u16).unwrap();
    assert!(writer.show().overflowed());
    assert_eq!(reads!(sim, panel), "----");
}
