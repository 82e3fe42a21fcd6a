//! The example `timer`, unchanged, on each of its displays.

#[path = "../../../examples/timer/timer.rs"]
mod application;
#[path = "../../../examples/timer/boards.rs"]
mod boards;

use application::Button::{self, Down, Menu, Start, Up};
use application::Timer;

/// Runs one session. `frames` has what the display reads at each step, and `levels` the brightness
/// of its left board: at power-on, faded in, and set to half.
fn session(name: &str, frames: [&str; 12], levels: [u8; 3]) {
    assert!(boards::NAMES.contains(&name));
    let (mut display, viewers) = boards::connect(name).unwrap();
    let mut timer = Timer::new();
    let steps: [(u32, &[Button]); 12] = [
        (0, &[]),
        (1000, &[Menu, Down, Down]),
        (1500, &[]), // the minutes blink
        (2000, &[Menu, Up, Up]),
        (2500, &[]), // the seconds blink
        (3000, &[Menu, Down, Down]),
        (3000, &[Menu, Start]),
        (6500, &[]), // the colon blinks
        (6500, &[Start]),
        (90_000, &[]), // it stays paused
        (150_000, &[Start]),
        (151_900, &[]), // the message has moved by four digits
    ];
    let (mut seen, mut seen_levels) = (Vec::new(), Vec::new());
    for (now_ms, buttons) in steps {
        buttons.iter().for_each(|button| timer.press(*button));
        timer.draw(display.screen(), now_ms);
        display.send().unwrap();
        seen.push(String::from_iter(viewers.iter().map(|it| it().0.text())));
        seen_levels.extend(viewers[0]().1);
    }
    assert_eq!(seen, frames);
    assert_eq!([0, 1, 11].map(|step| seen_levels[step]), levels);
}

/// On seven segments, an S reads as 5.
#[test]
fn on_a_tm1637_clock() {
    let frames = [
        " 3:00", "01:00", "  :00", "01:02", "01:  ", "br 2", " 1:02", " 059", " 0:59", " 0:59",
        "End ", "PrE5",
    ];
    session("clock", frames, [0, 7, 4]);
}

#[rustfmt::skip]
const WITH_DOTS: [&str; 12] = [
    "     3.00", "    01.00", "      .00", "    01.02", "    01.  ", "LIGHt  2",
    "     1.02", "     059", "     0.59", "     0.59", "End PrE5", "PrE55 5t",
];

#[test]
fn on_an_led_and_key() {
    session("led-and-key", WITH_DOTS, [0, 7, 4]);
}

#[test]
fn on_a_max7219_row() {
    session("max7219", WITH_DOTS, [0, 15, 8]);
}

#[test]
fn on_two_joined_boards() {
    let frames = WITH_DOTS.map(|frame| frame.replace('.', ":"));
    session("joined", frames.each_ref().map(String::as_str), [0, 7, 4]);
}
