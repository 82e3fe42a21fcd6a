//! What a built firmware holds.

use std::path::Path;

use anyhow::{Context, Result};
use object::read::elf::{ElfFile32, ProgramHeader};
use object::{LittleEndian, Object, ObjectSection, ObjectSymbol};

pub struct Elf {
    /// Code, constants, and the initial values of RAM.
    pub flash: u64,
    /// RAM that is taken for good. On AVR, constants are in `.data`, and so count here too.
    pub static_ram: u64,
    /// Each symbol's readable name, and its size.
    pub symbols: Vec<(String, u64)>,
}

impl Elf {
    pub fn read(path: &Path) -> Result<Self> {
        let bytes = std::fs::read(path)?;
        let file = object::File::parse(bytes.as_slice())?;
        let size_of = |names: &[&str]| {
            let sections = names.iter().filter_map(|name| file.section_by_name(name));
            sections.map(|section| section.size()).sum()
        };
        let symbols = file
            .symbols()
            .filter(ObjectSymbol::is_definition)
            .map(|symbol| {
                let name = rustc_demangle::demangle(symbol.name()?);
                anyhow::Ok((format!("{name:#}"), symbol.size()))
            });
        Ok(Self {
            flash: size_of(&[".text", ".rodata", ".data"]),
            static_ram: size_of(&[".data", ".bss"]),
            symbols: symbols.collect::<Result<_>>()?,
        })
    }

    /// The symbols that belong to panics or to `core::fmt`.
    ///
    /// The compiler gives every `async fn` a panic for a poll after its end, which does not count.
    pub fn panic_or_fmt(&self) -> Vec<&str> {
        let names = self.symbols.iter().map(|(name, _)| name.as_str());
        let marks = ["panic", "rust_begin_unwind", "core::fmt"];
        let found = names.filter(|name| marks.iter().any(|mark| name.contains(mark)));
        let mut found: Vec<_> = found.collect();
        let of_async_fn = ["async_fn_resumed", "panic_fmt", "rust_begin_unwind"];
        if found.iter().any(|name| name.ends_with(of_async_fn[0])) {
            found.retain(|name| !of_async_fn.iter().any(|end| name.ends_with(end)));
        }
        found
    }
}

/// What a programmer would write to a Pico's flash.
pub fn pico_flash_image(path: &Path) -> Result<Vec<u8>> {
    const FLASH: std::ops::Range<u32> = 0x1000_0000..0x1020_0000;
    let bytes = std::fs::read(path)?;
    let file = ElfFile32::<LittleEndian>::parse(bytes.as_slice())?;
    let mut image = Vec::new();
    for segment in file.elf_program_headers() {
        let address = segment.p_paddr(LittleEndian);
        if FLASH.contains(&address) {
            let data = segment.data(LittleEndian, bytes.as_slice()).ok();
            let data = data.context("a segment lies outside its file")?;
            let start = (address - FLASH.start) as usize;
            image.resize(image.len().max(start + data.len()), 0);
            image[start..][..data.len()].copy_from_slice(data);
        }
    }
    Ok(image)
}
