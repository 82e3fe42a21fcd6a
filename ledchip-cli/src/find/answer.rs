//! What a person can type.

use std::fmt;

use anyhow::{Context, Result, bail, ensure};
use ledchip_model::case::{snake_case, upper_camel_case};

use super::Question;
use super::role::{Kind, LONGEST, PARTS, Role};

/// How to say what is lit.
pub const HELP: &str = r"Count from 1, at the left and at the top. Say what is lit like this:

  2b          segment b of digit 2      --a--     ----a----
  2.  2:      the dot or colon after it f   b     f h  j  k b
  row 2 1a    in the second row         --g--     -g1-  -g2-
  pixel 3 8   column 3, row 8           e   c     e n  m  l c
  led 4       a lamp in a row of them   --d--     ----d----
  bar 2       a step of a bar           Split top and bottom bars
  icon Usb    anything else             are a1 a2 and d1 d2.
  none        nothing at all

A colour may follow `pixel` or `led`, if they have several: led 4 red
`undo` takes an answer back, `help` shows this, and `quit` stops for now.";

/// An answer to a [`Question`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// What the one LED lights.
    Is(Role),
    /// Nothing is lit.
    Nothing,
    /// Something is lit, or the picture is right.
    Yes,
    /// The picture is not right.
    No,
    /// The name of a mix of colours.
    Color(String),
    /// The board's name for the key that is held, and the chip's.
    Key {
        /// As in `S1`.
        name: String,
        /// As in `Ks1K3`.
        chip_key: String,
    },
    /// There is no further key, or the mix has no name.
    Done,
}

impl Answer {
    /// Reads what was typed. The answer about a key is `NAME = CHIP_KEY`, and the name may be empty.
    pub fn parse(question: &Question, text: &str) -> Result<Self> {
        let word = text.trim().to_ascii_lowercase();
        Ok(match (question, word.as_str()) {
            (Question::Mix { .. }, "" | "none" | "done") => Self::Done,
            (Question::Mix { .. }, _) => Self::Color(name(text)?),
            (Question::Key { .. }, "done" | "none") => Self::Done,
            (Question::Key { suggested_name }, _) => {
                let (typed, chip_key) = text.rsplit_once('=').context("no key is held")?;
                let typed = Some(typed.trim()).filter(|typed| !typed.is_empty());
                Self::Key {
                    name: name(typed.unwrap_or(suggested_name))?,
                    chip_key: chip_key.trim().to_owned(),
                }
            }
            (_, "none" | "nothing" | "-") => Self::Nothing,
            (Question::Which(_) | Question::Any(_), "n" | "no") => Self::Nothing,
            (Question::Which(_), _) => Self::Is(role(text)?),
            (_, "y" | "yes") => Self::Yes,
            (_, "n" | "no") => Self::No,
            (Question::Any(_), _) => bail!("answer `y` or `n`"),
            _ => bail!("answer `y` or `n`, or `none` if nothing is lit"),
        })
    }
}

/// As [`Answer::parse`] reads it.
impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Is(role) => role.fmt(f),
            Self::Nothing => f.write_str("none"),
            Self::Yes => f.write_str("yes"),
            Self::No => f.write_str("no"),
            Self::Color(name) => f.write_str(name),
            Self::Key { name, chip_key } => write!(f, "{name} = {chip_key}"),
            Self::Done => f.write_str("done"),
        }
    }
}

fn role(text: &str) -> Result<Role> {
    let words = text.split([' ', '\t', ',']);
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    let color = |words: &[&str]| match words {
        [] => Ok(String::new()),
        _ => name(&words.join(" ")),
    };
    let first = words.first().unwrap_or(&"").to_ascii_lowercase();
    Ok(match (first.as_str(), words.get(1..).unwrap_or_default()) {
        ("pixel" | "p", [x, y, rest @ ..]) => {
            Role::new(Kind::Pixel, [index(x)?, index(y)?, 0], color(rest)?)
        }
        ("pixel" | "p", _) => bail!("give the column and the row, as in `pixel 3 8`"),
        ("led", [number, rest @ ..]) => Role::new(Kind::Led, [index(number)?, 0, 0], color(rest)?),
        ("bar", [step]) => Role::new(Kind::Bar, [index(step)?, 0, 0], String::new()),
        ("led" | "bar", _) => bail!("give its number, as in `{first} 2`"),
        ("icon", rest) => Role::new(Kind::Icon, [0; 3], name(&rest.join(" "))?),
        ("row", [row, rest @ ..]) => part_of_digit(&rest.concat(), index(row)?)?,
        _ => part_of_digit(&words.concat(), 0)?,
    })
}

fn part_of_digit(text: &str, row: i32) -> Result<Role> {
    let text = text.to_ascii_lowercase();
    let part = text.trim_start_matches(|letter: char| letter.is_ascii_digit());
    let digit = &text[..text.len() - part.len()];
    let part = match part {
        "dp" | "dot" => ".",
        "colon" => ":",
        _ => part,
    };
    let part = PARTS.iter().position(|name| *name == part);
    let part = part
        .filter(|_| !digit.is_empty())
        .context("say what is lit, as in `2b`, `icon Usb` or `none`; `help` shows all the forms")?;
    let place = [index(digit)?, part as i32, row];
    Ok(Role::new(Kind::Digit, place, String::new()))
}

/// A person counts from 1.
fn index(word: &str) -> Result<i32> {
    let number = word.parse().ok().filter(|it| (1..=LONGEST).contains(it));
    let number: i32 =
        number.with_context(|| format!("`{word}` is no number from 1 to {LONGEST}"))?;
    Ok(number - 1)
}

/// Words as the name of an enum's variant.
fn name(text: &str) -> Result<String> {
    // A saved answer is read again, and must stay the same: `a m` gives `AM`, and that gives `Am`.
    let spell = |text: &str| upper_camel_case(&snake_case(text));
    let name = spell(&spell(text));
    let is_plain = |letter: char| letter.is_ascii_alphanumeric() || " _-".contains(letter);
    ensure!(
        text.trim().chars().all(is_plain)
            && name.starts_with(|letter: char| letter.is_ascii_alphabetic())
            && name.len() <= 32,
        "a name begins with a letter, and has up to 32 English letters and digits"
    );
    ensure!(
        !["Self", "None"].contains(&&*name),
        "`{name}` cannot be a name: take another"
    );
    Ok(name)
}
