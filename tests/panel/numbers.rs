//! Integers, hex, fixed point and times.

use ledchip::panel::Align;
use ledchip::panels::{tm1637_clock, tm1637_decimal, tm1640_sixteen_digit};

use crate::rig::{expected, flushed, picture, shown, two_wire, unplugged};

#[test]
fn the_minus_stands_by_the_number_and_before_padding() {
    let (sim, mut panel) = two_wire!(tm1637_decimal);
    assert!(panel.set_int(-7).is_ok());
    assert_eq!(shown!(sim, panel), "__-7");
    assert!(panel.digits(..).zero_padded().set_int(-7).is_ok());
    assert_eq!(shown!(sim, panel), "-007");
}

#[test]
fn zero_is_not_blank() {
    let (sim, mut panel) = two_wire!(tm1637_decimal);
    panel.set_int(0);
    assert_eq!(shown!(sim, panel), "___0");
    panel.set_hex(0);
    assert_eq!(shown!(sim, panel), "___0");
    panel.set_fixed(0, 2);
    assert_eq!(shown!(sim, panel), "_0.00");
}

#[test]
fn what_does_not_fit_is_dashes() {
    let (sim, mut panel) = two_wire!(tm1637_decimal);
    for value in [10000, -1000, i32::MIN, i32::MAX, 65536 + 12] {
        panel.set_text("8.8.8.8.");
        assert!(panel.set_int(value).overflowed(), "{value}");
        assert_eq!(shown!(sim, panel), "----", "{value}");
    }
    assert!(panel.set_int(u32::MAX).overflowed());
    assert!(panel.set_int((1_u64 << 32) + 5).overflowed());
    assert!(panel.set_int(i64::MIN).overflowed());
    assert!(panel.set_hex(0x10000).overflowed());
    assert!(panel.set_fixed(1, 4).overflowed());
    assert!(panel.set_fixed(0, u8::MAX).overflowed());
    assert_eq!(shown!(sim, panel), "----");
}

#[test]
fn every_integer_near_four_digits_reads_as_it_formats() {
    let mut panel = unplugged::<tm1637_decimal::Board>();
    for value in -1100..=10100 {
        let text = value.to_string();
        assert_eq!(panel.set_int(value).is_ok(), text.len() <= 4);
        assert_eq!(picture(&panel), expected(&text, 4));
        panel.digits(..).zero_padded().set_int(value);
        assert_eq!(picture(&panel), expected(&format!("{value:04}"), 4));
    }
}

#[test]
fn wide_numbers_read_as_they_format() {
    let mut panel = unplugged::<tm1640_sixteen_digit::Board>();
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..2000 {
        let value = random.i64(..) >> random.u32(..64);
        let (sign, size) = (if value < 0 { "-" } else { "" }, value.unsigned_abs());
        panel.set_int(value);
        assert_eq!(picture(&panel), expected(&value.to_string(), 16));
        panel.set_hex(value);
        assert_eq!(picture(&panel), expected(&format!("{sign}{size:X}"), 16));

        let decimals = random.u8(1..17);
        let mut text = format!("{size:0width$}", width = usize::from(decimals) + 1);
        text.insert(text.len() - usize::from(decimals), '.');
        panel.set_fixed(value, decimals);
        assert_eq!(picture(&panel), expected(&format!("{sign}{text}"), 16));
    }
}

#[test]
fn the_ends_of_every_integer_type_are_right() {
    let mut panel = unplugged::<tm1640_sixteen_digit::Board>();
    macro_rules! check {
        ($($type:ty),*) => {$(
            for value in [<$type>::MIN, <$type>::MAX] {
                panel.set_int(value);
                assert_eq!(picture(&panel), expected(&value.to_string(), 16));
            }
        )*};
    }
    check!(i8, u8, i16, u16, i32, u32, i64, u64, isize, usize);
}

