//! Text, glyphs of the user's own, and `write!`.

use ledchip::panel::{Align, Glyph};
use ledchip::panels::{
    led_and_key, tanix_tx3_mini, tm1637_clock, tm1637_decimal, tm1637_six_digit,
};

use crate::rig::{flushed, picture, shown, three_wire, two_wire, unplugged};

#[test]
fn a_dot_joins_the_digit_before_it_if_that_is_free() {
    let (sim, mut panel) = two_wire!(tm1637_decimal);
    for (text, shown) in [
        ("1.2.3.4.", "1.2.3.4."),
        ("..", "_._.__"),
        ("....", "_._._._."),
        ("1..2", "1._.2_"),
        (".5", "_.5__"),
        ("1 .2", "1_.2_"),
        ("12\r\n", "12__"),
        ("", "____"),
    ] {
        assert!(panel.set_text(text).is_ok(), "{text}");
        assert_eq!(shown!(sim, panel), shown);
    }
}

#[test]
fn a_dot_never_lights_the_colon() {
    let (sim, mut clock) = two_wire!(tm1637_clock);
    for (text, shown) in [("1.5", "15__"), ("12.5", "125_"), ("1.2.3.4.", "1234")] {
        let outcome = clock.set_text(text);
        assert!(outcome.lacks_dot() && !outcome.lacks_colon() && !outcome.overflowed());
        assert_eq!(shown!(sim, clock), shown);
    }
    assert!(clock.set_text("1!").lacks_dot());
    assert_eq!(flushed!(sim, clock)[1] & 0x80, 0);
}

#[test]
fn a_colon_lights_only_where_the_board_has_one() {
    let (sim, mut clock) = two_wire!(tm1637_clock);
    assert!(clock.set_text("12:34").is_ok());
    assert_eq!(flushed!(sim, clock)[..4], [0x06, 0xDB, 0x4F, 0x66]);
    assert!(clock.set_text("1:23").lacks_colon());
    assert_eq!(shown!(sim, clock), "123_");
    assert!(
        clock
            .digits(..)
            .align(Align::Right)
            .set_text("1:23")
            .is_ok()
    );
    assert_eq!(shown!(sim, clock), "_1.23");

    let (sim, mut decimal) = two_wire!(tm1637_decimal);
    assert!(decimal.set_text("12:34").lacks_colon());
    assert_eq!(shown!(sim, decimal), "12.34");
}

#[test]
fn digits_out_of_order_read_in_order() {
    let (sim, mut panel) = two_wire!(tm1637_six_digit);
    panel.set_text("012345");
    assert_eq!(flushed!(sim, panel), [0x5B, 0x06, 0x3F, 0x6D, 0x66, 0x4F]);
    panel.set_fixed(123456, 2);
    assert_eq!(flushed!(sim, panel), [0x4F, 0x5B, 0x06, 0x7D, 0x6D, 0xE6]);
}

#[test]
fn a_character_is_one_digit_however_many_bytes_it_has() {
    let (sim, mut panel) = two_wire!(tm1637_decimal);
    assert!(panel.set_text("21°C").is_ok());
    assert_eq!(flushed!(sim, panel)[..4], [0x5B, 0x06, 0x63, 0x39]);
    for unknown in ['é', '温', '🙂', '\0', '\u{7F}', '#'] {
        let outcome = panel.set_text(&format!("1{unknown}23"));
        assert!(outcome.lacks_glyph() && !outcome.overflowed());
        assert_eq!(shown!(sim, panel), "1_23");
    }
}

#[test]
fn a_long_text_keeps_its_beginning() {
    let mut panel = unplugged::<tm1637_decimal::Board>();
    for align in [Align::Left, Align::Center, Align::Right] {
        assert!(
            panel
                .digits(..)
                .align(align)
                .set_text("ABCD.E")
                .overflowed()
        );
        assert_eq!(picture(&panel), "ABCD.");
    }
    let outcome = panel.set_text("1€345");
    assert_eq!(
        outcome.into_result().unwrap_err().to_string(),
        "it does not fit; a character has no glyph"
    );
}

#[test]
fn a_shorter_text_leaves_nothing_of_a_longer_one_and_spares_the_lights() {
    let (sim, mut panel) = three_wire!(led_and_key);
    panel.set_leds(0xFF);
    panel.set_text("8.8.8.8.8.8.8.8.");
    panel.flush().unwrap();
    panel.set_text("1");
    assert_eq!(
        flushed!(sim, panel),
        [6, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1]
    );

    let (sim, mut panel) = three_wire!(tanix_tx3_mini);
    panel.set_icon(tanix_tx3_mini::Icon::Wlan, true);
    panel.set_text("88:88");
    panel.flush().unwrap();
    panel.set_text("1");
    assert_eq!(
        flushed!(sim, panel)[..10],
        [0, 0, 0, 0, 0, 0, 0x30, 0, 0x40, 0]
    );
}

