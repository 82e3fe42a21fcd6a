//! The time of a row.

use crate::SampleRate;
use crate::error::{Error, plain};

const DAY_NS: i64 = 86_400_000_000_000;
/// Titles of a column of times, as sigrok writes them or in brackets, with the unit in nanoseconds.
const UNITS: [(&str, &str, f64); 5] = [
    ("seconds", "s", 1e9),
    ("milliseconds", "ms", 1e6),
    ("microseconds", "us", 1e3),
    ("nanoseconds", "ns", 1.0),
    ("picoseconds", "ps", 1e-3),
];

pub enum Clock {
    /// There is a row for each sample, and no use for a column of times.
    Rows(SampleRate),
    /// The column rises by `step` for each sample, from `first`.
    Counts {
        rate: SampleRate,
        step: f64,
        first: f64,
    },
    /// The column has times in this unit.
    Times { unit_ns: f64 },
    /// The column has dates with times of day, as in ISO 8601. They count from the first row's.
    Stamps { date: Vec<u8>, first_ns: i64 },
}

impl Clock {
    pub fn is_title(title: &str) -> bool {
        let title = title.to_lowercase();
        title.starts_with("time") || title.starts_with("sample") || title.ends_with("seconds")
    }

    /// `cells` are the column's first. `stated` is the rate in the file's comments, and `rate` the one to use.
    pub fn of_column(
        title: &str,
        cells: &[&[u8]],
        stated: Option<SampleRate>,
        rate: Option<SampleRate>,
    ) -> Result<Self, Error> {
        let first_cell = cells.first().copied().unwrap_or_default();
        // libsigrok writes zeros where it does not know the rate.
        if cells.len() > 2 && cells.iter().all(|cell| number(cell) == Some(0.0)) {
            return Ok(Self::Rows(rate.ok_or_else(Error::no_rate)?));
        }
        if let Some((date, first_ns)) = stamp(first_cell) {
            let date = date.into();
            return Ok(Self::Stamps { date, first_ns });
        }
        let title = title.to_lowercase().replace(['µ', 'μ'], "u");
        let in_brackets = title.split(['[', ']', '(', ')']).nth(1).map(str::trim);
        let unit = UNITS
            .iter()
            .find(|it| title == it.0 || in_brackets == Some(it.1));
        let first = number(first_cell).unwrap_or(0.0);
        let counts = |step, first| {
            let rate = rate.ok_or_else(Error::no_rate)?;
            Ok(Self::Counts { rate, step, first })
        };
        if title.starts_with("sample") {
            return counts(1.0, 0.0);
        }
        let mut numbers = cells.iter().filter_map(|cell| number(cell));
        let is_whole = numbers.all(|number| number.fract() == 0.0);
        let has_own_unit = unit.is_some() && in_brackets.is_some();
        match (stated.or(rate), unit) {
            // sigrok's unit is the largest that is no longer than a sample.
            (Some(stated), _) if is_whole && !has_own_unit => {
                let hz = stated.hz() as f64;
                let mut scales = (0..5).map(|power| 1000_f64.powi(power));
                let step = scales.find(|scale| *scale >= hz).unwrap_or(hz) / hz;
                // libsigrok 0.5 starts at one step and rounds the step down: 41 ns at 24 MHz.
                if first == step.floor() {
                    counts(first, first)
                } else {
                    counts(step, 0.0)
                }
            }
            (_, Some(&(.., unit_ns))) => Ok(Self::Times { unit_ns }),
            _ if !is_whole => Ok(Self::Times { unit_ns: 1e9 }),
            _ => Err(Error::no_rate()),
        }
    }

    /// The time in nanoseconds of the row with this cell and this index.
    pub fn time_of(&self, cell: &[u8], row: u64) -> Result<i64, Error> {
        let of_sample = |rate: &SampleRate, sample: i64| {
            let ns = i64::try_from(rate.time_of(sample.unsigned_abs())).ok()?;
            Some(ns * sample.signum())
        };
        let ns = match self {
            Self::Rows(rate) => of_sample(rate, row as i64),
            Self::Counts { rate, step, first } => {
                number(cell).and_then(|it| of_sample(rate, ((it - first) / step).round() as i64))
            }
            Self::Times { unit_ns } => number(cell).map(|it| (it * unit_ns).round() as i64),
            Self::Stamps { date, first_ns } => {
                stamp(cell).map(|(day, ns)| ns - first_ns + i64::from(day != date) * DAY_NS)
            }
        };
        ns.ok_or_else(|| Error::new(format!("`{}` is not a time", plain(cell))))
    }
}

pub fn is_time(cell: &[u8]) -> bool {
    number(cell).is_some() || stamp(cell).is_some()
}

/// A number with a decimal point or a decimal comma.
fn number(cell: &[u8]) -> Option<f64> {
    let text = std::str::from_utf8(cell).ok()?;
    let number = text.parse().or_else(|_| text.replace(',', ".").parse());
    number.ok().filter(|number: &f64| number.is_finite())
}

/// The date and the time of day in `2024-03-01T09:30:05.123456789+00:00`.
fn stamp(cell: &[u8]) -> Option<(&[u8], i64)> {
    let (date, time) = cell.split_at_checked(10)?;
    let time = std::str::from_utf8(time).ok()?.strip_prefix(['T', ' '])?;
    let mut parts = time.split(['Z', '+', '-']).next()?.split(':');
    let mut part = || number(parts.next()?.as_bytes()).filter(|it| (0.0..=61.0).contains(it));
    let seconds = part()? * 3600.0 + part()? * 60.0 + part()?;
    Some((date, (seconds * 1e9).round() as i64))
}
