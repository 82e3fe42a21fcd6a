//! Floats, against the standard library's exact formatting.

use std::fmt::Display;

use ledchip::panel::{Float, Panel};
use ledchip::panels::{tm1637_decimal, tm1640_sixteen_digit};

use crate::rig::{Unplugged, expected, picture, shown, two_wire, unplugged};

#[test]
fn floats_round_to_the_nearest_and_zero_has_no_minus() {
    let (sim, mut panel) = two_wire!(tm1637_decimal);
    for (value, decimals, text) in [
        (37.1, 2, "37.10"),
        (9.996, 2, "10.00"),
        (-0.04, 1, "__0.0"),
        (-0.06, 1, "_-0.1"),
        (-0.0, 0, "___0"),
        (9999.4, 0, "9999"),
        (-999.4, 0, "-999"),
        (-0.0004, 3, "0.000"),
        (1e-40, 3, "0.000"),
    ] {
        assert!(panel.set_float(value, decimals).is_ok());
        assert_eq!(shown!(sim, panel), text);
        assert!(panel.set_float(value as f32, decimals).is_ok());
        assert_eq!(shown!(sim, panel), text);
    }
}

#[test]
fn floats_that_cannot_be_shown_are_dashes() {
    let (sim, mut panel) = two_wire!(tm1637_decimal);
    for (value, decimals) in [
        (f64::NAN, 0),
        (f64::INFINITY, 1),
        (f64::NEG_INFINITY, 0),
        (f64::MAX, 0),
        (9999.6, 0),
        (99.996, 2),
        (-999.6, 0),
        (18446744073709551616.0, 0),
        (0.0, 4),
        (1e-300, 255),
        (1.0, 255),
    ] {
        assert!(panel.set_float(value, decimals).overflowed(), "{value}");
        assert_eq!(shown!(sim, panel), "----");
        panel.clear();
        assert!(panel.set_float(value as f32, decimals).overflowed());
        assert_eq!(shown!(sim, panel), "----");
    }
}

type Wide = Panel<tm1640_sixteen_digit::Board, Unplugged>;

fn check(panel: &mut Wide, value: impl Float + Display, decimals: u8) {
    let mut text = format!("{value:.*}", usize::from(decimals));
    if text.contains(['N', 'i']) {
        text = "-".repeat(16);
    } else if text.chars().all(|c| "-0.".contains(c)) {
        text = text.replace('-', "");
    }
    panel.set_float(value, decimals);
    assert_eq!(picture(panel), expected(&text, 16), "{value}, {decimals}");
}

#[test]
fn any_float_reads_as_it_formats() {
    let mut panel = unplugged();
    let mut random = fastrand::Rng::with_seed(371);
    for _ in 0..3000 {
        let decimals = random.u8(..17);
        check(&mut panel, f32::from_bits(random.u32(..)), decimals);
        check(&mut panel, f64::from_bits(random.u64(..)), decimals);
        let modest = (random.f64() - 0.5) * 10_f64.powi(random.i32(..).rem_euclid(24) - 8);
        check(&mut panel, modest, decimals);
        check(&mut panel, modest as f32, decimals);
    }
}

#[test]
fn ties_and_their_neighbours_read_as_they_format() {
    let mut panel = unplugged();
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..1000 {
        let decimals = random.u8(..8);
        let odd = f64::from(random.u16(..) | 1);
        let exact_tie = odd / f64::from(2 << decimals);
        let near_tie = odd * 5.0 / 10_f64.powi(i32::from(decimals) + 1);
        for tie in [exact_tie, near_tie] {
            for step in [-1, 0, 1] {
                let wide = tie.to_bits().wrapping_add_signed(step.into());
                check(&mut panel, f64::from_bits(wide), decimals);
                let narrow = (tie as f32).to_bits().wrapping_add_signed(step);
                check(&mut panel, -f32::from_bits(narrow), decimals);
            }
        }
    }
}
