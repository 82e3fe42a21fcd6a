//! Flash and RAM on Cortex-M0, from the firmwares in `bench/`.

use anyhow::{Context, Result, ensure};

use super::elf::Elf;
use super::figure::{Figure, Unit};
use crate::firmware::build;

pub fn measure() -> Result<Vec<Figure>> {
    let empty = load("empty")?.flash;
    let flash = |name| anyhow::Ok(load_without_panics(name)?.flash - empty);
    let control = load("panics")?;
    ensure!(
        !control.panic_or_fmt().is_empty(),
        "the search for panics misses a firmware that has one"
    );
    load_without_panics("everything")?;

    let (peer, tm1637) = (load("peer")?.flash - empty, flash("driver_tm1637")?);
    let bytes = |what, value| Figure::new(what, value, Unit::Bytes);
    Ok(vec![
        bytes("flash: the peer", peer).for_comparison(),
        bytes("flash: commands, fixed timing, GS1651", flash("commands")?).at_most(peer - 1),
        bytes("flash: default driver, GS1651", flash("driver")?).at_most(peer * 3 / 2),
        bytes("flash: default driver, TM1637", tm1637),
        bytes("flash: default driver, TM1638", flash("driver_tm1638")?),
        bytes(
            "flash: driver, fixed timing, GS1651",
            flash("driver_fixed")?,
        ),
        bytes(
            "flash: a GS1651 beside that TM1637",
            flash("two_chips")? - tm1637,
        )
        .at_most(150),
        bytes(
            "flash: integers on a panel, over that TM1637",
            flash("panel")? - tm1637,
        )
        .at_most(600),
        bytes("RAM: a driver, over its chip's RAM", most_ram()?).at_most(12),
    ])
}

fn load(name: &str) -> Result<Elf> {
    Elf::read(&build::benchmark(name)?)
}

fn load_without_panics(name: &str) -> Result<Elf> {
    let elf = load(name)?;
    let found = elf.panic_or_fmt();
    ensure!(found.is_empty(), "`{name}` holds {}", found.join(", "));
    Ok(elf)
}

fn most_ram() -> Result<u64> {
    let symbols = load("ram")?.symbols.into_iter();
    let overheads = symbols.filter(|(name, _)| name.starts_with("OVERHEAD_"));
    (overheads.map(|(_, size)| size).max()).context("`ram` has no symbols to measure")
}
