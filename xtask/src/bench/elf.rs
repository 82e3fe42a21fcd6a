//! What a built firmware holds.

use std::path::Path;

use anyhow::Result;
use object::{Object, ObjectSection, ObjectSymbol};

pub struct Elf {
    /// Code, constants, and the initial values of RAM.
    pub flash: u64,
    /// Each symbol's readable name, and its size.
    pub symbols: Vec<(String, u64)>,
}

impl Elf {
    pub fn read(path: &Path) -> Result<Self> {
        let bytes = std::fs::read(path)?;
        let file = object::File::parse(bytes.as_slice())?;
        let sections = [".text", ".rodata", ".data"].map(|name| file.section_by_name(name));
        let symbols = file
            .symbols()
            .filter(ObjectSymbol::is_definition)
            .map(|symbol| {
                let name = rustc_demangle::demangle(symbol.name()?);
                anyhow::Ok((format!("{name:#}"), symbol.size()))
            });
        Ok(Self {
            flash: sections.iter().flatten().map(ObjectSection::size).sum(),
            symbols: symbols.collect::<Result<_>>()?,
        })
    }

    /// The symbols that belong to panics or to `core::fmt`.
    pub fn panic_or_fmt(&self) -> Vec<&str> {
        let names = self.symbols.iter().map(|(name, _)| name.as_str());
        let marks = ["panic", "rust_begin_unwind", "core::fmt"];
        (names.filter(|name| marks.iter().any(|mark| name.contains(mark)))).collect()
    }
}
