//! Proposes a panel from what a chip's RAM held. It says what is a guess.

mod digits;
mod layout;
mod lookalike;
mod segments;

use std::collections::BTreeSet;
use std::sync::Arc;

use ledchip_model::chip::Chip;
use ledchip_model::panel::{Digit, Icon, Key, Led, Panel, Shape, to_yaml_with_comments};
use ledchip_sim::view::Picture;

pub use lookalike::{Lookalike, lookalikes};

use crate::{Error, Identification, Lit, Summary};
use digits::{Digits, Order};
use layout::Layout;
use segments::{DOT, Lines, Seen};

/// More LEDs than this outside the digits are no icons, and say that the digits were misread.
const MOST_ICONS: usize = 48;
const LONGEST_TEXT: usize = 64;

/// What a proposal is made from, beside the capture.
#[derive(Clone, Copy, Debug)]
pub struct Request<'a> {
    /// The name of the panel.
    pub name: &'a str,
    /// What the display showed at the end of the capture, if the user saw it.
    pub shows: Option<&'a str>,
    /// The index of the mode, if the user knows it.
    pub mode: Option<usize>,
    /// Known boards. A wiring of segments that one of them has is preferred.
    pub boards: &'a [Panel],
}

/// A panel that would make sense of a capture.
#[derive(Clone, Debug)]
pub struct Proposal {
    /// The panel.
    pub panel: Panel,
    /// What it shows in the last picture that has something lit.
    pub text: String,
    /// What the capture does not settle: a field of the panel's file, and a remark on it.
    pub guesses: Guesses,
}

type Guesses = Vec<(&'static str, String)>;

impl Proposal {
    /// The panel's file, with a comment for each guess.
    pub fn to_yaml(&self) -> String {
        let reading = format!("With this wiring, the capture ends with \"{}\".", self.text);
        let mut comments = vec![("digits", reading)];
        for (field, text) in &self.guesses {
            comments.extend(
                wrap(&format!("GUESS: {text}"))
                    .into_iter()
                    .map(|line| (*field, line)),
            );
        }
        let comments: Vec<_> = comments.iter().map(|it| (it.0, it.1.as_str())).collect();
        to_yaml_with_comments(&self.panel, &comments)
    }
}

/// Breaks a comment into lines, and indents all but the first.
fn wrap(text: &str) -> Vec<String> {
    const WIDTH: usize = 90;
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_inclusive(' ') {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() <= WIDTH => *line += word,
            Some(_) => lines.push(format!("  {word}")),
            None => lines.push(word.into()),
        }
    }
    lines
}

/// A panel for the best chip, or the reason why there is none.
pub fn propose(
    identification: &Identification,
    summary: &Summary,
    request: &Request<'_>,
) -> Result<Proposal, Error> {
    let chip = &identification.best().chip;
    let pictures = telling_pictures(summary);
    let last = *pictures
        .last()
        .ok_or(Error::new("the capture lights no LED"))?;
    let lit = lit_leds(&pictures);
    let seen = Seen::all_in(request.shows.unwrap_or_default());
    if seen.len() > LONGEST_TEXT {
        return Err(Error::new(format!(
            "`--shows` takes at most {LONGEST_TEXT} characters"
        )));
    }
    let known_mode = summary.mode.or(request.mode);
    let mode = known_mode.unwrap_or_else(|| likeliest_mode(chip, &lit));

    let common = common_wirings(request.boards);
    let layouts = Layout::all(chip, &chip.modes[mode]).into_iter();
    let found = layouts.filter_map(|layout| Digits::find(layout, &pictures, &seen, &common));
    let digits = found
        .rev()
        .max_by_key(Digits::merit)
        .ok_or_else(no_digits)?;
    if request.shows.is_some() && digits.order != Order::Seen {
        return Err(Error::new(
            "no wiring of 7-segment digits makes the capture end with the text of `--shows`",
        ));
    }

    let mut panel = Panel::blank(request.name, Chip::clone(chip), mode);
    panel.about.title = Some("Proposed from a capture".into());
    let mut guesses = chip_guesses(identification, known_mode.is_none());
    add_digits(&mut panel, &digits, &mut guesses);
    add_colon(&mut panel, &digits, &seen, last);
    guess_at_dots(&panel, &lit, &mut guesses);
    add_icons(&mut panel, lit, &mut guesses)?;
    add_keys(&mut panel, summary, &mut guesses);
    let text = Picture::of_model(Arc::new(panel.clone()), last.ram.clone(), Vec::new()).text();
    Ok(Proposal {
        panel,
        text,
        guesses,
    })
}

