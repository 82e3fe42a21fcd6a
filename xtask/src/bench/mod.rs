//! `cargo xtask bench`: size and speed, beside the peer.
//!
//! The table in the manual is also the budget, so each figure stands once.

mod avr;
mod build_time;
mod cortex_m;
mod elf;
mod figure;
mod wire;

use std::fs;

use anyhow::{Context, Result, bail, ensure};

use crate::project::root;
use figure::{Figure, Goal};

const PAGE: &str = "docs/performance.md";

pub fn run(arguments: &[String]) -> Result<()> {
    let flag = match arguments {
        [] => None,
        [flag] if flag == "--check" || flag == "--record" => Some(flag.as_str()),
        _ => bail!("usage: cargo xtask bench [--check | --record]"),
    };
    let mut figures = cortex_m::measure()?;
    figures.extend(wire::measure()?);
    figures.extend(avr::measure()?);
    let table = figure::table(&figures);
    println!("{table}\n\nNo firmware of ours holds panic or `core::fmt` code.");

    let page = fs::read_to_string(root().join(PAGE))?;
    if flag == Some("--check") {
        return check(&figures, &page);
    }
    let times = build_time::table()?;
    println!("\n{times}");
    if flag == Some("--record") {
        let page = replace_table(&replace_table(&page, &table)?, &times)?;
        fs::write(root().join(PAGE), page)?;
    }
    Ok(())
}

fn check(figures: &[Figure], page: &str) -> Result<()> {
    let ours = figures.iter().filter(|it| it.goal != Goal::Comparison);
    let complaints = ours.filter_map(|figure| {
        let (what, now) = (&figure.what, figure.show(figure.value));
        match figure.recorded_in(page) {
            Some(budget) if figure.value <= budget => None,
            Some(budget) => Some(format!("{what}: {now}, but was {}", figure.show(budget))),
            None => Some(format!("{what}: {now}, with no budget")),
        }
    });
    let complaints: Vec<_> = complaints.collect();
    ensure!(
        complaints.is_empty(),
        "worse than {PAGE} records:\n  {}\nIf that is meant, run `cargo xtask bench --record`.",
        complaints.join("\n  ")
    );
    Ok(())
}

/// Puts `table` in place of the one that has the same header.
fn replace_table(page: &str, table: &str) -> Result<String> {
    let header = table.lines().next().unwrap_or_default();
    let (before, rest) =
        (page.split_once(header)).with_context(|| format!("{PAGE} has no table `{header}`"))?;
    let after = rest.split_once("\n\n").map_or("", |(_, after)| after);
    Ok(format!("{before}{table}\n\n{after}"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use figure::Unit;

    #[test]
    fn only_a_figure_that_got_worse_or_is_new_fails() {
        let flash = |what, value| [Figure::new(what, value, Unit::Bytes)];
        let page = figure::table(&flash("driver", 600));
        assert!(check(&flash("driver", 600), &page).is_ok());
        assert!(check(&flash("driver", 598), &page).is_ok());
        assert!(check(&flash("driver", 602), &page).is_err());
        assert!(check(&flash("panel", 1), &page).is_err());
    }
}