#[test]
fn a_number_whose_dot_has_no_led_is_dashes() {
    let (sim, mut clock) = two_wire!(tm1637_clock);
    for decimals in 1..=3 {
        clock.set_text("12:34");
        let outcome = clock.set_fixed(15, decimals);
        assert!(outcome.lacks_dot() && !outcome.overflowed());
        assert_eq!(shown!(sim, clock), "----");
        assert!(clock.set_float(1.5, decimals).lacks_dot());
        assert_eq!(shown!(sim, clock), "----");
    }
}

#[test]
fn numbers_align_within_their_part() {
    let mut panel = unplugged::<tm1637_decimal::Board>();
    for (align, shown) in [
        (Align::Left, "-1.5_"),
        (Align::Center, "-1.5_"),
        (Align::Right, "_-1.5"),
    ] {
        panel.digits(..).align(align).set_fixed(-15, 1);
        assert_eq!(picture(&panel), shown);
    }
    panel.digits(..).align(Align::Center).set_int(42);
    assert_eq!(picture(&panel), "_42_");
    panel.set_text("A.B.C.D.");
    panel.digits(1..3).set_int(7);
    assert_eq!(picture(&panel), "A._7D.");
    assert!(panel.digits(1..=2).set_int(100).overflowed());
    assert_eq!(picture(&panel), "A.--D.");
}

#[test]
#[allow(clippy::reversed_empty_ranges)]
fn a_part_is_cut_to_the_digits_that_exist() {
    let mut panel = unplugged::<tm1637_decimal::Board>();
    assert!(panel.digits(2..=usize::MAX).set_int(12).is_ok());
    for range in [4..9, 2..2, 3..1, usize::MAX..usize::MAX] {
        assert!(panel.digits(range.clone()).set_int(0).overflowed());
        assert!(panel.digits(range.clone()).set_time(1, 2).overflowed());
        assert!(panel.digits(range).set_text("1").overflowed());
    }
    assert_eq!(picture(&panel), "__12");
}

#[test]
fn times_have_two_digits_of_minutes() {
    let (sim, mut clock) = two_wire!(tm1637_clock);
    assert!(clock.set_time(12, 34).is_ok());
    assert_eq!(flushed!(sim, clock)[..4], [0x06, 0xDB, 0x4F, 0x66]);
    clock.set_time(0, 5);
    assert_eq!(shown!(sim, clock), "_0.05");
    clock.digits(..).zero_padded().set_time(9, 0);
    assert_eq!(shown!(sim, clock), "09.00");
    clock.digits(..).colon_visible(false).set_time(99, 59);
    assert_eq!(shown!(sim, clock), "9959");
    for (hours, minutes) in [(1, 60), (100, 0), (255, 255)] {
        assert!(clock.set_time(hours, minutes).overflowed());
        assert_eq!(shown!(sim, clock), "----");
    }
    assert!(clock.set_time_with_seconds(1, 2, 3).overflowed());
}

#[test]
fn a_dot_stands_in_for_the_colon_of_a_time() {
    let mut panel = unplugged::<tm1640_sixteen_digit::Board>();
    assert!(panel.set_time_with_seconds(255, 0, 59).lacks_colon());
    assert_eq!(picture(&panel), expected("255.00.59", 16));
    panel.digits(..).colon_visible(false).set_time(1, 2);
    assert_eq!(picture(&panel), expected("102", 16));
    assert!(panel.set_time_with_seconds(1, 2, 60).overflowed());
}

#[test]
fn a_number_clears_a_colon_within_it_and_keeps_one_beside_it() {
    let (sim, mut clock) = two_wire!(tm1637_clock);
    clock.set_time(12, 34);
    clock.digits(..2).set_int(7);
    clock.digits(2..).set_int(56);
    assert_eq!(shown!(sim, clock), "_7.56");
    clock.digits(..3).set_int(123);
    assert_eq!(shown!(sim, clock), "1236");
    clock.set_colon(true);
    assert_eq!(shown!(sim, clock), "12.36");
    clock.set_int(1234);
    assert_eq!(shown!(sim, clock), "1234");
}