fn no_digits() -> Error {
    Error::new(
        "no 7-segment digits can be recognised in the capture; if the board has some, \
         give `--shows`, or capture it while it shows several different numbers",
    )
}

/// The pictures that say something about the wiring. A lamp test lights bits that have no LED too.
fn telling_pictures(summary: &Summary) -> Vec<&Lit> {
    let is_lamp_test = |lit: &Lit| {
        let mut bytes = lit.ram.iter().filter(|byte| **byte != 0);
        bytes.clone().count() * 2 >= lit.ram.len() && bytes.all(|byte| *byte == 0xFF)
    };
    let lit = summary
        .pictures
        .iter()
        .filter(|lit| lit.ram.iter().any(|byte| *byte != 0));
    let telling: Vec<&Lit> = lit.clone().filter(|lit| !is_lamp_test(lit)).collect();
    if telling.is_empty() {
        lit.collect()
    } else {
        telling
    }
}

fn lit_leds(pictures: &[&Lit]) -> BTreeSet<Led> {
    let mut ever = vec![0_u8; pictures.first().map_or(0, |lit| lit.ram.len())];
    for lit in pictures {
        ever.iter_mut()
            .zip(&lit.ram)
            .for_each(|(ever, byte)| *ever |= byte);
    }
    let leds =
        (0..ever.len() as u16).flat_map(|address| (0..8).map(move |bit| Led { address, bit }));
    leds.filter(|led| led.is_set(&ever)).collect()
}

fn has_pin(chip: &Chip, wired: &[u8], led: Led) -> bool {
    let address = led.address % u16::from(chip.ram.bytes);
    Led { address, ..led }.is_set(wired)
}

/// The mode that has pins for the most of what was lit. Of equals, the one that the chip starts in.
fn likeliest_mode(chip: &Chip, lit: &BTreeSet<Led>) -> usize {
    let merit = |index: &usize| {
        let wired = chip.modes[*index].wired_bits(&chip.ram);
        let count = lit
            .iter()
            .filter(|led| has_pin(chip, &wired, **led))
            .count();
        (count, *chip.usual_mode() == chip.modes[*index])
    };
    (0..chip.modes.len()).rev().max_by_key(merit).unwrap_or(0)
}

/// Segments a to g and the dot on rising bits and on falling ones, then as `boards` have them.
fn common_wirings(boards: &[Panel]) -> Vec<Lines> {
    let mut wirings = vec![[0, 1, 2, 3, 4, 5, 6, 7], [6, 5, 4, 3, 2, 1, 0, 7]];
    let boards = boards.iter().filter(|board| board.shape == Shape::Seven);
    for digit in boards.filter_map(|board| board.digits.first()) {
        let leds: Vec<Led> = digit.segments.iter().flatten().copied().collect();
        if leds.len() == DOT && leds.iter().all(|led| led.address == leds[0].address) {
            let bits = leds.iter().map(|led| usize::from(led.bit));
            let spare = (0..8).sum::<usize>() - bits.clone().sum::<usize>();
            wirings.extend(Lines::try_from(Vec::from_iter(bits.chain([spare]))));
        }
    }
    wirings
}

fn chip_guesses(identification: &Identification, is_mode_guessed: bool) -> Guesses {
    let mut guesses = Vec::new();
    let others = identification.first_rank().iter().skip(1);
    let others: Vec<&str> = others.map(|fit| fit.chip.name.as_str()).collect();
    if !others.is_empty() {
        guesses.push((
            "chip",
            format!("the traffic also fits {}.", others.join(", ")),
        ));
    }
    if is_mode_guessed && identification.best().chip.modes.len() > 1 {
        guesses.push(("mode", "the capture never sets the mode.".into()));
    }
    guesses
}

fn add_digits(panel: &mut Panel, digits: &Digits, guesses: &mut Guesses) {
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

fn guess_at_dots(panel: &Panel, lit: &BTreeSet<Led>, guesses: &mut Guesses) {
    let mut dots = panel.digits.iter().filter_map(|digit| digit.dot);
    if dots.any(|dot| !lit.contains(&dot)) {
        guesses.push((
            "digits",
            "the dots. Not all were lit, and one that was may be a colon.".into(),
        ));
    }
}

/// A colon that the user saw is the one LED of the last picture that is nothing else they saw.
fn add_colon(panel: &mut Panel, digits: &Digits, seen: &[Seen], last: &Lit) {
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
fn add_icons(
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

fn add_keys(panel: &mut Panel, summary: &Summary, guesses: &mut Guesses) {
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
