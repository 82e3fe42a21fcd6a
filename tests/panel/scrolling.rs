//! Scrolling in both directions, and on digits that lack something.

use ledchip::panel::Scroll;
use ledchip::panels::{tm1637_clock, tm1637_decimal};

use crate::rig::{reads, seen_on_two_wires, unplugged};
use crate::wirings::meter;

/// What a board shows at each of its first steps.
macro_rules! film {
    ($board:ident, $scroll:expr, $steps:expr) => {{
        let (sim, mut panel) = seen_on_two_wires!($board);
        let mut scroll = $scroll;
        let frames = (0..$steps).map(|step| {
            assert!(panel.scroll(&mut scroll, step * 100).is_ok());
            reads!(sim, panel)
        });
        Vec::from_iter(frames).join("|")
    }};
}

#[test]
fn on_a_board_with_no_dots_the_dot_takes_a_digit() {
    assert_eq!(
        film!(tm1637_clock, Scroll::new("OUt 21.5°C", 100), 7),
        "0Ut |Ut 2|t 21| 21_|21_5|1_5°|_5°C"
    );
    assert_eq!(
        film!(tm1637_clock, Scroll::new("21.5", 100), 2),
        "21_5|21_5"
    );
}

#[test]
fn a_colon_that_cannot_travel_takes_a_digit_unless_the_text_stands() {
    assert_eq!(
        film!(tm1637_clock, Scroll::new("At 9:41", 100), 4),
        "At 9|t 9=| 9=4|9=41"
    );
    assert_eq!(
        film!(tm1637_clock, Scroll::new("12:34", 100), 2),
        "12:34|12:34"
    );
}

#[test]
fn rightwards_a_text_starts_at_its_end_and_returns_from_the_left() {
    assert_eq!(
        film!(tm1637_decimal, Scroll::new("12.345", 100).rightwards(), 10),
        "2.345|12.34| 12.3|  12.|   1|    |5   |45  |345 |2.345"
    );
    let once = Scroll::new("123456", 100).rightwards().once();
    assert_eq!(film!(tm1637_decimal, once, 4), "3456|2345|1234|1234");
}

#[test]
fn back_and_forth_pauses_at_both_ends() {
    let scroll = Scroll::new("123456", 100).back_and_forth().pause(100);
    assert_eq!(
        film!(tm1637_decimal, scroll, 8),
        "1234|1234|2345|3456|3456|2345|1234|1234"
    );
}

#[test]
fn a_half_digit_stays_dark_as_a_passing_numeral_would_read_as_one() {
    let mut panel = unplugged::<meter::Board>();
    let mut scroll = Scroll::new("3479", 1);
    for (now, shown) in (0..).zip([" 347", " 479", " 79"]) {
        let mut standing = unplugged::<meter::Board>();
        standing.set_text(shown);
        assert!(panel.scroll(&mut scroll, now).is_ok());
        assert_eq!(panel.driver().ram(), standing.driver().ram(), "{shown}");
    }
}