#[test]
fn own_glyphs_come_before_the_font_and_take_dots() {
    let (sim, mut panel) = two_wire!(tm1637_decimal);
    let glyphs = [
        ('≡', Glyph::A | Glyph::G | Glyph::D),
        ('7', Glyph::from_byte(0x27)),
    ];
    assert!(
        panel
            .digits(..)
            .with_glyphs(&glyphs)
            .set_text("≡.71")
            .is_ok()
    );
    assert_eq!(flushed!(sim, panel)[..4], [0xC9, 0x27, 0x06, 0]);
    assert!(panel.set_glyph(3, Glyph::A | Glyph::J).lacks_segment());
    assert!(panel.set_glyph(4, Glyph::A).overflowed());
    assert!(panel.set_dot(2, true).is_ok());
    assert!(panel.set_dot(4, true).lacks_dot());
    assert_eq!(flushed!(sim, panel)[..4], [0xC9, 0x27, 0x86, 0x01]);
}

#[test]
fn every_raw_byte_reaches_the_chip_and_reads_back() {
    let mut panel = unplugged::<tm1637_decimal::Board>();
    for byte in 0..=u8::MAX {
        assert!(
            panel
                .set_glyphs(&[Glyph::BLANK, Glyph::from_byte(byte)])
                .is_ok()
        );
        assert_eq!(panel.driver().ram()[..4], [0, byte, 0, 0]);
        assert_eq!(panel.glyph(1), Glyph::from_byte(byte));
    }
    assert_eq!(panel.glyph(usize::MAX), Glyph::BLANK);
}

#[test]
fn write_folds_across_its_pieces() {
    let (sim, mut panel) = two_wire!(tm1637_decimal);
    let (whole, tenths) = (-3, 5);
    assert!(write!(panel, "{whole}.{tenths}C").is_ok());
    assert_eq!(shown!(sim, panel), "-3.5C");
    writeln!(panel.digits(1..).align(Align::Right), "{tenths:02}");
    assert_eq!(shown!(sim, panel), "-_05");

    let mut writer = panel.digits(..).writer();
    for piece in ["1", ".", "2"] {
        std::fmt::Write::write_str(&mut writer, piece).unwrap();
    }
    assert!(writer.show().is_ok());
    assert_eq!(shown!(sim, panel), "1.2__");
}

#[test]
fn write_never_shows_a_wrong_number() {
    let (sim, mut clock) = two_wire!(tm1637_clock);
    assert!(write!(clock, "{}", 12345).overflowed());
    assert_eq!(shown!(sim, clock), "----");
    assert!(write!(clock, "{}:{}", 12, 34).is_ok());
    assert_eq!(shown!(sim, clock), "12.34");
    assert!(write!(clock, "{:.1}", 1.5).lacks_dot());
    assert_eq!(shown!(sim, clock), "----");
}

#[test]
fn write_sets_any_text_that_fits_as_set_text_does() {
    let mut written = unplugged::<tm1637_decimal::Board>();
    let mut set = unplugged::<tm1637_decimal::Board>();
    let mut random = fastrand::Rng::with_seed(9);
    for _ in 0..2000 {
        let length = random.usize(..7);
        let pick = |_| ['1', 'A', '.', ':', ' ', '°', '€', '!'][random.usize(..8)];
        let text: String = (0..length).map(pick).collect();
        let outcome = set.set_text(&text);
        if outcome.overflowed() {
            assert!(write!(written, "{text}").overflowed());
        } else {
            assert_eq!(write!(written, "{text}"), outcome);
            assert_eq!(written.driver().ram(), set.driver().ram());
        }
    }
}

#[test]
fn characters_of_no_width_take_no_digit() {
    let (sim, mut panel) = two_wire!(tm1637_decimal);
    assert!(panel.set_text("\u{FEFF}1\u{FE0F}2\u{200B}.34\r\n").is_ok());
    assert_eq!(shown!(sim, panel), "12.34");
    let outcome = panel.set_text("CAFE\u{301}.");
    assert!(outcome.lacks_glyph() && !outcome.overflowed());
    assert_eq!(shown!(sim, panel), "CAFE.");
}

#[test]
fn outcomes_and_glyphs_print_in_words() {
    let (_, mut clock) = two_wire!(tm1637_clock);
    assert_eq!(clock.set_text("7 :").to_string(), "shown in full");
    let glyphs = [0, 1, 2].map(|digit| clock.glyph(digit));
    assert_eq!(
        format!("{glyphs:?}"),
        "[Glyph(A B C), Glyph(COLON), Glyph()]"
    );
    let outcome = clock.set_text("1.2345");
    assert_eq!(outcome.to_string(), "it does not fit; a dot has no LED");
}
