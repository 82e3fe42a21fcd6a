//! A measured figure, and the table of them.

use std::fmt;
use std::time::Duration;

use ledchip_model::reference::markdown;

/// A figure, of which less is better.
pub struct Figure {
    pub what: String,
    /// In the unit's smallest step.
    pub value: u64,
    pub unit: Unit,
    pub goal: Goal,
}

#[derive(Clone, Copy)]
pub enum Unit {
    Bytes,
    /// Counted in tenths.
    Microseconds,
    /// Counted in hundredths.
    Seconds,
    /// A ratio, counted in hundredths.
    Times,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    /// It is not ours, so it has no budget.
    Comparison,
    NoWorse,
    AtMost(u64),
}

impl Figure {
    fn new(what: &str, value: u64, unit: Unit) -> Self {
        Self {
            what: what.into(),
            value,
            unit,
            goal: Goal::NoWorse,
        }
    }

    pub fn time(what: &str, time: Duration) -> Self {
        let tenths = time.as_nanos().div_ceil(100) as u64;
        Self::new(what, tenths, Unit::Microseconds)
    }

    pub fn seconds(what: &str, time: Duration) -> Self {
        Self::new(what, time.as_millis().div_ceil(10) as u64, Unit::Seconds)
    }

    pub fn bytes(what: &str, count: u64) -> Self {
        Self::new(what, count, Unit::Bytes)
    }

    pub fn ratio(what: &str, time: Duration, limit: Duration) -> Self {
        let hundredths = (time.as_nanos() * 100).div_ceil(limit.as_nanos()) as u64;
        Self::new(what, hundredths, Unit::Times)
    }

    /// Sets the target, in whole bytes, microseconds or seconds, or in hundredths of a ratio.
    pub fn at_most(self, target: u64) -> Self {
        let steps = match self.unit {
            Unit::Bytes | Unit::Times => target,
            Unit::Microseconds => target * 10,
            Unit::Seconds => target * 100,
        };
        let goal = Goal::AtMost(steps);
        Self { goal, ..self }
    }

    /// Sets the target to a percentage of another figure.
    pub fn at_most_percent(self, percent: u64, of: &Self) -> Self {
        let goal = Goal::AtMost(of.value * percent / 100);
        Self { goal, ..self }
    }

    /// Sets the target to anything less than another figure.
    pub fn below(self, other: &Self) -> Self {
        let goal = Goal::AtMost(other.value.saturating_sub(1));
        Self { goal, ..self }
    }

    pub fn for_comparison(self) -> Self {
        let goal = Goal::Comparison;
        Self { goal, ..self }
    }

    pub fn show(&self, value: u64) -> impl fmt::Display {
        match self.unit {
            Unit::Bytes => format!("{value} B"),
            Unit::Microseconds => format!("{}.{} µs", value / 10, value % 10),
            Unit::Seconds => format!("{}.{:02} s", value / 100, value % 100),
            Unit::Times => format!("{}.{:02} ×", value / 100, value % 100),
        }
    }

    /// A line that says so, if the figure misses its target.
    pub fn miss(&self) -> Option<String> {
        let Goal::AtMost(most) = self.goal else {
            return None;
        };
        let (what, value, target) = (&self.what, self.show(self.value), self.show(most));
        (self.value > most).then(|| format!("{what}: {value}, against {target}"))
    }

    /// The value in this figure's row of `table`.
    pub fn recorded_in(&self, table: &str) -> Option<u64> {
        let start = format!("| {} | ", self.what);
        let row = table.lines().find_map(|line| line.strip_prefix(&start))?;
        row.split(' ').next()?.replace('.', "").parse().ok()
    }
}

pub fn table(title: &str, figures: &[Figure]) -> String {
    let rows = figures.iter().map(|figure| {
        let target = match figure.goal {
            Goal::AtMost(most) if figure.value <= most => format!("{}: met", figure.show(most)),
            Goal::AtMost(most) => format!("{}: **missed**", figure.show(most)),
            Goal::Comparison | Goal::NoWorse => String::new(),
        };
        [
            figure.what.clone(),
            figure.show(figure.value).to_string(),
            target,
        ]
    });
    markdown::table(&[title, "measured", "target, at most"], rows)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_table_gives_back_the_values_in_it() {
        let figures = [
            Figure::bytes("flash", 416).at_most(400),
            Figure::time("flash time", Duration::from_nanos(62_410)).at_most(65),
            Figure::ratio(
                "over",
                Duration::from_nanos(1_061),
                Duration::from_micros(1),
            )
            .at_most(115),
        ];
        let table = table("job", &figures);
        assert!(table.contains("| flash | 416 B | 400 B: **missed** |"));
        assert!(table.contains("| flash time | 62.5 µs | 65.0 µs: met |"));
        assert!(table.contains("| over | 1.07 × | 1.15 ×: met |"));
        let missed: Vec<_> = figures.iter().filter_map(Figure::miss).collect();
        assert_eq!(missed, ["flash: 416 B, against 400 B"]);
        assert_eq!(
            figures.map(|it| it.recorded_in(&table)),
            [Some(416), Some(625), Some(107)]
        );
    }
}
