//! Proposes a panel from what a chip's RAM held. It says what is a guess.

mod digits;
mod layout;
mod lookalike;
mod parts;
mod pictures;
mod segments;

use std::sync::Arc;

use ledchip_model::chip::Chip;
use ledchip_model::panel::{Led, Panel, Shape, to_yaml_with_comments};
use ledchip_sim::view::Picture;

pub use lookalike::{Lookalike, lookalikes};

use crate::{Error, Identification, Summary};
use digits::{Digits, Order};
use layout::Layout;
use parts::{add_colon, add_digits, add_icons, add_keys, guess_at_dots};
use pictures::{likeliest_mode, lit_leds, telling_pictures};
use segments::{DOT, Lines, Seen};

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
    add_digits(&mut panel, &digits, &seen, &mut guesses);
    add_colon(&mut panel, &digits, &seen, last);
    guess_at_dots(&panel, &lit, &mut guesses);
    add_icons(&mut panel, lit, &mut guesses)?;
    add_keys(&mut panel, summary, &mut guesses);
    let text = Picture::of_model(Arc::new(panel.clone()), last.ram.clone(), Vec::new()).text();
    if request.shows.is_none() && is_gibberish(&text) {
        return Err(no_digits());
    }
    Ok(Proposal {
        panel,
        text,
        guesses,
    })
}

/// The columns of a matrix often pass for letters. Real digits with an odd sign are mostly numerals.
fn is_gibberish(text: &str) -> bool {
    let signs = text.chars().filter(|it| !" .:".contains(*it));
    let numerals = signs.clone().filter(char::is_ascii_digit);
    text.contains(char::REPLACEMENT_CHARACTER) && numerals.count() * 2 < signs.count()
}

fn no_digits() -> Error {
    Error::new(
        "no 7-segment digits can be recognised in the capture; if the board has some, \
         give `--shows`, or capture it while it shows several different numbers",
    )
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
