//! Clock times.

use super::digit::Pass;
use super::number::{self, Notation, Number};
use super::{Line, Numerals, Outcome, Style};

/// Shows hours and minutes, and seconds if they are given.
#[inline]
pub fn time(
    line: &mut dyn Line,
    style: Style,
    numerals: Numerals,
    hours: u8,
    minutes: u8,
    seconds: Option<u8>,
) -> Outcome {
    let is_valid = minutes < 60 && seconds.is_none_or(|seconds| seconds < 60);
    let notation = if is_valid {
        Notation::Time
    } else {
        Notation::Invalid
    };
    let to_minutes = u32::from(u16::from(hours) * 100 + u16::from(minutes));
    let (digits, after_hours) = match seconds {
        Some(seconds) => (to_minutes * 100 + u32::from(seconds), 4),
        None => (to_minutes, 2),
    };
    let time = Number::new((false, digits), notation, after_hours);
    number::show(line, style, numerals, &time, Pass::Draw)
}
