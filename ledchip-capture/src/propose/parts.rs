//! Adds digits, a colon, icons and keys to a proposed panel, each with what is a guess about it.

use std::collections::BTreeSet;

use ledchip_model::panel::{Digit, Icon, Key, Led, Panel, Shape};

use super::digits::{Digits, Order};
use super::pictures::{has_pin, lit_leds};
use super::segments::{DOT, Seen};
use super::{Guesses, no_digits};
use crate::{Error, Lit, Summary};

/// More LEDs than this outside the digits are no icons, and say that the digits were misread.
const MOST_ICONS: usize = 48;

pub fn add_digits(panel: &mut Panel, digits: &Digits, seen: &[Seen], guesses: &mut Guesses) {
    let (layout, reading) = (&digits.layout, &digits.reading);
    let has_dots = digits.groups.iter().any(|it| digits.has_lit(*it, 1 << DOT));
    let digit = |group: &usize| Digit {
        segments: Vec::from_iter(
            reading.lines[..DOT]
                .iter()
                .map(|it| layout.led(*group, *it)),
        ),
        dot: layout.led(*group, reading.lines[DOT]).filter(|_| has_dots),
        colon: Vec::new(),
    };
    panel.digits = digits.groups.iter().map(digit).collect();
    panel.digit_rows = vec![panel.digits.len()];

    let mut guess = |text: &str| guesses.push(("digits", text.into()));
    let names = Shape::Seven.segment_names().iter().zip(reading.is_settled);
    let unsettled: Vec<&str> = names.filter(|it| !it.1).map(|it| *it.0).collect();
    if !unsettled.is_empty() {
        let choice = if reading.is_common {
            "a common one"
        } else {
            "any one"
        };
        guess(&format!(
            "segments {}. Several wirings fit, and this is {choice} of them. \
             Capture more different numbers to settle it.",
            unsettled.join(", ")
        ));
    }
    match digits.order {
        Order::Assumed => guess("the order of the digits is that of RAM. `--shows` settles it."),
        Order::Counting => guess("the order of the digits. The one that counts is on the right."),
        Order::Seen if has_repeats(seen) => guess("the order of the digits that looked the same."),
        Order::Seen => {}
    }
    let is_dark = |group: &&usize| !digits.has_lit(**group, 0x7F);
    match digits.groups.iter().filter(is_dark).count() {
        0 => guess("the number of digits. Any that stayed dark is missing."),
        dark => guess(&format!(
            "the number of digits. {dark} of them stayed dark."
        )),
    }
}

fn has_repeats(seen: &[Seen]) -> bool {
    let distinct = BTreeSet::from_iter(seen.iter().map(|it| (it.character, it.mark == Some('.'))));
    distinct.len() < seen.len()
}

pub fn guess_at_dots(panel: &Panel, lit: &BTreeSet<Led>, guesses: &mut Guesses) {
    let mut dots = panel.digits.iter().filter_map(|digit| digit.dot);
    if dots.any(|dot| !lit.contains(&dot)) {
        guesses.push((
            "digits",
            "the dots. Not all were lit, and one that was may be a colon.".into(),
        ));
    }
}

/// A colon that the user saw is the one LED of the last picture that is nothing else they saw.
pub fn add_colon(panel: &mut Panel, digits: &Digits, seen: &[Seen], last: &Lit) {
    let Some(place) = seen.iter().position(|it| it.mark == Some(':')) else {
        return;
    };
    let mut spare = lit_leds(&[last]);
    for (index, digit) in panel.digits.iter().enumerate() {
        let seen = index
            .checked_sub(digits.text_start)
            .and_then(|it| seen.get(it));
        let dot = digit
            .dot
            .filter(|_| seen.is_some_and(|it| it.mark == Some('.')));
        for led in digit.segments.iter().flatten().chain(&dot) {
            spare.remove(led);
        }
    }
    let digit = digits.text_start + place;
    let own_dot = panel.digits[digit].dot.filter(|dot| spare.contains(dot));
    let Some(colon) = own_dot.or(spare.first().copied().filter(|_| spare.len() == 1)) else {
        return;
    };
    panel.digits[digit].colon = vec![colon];
    // Dots that were only inferred from the colon's line go with it.
    let is_on_dot_line = panel.digits.iter().any(|digit| digit.dot == Some(colon));
    for (digit, group) in panel.digits.iter_mut().zip(&digits.groups) {
        if is_on_dot_line && (digit.dot == Some(colon) || !digits.has_lit(*group, 1 << DOT)) {
            digit.dot = None;
        }
    }
}

/// Whatever else was lit becomes an icon, named for its address and bit.
pub fn add_icons(
    panel: &mut Panel,
    mut lit: BTreeSet<Led>,
    guesses: &mut Guesses,
) -> Result<(), Error> {
    let wired = panel.chip_mode().wired_bits(&panel.chip.ram);
    lit.retain(|led| has_pin(&panel.chip, &wired, *led));
    let lit_count = lit.len();
    for digit in &panel.digits {
        for led in digit.leds() {
            lit.remove(&led);
        }
    }
    if lit.len() > MOST_ICONS || lit.len() * 3 > lit_count * 2 {
        return Err(no_digits());
    }
    let icon = |led: Led| Icon {
        name: format!("Byte{}Bit{}", led.address, led.bit),
        leds: vec![led],
    };
    panel.icons = lit.into_iter().map(icon).collect();
    if !panel.icons.is_empty() {
        guesses.push((
            "icons",
            "these bits were set, and are in no digit. Name or remove them.".into(),
        ));
    }
    Ok(())
}

pub fn add_keys(panel: &mut Panel, summary: &Summary, guesses: &mut Guesses) {
    let key = |((chip_key, _), number): (&(String, u64), u32)| Key {
        name: format!("Key{number}"),
        chip_key: chip_key.clone(),
    };
    panel.keys = summary.keys.iter().zip(1..).map(key).collect();
    if !panel.keys.is_empty() {
        guesses.push((
            "keys",
            "only these keys were pressed, in this order. Name them.".into(),
        ));
    }
}
