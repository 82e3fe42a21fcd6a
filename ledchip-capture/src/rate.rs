//! Sample rates.

use std::fmt;
use std::str::FromStr;

use crate::error::{Error, plain};

const SECOND_NS: u64 = 1_000_000_000;

/// How many samples a logic analyser takes in a second.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SampleRate(u64);

impl SampleRate {
    /// The rate in hertz.
    pub fn hz(self) -> u64 {
        self.0
    }

    /// The time between two samples, rounded up.
    pub fn period_ns(self) -> u64 {
        SECOND_NS.div_ceil(self.0)
    }

    /// The time of the sample with this index.
    pub(crate) fn time_of(self, sample: u64) -> u64 {
        let (seconds, rest) = (sample / self.0, sample % self.0);
        (seconds.saturating_mul(SECOND_NS)).saturating_add(rest * SECOND_NS / self.0)
    }

    /// The slowest usual rate that has a sample at each of these times.
    pub(crate) fn infer(times_ns: &[u64]) -> Option<Self> {
        const STEPS: [u64; 14] = [
            100, 120, 125, 160, 200, 240, 250, 300, 320, 400, 480, 500, 625, 800,
        ];
        let first = *times_ns.first()?;
        let mut rates = [100, 1_000, 10_000, 100_000, 1_000_000]
            .into_iter()
            .flat_map(|scale| STEPS.map(|step| Self(step * scale)))
            .filter(|rate| rate.period_ns() > 4);
        rates.find(|rate| times_ns.iter().all(|at| rate.has_sample_at(at - first)))
    }

    /// Exports round times to a nanosecond.
    fn has_sample_at(self, ns: u64) -> bool {
        let past = ns % SECOND_NS * self.0 % SECOND_NS;
        past.min(SECOND_NS - past) <= self.0
    }
}

/// Reads `24 MHz`, `500k` and `1000000`.
impl FromStr for SampleRate {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let lower = text.trim().to_ascii_lowercase();
        let bare = lower.trim_end_matches("hz").trim_end_matches("s/s");
        let (number, scale) = [('k', 1e3), ('m', 1e6), ('g', 1e9)]
            .into_iter()
            .find_map(|(prefix, scale)| Some((bare.strip_suffix(prefix)?, scale)))
            .unwrap_or((bare, 1.0));
        match number.trim().parse().map(|number: f64| number * scale) {
            Ok(hz) if (1.0..=1e10).contains(&hz) => Ok(Self(hz.round() as u64)),
            _ => Err(Error::new(format!(
                "`{}` is not a sample rate from 1 Hz to 10 GHz, such as `24MHz`",
                plain(text.as_bytes())
            ))),
        }
    }
}

impl fmt::Display for SampleRate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let hz = self.0 as f64;
        match self.0 {
            1_000_000.. => write!(f, "{} MHz", hz / 1e6),
            1_000.. => write!(f, "{} kHz", hz / 1e3),
            _ => write!(f, "{hz} Hz"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_rates_as_programs_and_people_write_them() {
        let hz = |text: &str| text.parse().map(SampleRate::hz).ok();
        assert_eq!(hz("2 MHz"), Some(2_000_000));
        assert_eq!(hz("12.5M"), Some(12_500_000));
        assert_eq!(hz("500 kS/s"), Some(500_000));
        assert_eq!(hz("1000"), Some(1000));
        assert_eq!([hz("0"), hz("fast"), hz("nan")], [None; 3]);
    }

    #[test]
    fn infers_a_rate_from_rounded_times() {
        // Samples 1, 2, 9 and 24,000,008 at 24 MHz.
        let rate = SampleRate::infer(&[42, 83, 375, 1_000_000_333]);
        assert_eq!(rate, Some(SampleRate(24_000_000)));
    }
}
