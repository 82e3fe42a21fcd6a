//! Flash and RAM on Cortex-M0, from the firmwares in `bench/`.

use anyhow::{Context, Result, ensure};

use super::figure::Figure;
use crate::firmware::build;
use crate::firmware::elf::Elf;

/// How many bytes the default driver may take beyond the 660 and 748 of the first release.
const ROOM_FOR_SAFETY: u64 = 160;

/// The firmwares in `bench/`, built with one set of features.
pub struct Firmwares {
    features: &'static str,
    empty: u64,
}

impl Firmwares {
    pub fn new(features: &'static str) -> Result<Self> {
        let empty = Elf::read(&build::benchmark("empty", features)?)?.flash;
        Ok(Self { features, empty })
    }

    fn load(&self, binary: &str) -> Result<Elf> {
        Elf::read(&build::benchmark(binary, self.features)?)
    }

    /// The flash of a firmware of ours, which must hold no panic and no `core::fmt`.
    pub fn ours(&self, what: &str, binary: &str) -> Result<Figure> {
        let elf = self.load(binary)?;
        let found = elf.panic_or_fmt();
        ensure!(found.is_empty(), "`{binary}` holds {}", found.join(", "));
        Ok(Figure::bytes(what, elf.flash - self.empty))
    }

    pub fn theirs(&self, what: &str, binary: &str) -> Result<Figure> {
        let flash = self.load(binary)?.flash - self.empty;
        Ok(Figure::bytes(what, flash).for_comparison())
    }

    /// How much more flash a firmware of ours takes than `base`.
    pub fn over(&self, base: &Figure, what: &str, binary: &str) -> Result<Figure> {
        let flash = self.ours(what, binary)?.value;
        Ok(Figure::bytes(what, flash.saturating_sub(base.value)))
    }
}

/// The drivers with a delay that is a call, as on a real HAL.
pub fn called_delay() -> Result<Vec<Figure>> {
    let firmwares = Firmwares::new("called-delay")?;
    let peer = firmwares.theirs("the peer", "peer")?;
    let commands = firmwares.ours("commands, fixed timing, GS1651", "commands")?;
    Ok(vec![
        firmwares
            .ours("default driver, GS1651", "driver")?
            .at_most(748 + ROOM_FOR_SAFETY),
        firmwares.ours("default driver, TM1637", "driver_tm1637")?,
        firmwares.ours("default driver, TM1638", "driver_tm1638")?,
        firmwares.ours("driver, fixed timing, GS1651", "driver_fixed")?,
        commands.below(&peer),
        peer,
    ])
}

/// What people show, with a delay that is a call.
pub fn panels() -> Result<Vec<Figure>> {
    let firmwares = Firmwares::new("called-delay")?;
    let peer = firmwares.theirs("an `i16` with the peer", "peer_i16")?;
    let integer = firmwares.ours("an `i16` on a TM1637", "panel_i16")?;
    let mixed = firmwares.ours("text, a time and a fixed-point number", "panel_mixed")?;
    let second = firmwares.over(
        &mixed,
        "the same code on a second kind of board",
        "panel_mixed_two",
    )?;
    Ok(vec![
        integer.at_most_percent(130, &peer),
        peer,
        mixed.at_most(2_800),
        second.at_most(400),
    ])
}

/// The drivers with a delay that is one store to a register, and the search for panics.
pub fn stored_delay() -> Result<Vec<Figure>> {
    let firmwares = Firmwares::new("")?;
    ensure!(
        !firmwares.load("panics")?.panic_or_fmt().is_empty(),
        "the search for panics misses a firmware that has one"
    );
    firmwares.ours("most of the API", "everything")?;

    let peer = firmwares.theirs("the peer", "peer")?;
    let commands = firmwares.ours("commands, fixed timing, GS1651", "commands")?;
    let driver = firmwares.ours("default driver, GS1651", "driver")?;
    let tm1637 = firmwares.ours("default driver, TM1637", "driver_tm1637")?;
    let second = firmwares.over(&tm1637, "a GS1651 beside that TM1637", "two_chips")?;
    let panel = firmwares.over(&tm1637, "integers on a panel, over that TM1637", "panel")?;
    let commands = commands.below(&peer);
    Ok(vec![
        peer,
        commands,
        driver.at_most(660 + ROOM_FOR_SAFETY),
        tm1637,
        firmwares.ours("default driver, TM1638", "driver_tm1638")?,
        firmwares.ours("driver, fixed timing, GS1651", "driver_fixed")?,
        second.at_most(150),
        panel.at_most(600),
        Figure::bytes("RAM: a driver, over its chip's RAM", most_ram(&firmwares)?).at_most(12),
    ])
}

fn most_ram(firmwares: &Firmwares) -> Result<u64> {
    let symbols = firmwares.load("ram")?.symbols.into_iter();
    let overheads = symbols.filter(|(name, _)| name.starts_with("OVERHEAD_"));
    let most = overheads.map(|(_, size)| size).max();
    most.context("`ram` has no symbols to measure")
}
