//! Scrolling and blinking.

use ledchip::panel::{Blink, Scroll};
use ledchip::panels::{tm1637_clock, tm1637_decimal};

use crate::rig::{picture, shown, two_wire, unplugged};

/// Starting times, two of which make the counter wrap.
const STARTS: [u32; 3] = [0, u32::MAX - 250, u32::MAX];

/// What shows at each of `times` after `start`.
fn film(
    scroll: &mut Scroll<impl AsRef<str>>,
    start: u32,
    times: impl IntoIterator<Item = u32>,
) -> String {
    let mut panel = unplugged::<tm1637_decimal::Board>();
    let frame = |time| {
        assert!(panel.scroll(scroll, start.wrapping_add(time)).is_ok());
        picture(&panel)
    };
    times.into_iter().map(frame).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_text_leaves_at_the_left_and_returns_from_the_right() {
    for start in STARTS {
        let frames = film(
            &mut Scroll::new("12.345", 100),
            start,
            (0..1100).step_by(100),
        );
        assert_eq!(
            frames,
            "12.34 2.345 345_ 45__ 5___ ____ ___1 __12. _12.3 12.34 2.345"
        );
    }
}

#[test]
fn the_position_depends_on_the_time_and_not_on_the_calls() {
    for start in STARTS {
        let mut scroll = Scroll::new(String::from("12345"), 100).pause(500);
        let lap = 1400;
        let times = [
            0,
            1,
            599,
            600,
            699,
            700,
            lap + 599,
            lap + 600,
            1_000_000 * lap + 700,
        ];
        let frames = film(&mut scroll, start, times);
        assert_eq!(frames, "1234 1234 1234 2345 2345 345_ 1234 2345 345_");
    }
}

#[test]
fn a_single_run_stops_on_the_end_of_the_text() {
    let mut scroll = Scroll::new("123456", 100).once();
    assert_eq!(
        film(&mut scroll, 7, [0, 100, 200, 299]),
        "1234 2345 3456 3456"
    );
    assert!(!scroll.is_finished());
    assert_eq!(
        film(&mut scroll, 7, [300, u32::MAX, 5000]),
        "3456 3456 3456"
    );
    assert!(scroll.is_finished());
    scroll.restart();
    assert_eq!(film(&mut scroll, 9000, [0, 100]), "1234 2345");
    assert!(!scroll.is_finished());
}

#[test]
fn a_text_that_fits_stands_still() {
    assert_eq!(
        film(&mut Scroll::new("1.234", 0), 0, 0..3),
        "1.234 1.234 1.234"
    );
    assert_eq!(film(&mut Scroll::new("", 1), 0, 0..2), "____ ____");
}

#[test]
fn a_text_scrolls_within_its_part() {
    let mut panel = unplugged::<tm1637_decimal::Board>();
    panel.set_text("A  F");
    let mut scroll = Scroll::new("123", 1);
    for (now, shown) in (0..).zip(["A12F", "A23F", "A3_F", "A__F", "A_1F", "A12F"]) {
        panel.digits(1..3).scroll(&mut scroll, now);
        panel.digits(9..).scroll(&mut scroll.clone(), now);
        assert_eq!(picture(&panel), shown);
    }
}

#[test]
fn a_blink_keeps_its_rhythm_across_the_wrap_and_across_gaps() {
    for start in STARTS {
        for step in [1, 7, 1234] {
            let mut blink = Blink::new(300, 100);
            for time in (0..5000).step_by(step) {
                assert_eq!(blink.is_lit(start.wrapping_add(time)), time % 400 < 300);
            }
        }
    }
}

#[test]
fn a_counted_blink_ends_lit() {
    let mut blink = Blink::new(1, 1).times(2);
    let states = [0, 1, 2, 3, 4, 5].map(|now| (blink.is_lit(now), blink.is_finished()));
    assert_eq!(
        states.map(|state| state.0),
        [true, false, true, false, true, true]
    );
    assert_eq!(
        states.map(|state| state.1),
        [false, false, false, false, true, true]
    );
    blink.restart();
    assert_eq!([9, 10].map(|now| blink.is_lit(now)), [true, false]);
}

#[test]
fn a_blink_with_no_dark_or_no_lit_time_is_steady() {
    for (lit_ms, dark_ms, lit) in [(0, 0, true), (5, 0, true), (0, 5, false)] {
        let mut blink = Blink::new(lit_ms, dark_ms);
        assert!((0..20).all(|now| blink.is_lit(now) == lit));
    }
}

#[test]
fn blinking_digits_send_only_when_they_change() {
    let (sim, mut clock) = two_wire!(tm1637_clock);
    let mut blink = Blink::new(500, 500);
    clock.set_time(12, 34);
    clock.flush().unwrap();
    for now in (0..2000).step_by(250) {
        sim.take_frames();
        clock.digits(..2).visible(blink.is_lit(now)).set_int(12);
        assert_eq!(
            shown!(sim, clock),
            if now % 1000 < 500 { "12.34" } else { "__.34" }
        );
        let changed = now > 0 && now % 500 == 0;
        assert_eq!(!sim.take_frames().to_string().is_empty(), changed);
    }
}
