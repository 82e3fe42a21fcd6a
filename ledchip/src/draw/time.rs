//! Clock times.

use super::number::{Notation, Number};
use super::pen::Pass;
use super::{Outcome, Pen};

impl Pen<'_> {
    #[inline]
    pub fn time(&mut self, hours: u8, minutes: u8, seconds: Option<u8>) -> Outcome {
        if minutes > 59 || seconds.is_some_and(|seconds| seconds > 59) {
            return self.refuse(Outcome::OVERFLOW);
        }
        let to_minutes = u32::from(u16::from(hours) * 100 + u16::from(minutes));
        let (numerals, after_hours) = match seconds {
            Some(seconds) => (to_minutes * 100 + u32::from(seconds), 4),
            None => (to_minutes, 2),
        };
        let time = Number::new((false, numerals), Notation::Time, after_hours);
        self.number(&time, Pass::Draw)
    }
}
