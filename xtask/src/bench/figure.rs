//! A measured figure, and the table of them.

use std::fmt;
use std::time::Duration;

use ledchip_model::reference::markdown;

/// A deterministic figure, of which less is better.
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
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    /// It is not ours, so it has no budget.
    Comparison,
    NoWorse,
    AtMost(u64),
}

impl Figure {
    pub fn new(what: &str, value: u64, unit: Unit) -> Self {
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

    /// Sets the target, in whole bytes or microseconds.
    pub fn at_most(self, target: u64) -> Self {
        let goal = Goal::AtMost(match self.unit {
            Unit::Bytes => target,
            Unit::Microseconds => target * 10,
        });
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
        }
    }

    /// The value in this figure's row of `table`.
    pub fn recorded_in(&self, table: &str) -> Option<u64> {
        let start = format!("| {} | ", self.what);
        let row = table.lines().find_map(|line| line.strip_prefix(&start))?;
        row.split(' ').next()?.replace('.', "").parse().ok()
    }
}

pub fn table(figures: &[Figure]) -> String {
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
    markdown::table(&["what", "measured", "target, at most"], rows)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_table_gives_back_the_values_in_it() {
        let figures = [
            Figure::new("flash", 416, Unit::Bytes).at_most(400),
            Figure::time("flash time", Duration::from_nanos(62_410)).at_most(65),
        ];
        let table = table(&figures);
        assert!(table.contains("| flash | 416 B | 400 B: **missed** |"));
        assert!(table.contains("| flash time | 62.5 µs | 65.0 µs: met |"));
        assert_eq!(
            figures.map(|it| it.recorded_in(&table)),
            [Some(416), Some(625)]
        );
    }
}
