//! Seeded searches for a wrong number, on every board with digits and across seams.

use std::ops::Range;

use fastrand::Rng;
use ledchip::panel::{Align, Outcome, Screen, ScreenDigits, Scroll};

use super::oracle::{self, Marks, place};
use super::viewer::{BOARDS, Wall};

/// Calls `check` for many runs of digits: each board's own, and others that may cross a seam.
fn search(seed: u64, runs: usize, mut check: impl FnMut(&mut Wall, Range<usize>, &mut Rng)) {
    let random = &mut Rng::with_seed(seed);
    for board in BOARDS.iter().chain(&*BOARDS) {
        let mut wall = Wall::around(board, random);
        assert_eq!(wall.screen.digit_count(), wall.marks.len());
        for run in 0..runs {
            let start = random.usize(..wall.marks.len());
            let end = (start + random.usize(1..12)).min(wall.marks.len());
            let digits = [wall.seams[1]..wall.seams[2], start..end];
            wall.screen.set_text(&"8".repeat(wall.marks.len()));
            check(&mut wall, digits[run % 2].clone(), random);
        }
    }
}

/// What these digits show. Those around them must still be eights.
fn read(wall: &Wall, digits: &Range<usize>) -> String {
    let text = wall.read();
    let inside = text.strip_prefix(&"8".repeat(digits.start));
    let inside = inside.and_then(|it| it.strip_suffix(&"8".repeat(wall.marks.len() - digits.end)));
    let inside = inside.unwrap_or_else(|| panic!("{text} at {digits:?} of {:?}", wall.names()));
    inside.into()
}

fn any_number(random: &mut Rng) -> i64 {
    let limit = 10_i64.pow(random.u32(..9));
    random.i64(-limit..=limit)
}

/// Makes a call, and gives its outcome, whether that should be `Ok`, and what should show.
type Call = fn(ScreenDigits<'_>, &[Marks], Align, &mut Rng) -> (Outcome, bool, Option<String>);

/// What has no right form must show as dashes.
fn compare(seed: u64, call: Call) {
    let mut shown_in_full = 0;
    search(seed, 60, |wall, digits, random| {
        let align = [Align::Left, Align::Center, Align::Right][random.usize(..3)];
        let part = wall.screen.digits(digits.clone()).align(align);
        let (outcome, is_ok, right) = call(part, &wall.marks[digits.clone()], align, random);
        let right = right.unwrap_or("-".repeat(digits.len()));
        let shown = (read(wall, &digits), outcome.is_ok());
        assert_eq!(shown, (right, is_ok), "{digits:?} of {:?}", wall.names());
        shown_in_full += usize::from(is_ok);
    });
    assert!(
        shown_in_full > 200,
        "the search is too hard: {shown_in_full}"
    );
}

#[test]
fn fixed_point_numbers() {
    compare(1, |mut digits, marks, align, random| {
        let (value, decimals) = (any_number(random), random.u8(..4));
        let right = place(&oracle::fixed(value, decimals), marks, align);
        (digits.set_fixed(value, decimals), right.is_some(), right)
    });
}

#[test]
fn formatted_numbers() {
    compare(2, |mut digits, marks, align, random| {
        let number = oracle::fixed(any_number(random), random.u8(..4));
        let right = place(&number, marks, align);
        (write!(digits, "{number}"), right.is_some(), right)
    });
}

#[test]
fn times() {
    compare(3, |mut digits, marks, align, random| {
        let (hours, minutes, seconds) = (random.u8(..120), random.u8(..62), random.u8(..60));
        let (outcome, time) = if random.bool() {
            let outcome = digits.set_time_with_seconds(hours, minutes, seconds);
            (outcome, format!("{hours}:{minutes:02}:{seconds:02}"))
        } else {
            let outcome = digits.set_time(hours, minutes);
            (outcome, format!("{hours}:{minutes:02}"))
        };
        let right = place(&time, marks, align).filter(|_| minutes < 60);
        let count = |text: &str| text.matches(['.', ':']).count();
        let is_ok = right.as_deref().is_some_and(|it| count(it) == count(&time));
        (outcome, is_ok, right)
    });
}

#[test]
fn numbers_with_a_unit() {
    compare(4, |mut digits, marks, align, random| {
        let (value, decimals) = (any_number(random), random.u8(..4));
        let mut forms = oracle::temperatures(value, decimals);
        let with_unit = forms.find_map(|form| place(&form, marks, align));
        let bare = place(&oracle::rounded(value, decimals).to_string(), marks, align);
        let outcome = digits.set_fixed_with_unit(value, decimals, "°C");
        (outcome, with_unit.is_some(), with_unit.or(bare))
    });
}

#[test]
fn floats_with_a_unit() {
    compare(5, |mut digits, marks, align, random| {
        // Eighths are exact in binary, and have three decimals.
        let eighths = any_number(random);
        let mut forms = oracle::temperatures(eighths * 125, 3);
        let with_unit = forms.find_map(|form| place(&form, marks, align));
        let bare = place(&oracle::rounded(eighths * 125, 3).to_string(), marks, align);
        let outcome = digits.set_float_with_unit(eighths as f64 / 8.0, 3, "°C");
        (outcome, with_unit.is_some(), with_unit.or(bare))
    });
}

#[test]
fn a_colon_as_the_point_is_where_the_point_belongs() {
    let mut colons = 0;
    search(6, 60, |wall, digits, random| {
        let (value, decimals) = (any_number(random) % 1000, random.u8(1..3));
        let number = oracle::fixed(value, decimals);
        let mut part = wall.screen.digits(digits.clone()).colon_as_dot();
        let outcome = part.set_fixed(value, decimals);
        let shown = read(wall, &digits);
        colons += shown.matches(':').count();

        let marks = &wall.marks[digits.clone()];
        let timelike = number.replace('.', ":");
        let fits_before = |end| place(&timelike, &marks[..end], Align::Right);
        let mut placings = (0..=marks.len()).filter_map(fits_before);
        if placings.any(|placed| placed.contains(['.', ':'])) {
            let read = shown.trim().replace(':', ".");
            assert_eq!((read, outcome.is_ok()), (number, true));
        } else {
            assert_eq!((shown, outcome.is_ok()), ("-".repeat(marks.len()), false));
        }
    });
    assert!(colons > 20);
}

#[test]
fn each_frame_of_a_scroll_is_a_piece_of_its_text() {
    search(7, 6, |wall, digits, random| {
        let numbers = [0; 3].map(|_| oracle::fixed(any_number(random) % 10_000, random.u8(..3)));
        let text = format!("A{}H", numbers.join(" "));
        let mut scroll = Scroll::new(&text, 1);
        if random.bool() {
            scroll = scroll.rightwards();
        }
        if random.bool() {
            scroll = scroll.back_and_forth();
        }
        let mut film = String::new();
        for now in 0..(text.len() + digits.len()) as u32 {
            wall.screen.digits(digits.clone()).scroll(&mut scroll, now);
            let frame = read(wall, &digits).replace('_', ".");
            assert!(text.contains(frame.trim()), "{frame} of {text}");
            film += &frame;
        }
        assert!(film.contains('A') && film.contains('H') && scroll.is_finished());
    });
}
