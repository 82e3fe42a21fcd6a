//! `cargo xtask bench`: size and speed, beside other crates.
//!
//! The tables in the manual are also the budget, so each figure stands once.

mod build_time;
mod emulated;
mod figure;
mod flash;
mod relatives;
mod wire;

use std::fs;

use anyhow::{Context, Result, bail, ensure};

use crate::project::root;
use figure::{Figure, Goal, Unit};

const PAGE: &str = "docs/performance.md";

/// A name for the command line, the heading of its table, and what measures it.
type Group = (&'static str, &'static str, fn() -> Result<Vec<Figure>>);

const GROUPS: &[Group] = &[
    ("pico", "Raspberry Pi Pico", emulated::pico),
    (
        "flash",
        "Flash, with a delay that is a call",
        flash::called_delay,
    ),
    (
        "ideal",
        "Flash, with a delay that is one store",
        flash::stored_delay,
    ),
    ("panels", "Flash of panels", flash::panels),
    ("relatives", "MAX7219 and HT16K33", relatives::measure),
    ("avr", "ATmega328P", emulated::avr),
    (
        "avr-panels",
        "Panels on the ATmega328P",
        emulated::avr_panels,
    ),
    ("digits", "Four digits, simulated", wire::four_digits),
    ("wire", "Ideal pins, simulated", wire::whole_pictures),
    (BUILD_TIMES, "Build times", build_time::measure),
];
/// The one group that varies from run to run, so that `--check` leaves it out.
const BUILD_TIMES: &str = "build";
/// How much `--check` lets a figure grow. The checkout's path goes into the names of symbols, and so
/// can move functions, and the padding between them, by a few bytes.
const SLACK_PERCENT: u64 = 1;
/// The least slack of a size of 100 bytes or more, which may be the difference of two firmwares.
const SLACK_BYTES: u64 = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Action {
    Print,
    Check,
    Record,
}

pub fn run(arguments: &[String]) -> Result<()> {
    let (action, groups) = parse(arguments)?;
    let (mut missed, mut complaints) = (Vec::new(), Vec::new());
    for (_, title, measure) in GROUPS.iter().filter(|(name, ..)| groups.contains(name)) {
        let figures = measure().with_context(|| format!("cannot measure `{title}`"))?;
        let table = figure::table(title, &figures);
        println!("{table}\n");
        let titled = |line| format!("{title}: {line}");
        missed.extend(figures.iter().filter_map(Figure::miss).map(titled));
        match action {
            Action::Print => {}
            Action::Check => {
                let page = fs::read_to_string(root().join(PAGE))?;
                let worse = worse_than(recorded(&page, &table)?, &figures);
                complaints.extend(worse.into_iter().map(titled));
            }
            Action::Record => record(&table)?,
        }
    }
    if !missed.is_empty() {
        println!("Missed targets:\n  {}", missed.join("\n  "));
    }
    ensure!(
        complaints.is_empty(),
        "worse than {PAGE} records:\n  {}\nIf that is meant, run `cargo xtask bench --record`.",
        complaints.join("\n  ")
    );
    Ok(())
}

/// What to do, and with which groups.
fn parse(arguments: &[String]) -> Result<(Action, Vec<&str>)> {
    let all: Vec<_> = GROUPS.iter().map(|(name, ..)| *name).collect();
    let (mut action, mut groups) = (Action::Print, Vec::new());
    for argument in arguments {
        match argument.as_str() {
            "--check" if action == Action::Print => action = Action::Check,
            "--record" if action == Action::Print => action = Action::Record,
            name if all.contains(&name) => groups.push(name),
            _ => bail!(
                "usage: cargo xtask bench [GROUP…] [--check | --record], where the groups are {}",
                all.join(", ")
            ),
        }
    }
    if action == Action::Check {
        ensure!(
            !groups.contains(&BUILD_TIMES),
            "build times vary from run to run, so they cannot be checked"
        );
    }
    if groups.is_empty() {
        groups = all;
        groups.retain(|name| action != Action::Check || *name != BUILD_TIMES);
    }
    Ok((action, groups))
}

fn record(table: &str) -> Result<()> {
    let page = fs::read_to_string(root().join(PAGE))?;
    let page = page.replacen(recorded(&page, table)?, table, 1);
    Ok(fs::write(root().join(PAGE), page)?)
}

/// The table in `page` that has the same heading as `table`.
fn recorded<'a>(page: &'a str, table: &str) -> Result<&'a str> {
    let heading = table.lines().next().unwrap_or_default();
    let found = page.split("\n\n").find(|it| it.starts_with(heading));
    let found = found.with_context(|| format!("{PAGE} has no table `{heading}`"))?;
    Ok(found.trim_end())
}

/// A line for each figure of ours that has grown, or that `table` lacks.
fn worse_than(table: &str, figures: &[Figure]) -> Vec<String> {
    let ours = figures.iter().filter(|it| it.goal != Goal::Comparison);
    let complaints = ours.filter_map(|figure| {
        let (what, now) = (&figure.what, figure.show(figure.value));
        match figure.recorded_in(table) {
            Some(budget) if figure.value <= budget + slack(figure.unit, budget) => None,
            Some(budget) => Some(format!("{what}: {now}, but was {}", figure.show(budget))),
            None => Some(format!("{what}: {now}, with no budget")),
        }
    });
    complaints.collect()
}

fn slack(unit: Unit, budget: u64) -> u64 {
    let share = budget * SLACK_PERCENT / 100;
    match unit {
        Unit::Bytes if share > 0 => share.max(SLACK_BYTES),
        _ => share,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_figure_that_got_worse_or_is_new_fails() {
        let flash = |what, value| [Figure::bytes(what, value)];
        let table = figure::table("flash", &flash("driver", 600));
        assert!(worse_than(&table, &flash("driver", 600)).is_empty());
        assert!(worse_than(&table, &flash("driver", 598)).is_empty());
        assert!(worse_than(&table, &flash("driver", 608)).is_empty());
        let grown = worse_than(&table, &flash("driver", 610));
        assert_eq!(grown, ["driver: 610 B, but was 600 B"]);
        let new = worse_than(&table, &flash("panel", 1));
        assert_eq!(new, ["panel: 1 B, with no budget"]);
    }

    #[test]
    fn a_row_is_held_to_its_own_table() {
        let table = |title, value| figure::table(title, &[Figure::bytes("driver", value)]);
        let page = format!("# Page\n\n{}\n\n{}\n", table("A", 900), table("B", 600));
        assert_eq!(recorded(&page, &table("B", 700)).unwrap(), table("B", 600));
        assert!(recorded(&page, &table("C", 700)).is_err());
    }

    #[test]
    fn the_page_has_a_table_for_each_group() {
        let page = fs::read_to_string(root().join(PAGE)).unwrap();
        for (_, title, _) in GROUPS {
            recorded(&page, &figure::table(title, &[])).unwrap();
        }
    }
}
