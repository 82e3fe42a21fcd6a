//! `cargo xtask firmware`: builds for real targets, and runs three of the examples in emulators.

pub mod board;
pub mod build;
mod child;
pub mod elf;
mod keypad;
mod microbit;

use anyhow::{Result, ensure};

/// A name for the command line, and its check.
type Part = (&'static str, fn() -> Result<()>);

const PARTS: [Part; 5] = [
    ("library", build_library),
    ("examples", build_examples),
    ("microbit", microbit::check),
    ("atmega328p", keypad::check_atmega),
    ("pico", keypad::check_pico),
];

/// The folder and the binary of each example that no emulator runs.
const ONLY_BUILT: [(&str, &str); 6] = [
    ("esp32c3", "esp32c3-counter"),
    ("linux", "linux"),
    ("linux", "raspberry-pi"),
    ("pico-embassy", "pico-embassy"),
    ("pico-embassy", "peripherals"),
    ("stm32-embassy", "stm32-embassy"),
];

pub fn run(arguments: &[String]) -> Result<()> {
    let names = PARTS.map(|(name, _)| name);
    ensure!(
        arguments.iter().all(|it| names.contains(&it.as_str())),
        "usage: cargo xtask firmware [PART…], where the parts are {}",
        names.join(", ")
    );
    for (name, check) in PARTS {
        if arguments.is_empty() || arguments.iter().any(|it| it == name) {
            check()?;
        }
    }
    Ok(())
}

fn build_library() -> Result<()> {
    for target in [build::CORTEX_M0, "riscv32imc-unknown-none-elf"] {
        for features in ["", "defmt", "embedded-graphics", "ufmt"] {
            build::library(target, features)?;
            println!("built the library for {target}, with the features [{features}]");
        }
    }
    Ok(())
}

fn build_examples() -> Result<()> {
    for (folder, binary) in ONLY_BUILT {
        build::example(folder, binary)?;
        println!("built {binary} in examples/firmware/{folder}");
    }
    Ok(())
}
