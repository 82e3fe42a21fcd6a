//! `cargo xtask firmware`: builds for real targets, and runs examples in emulators.

pub mod board;
pub mod build;
mod child;
mod clock;
pub mod elf;
mod keypad;
mod microbit;

use anyhow::{Result, ensure};

/// A name for the command line, and its check.
type Part = (&'static str, fn() -> Result<()>);

const PARTS: [Part; 7] = [
    ("library", build_library),
    ("examples", build_examples),
    ("microbit", microbit::check),
    ("atmega328p", keypad::check_atmega),
    ("pico", keypad::check_pico),
    ("pico-embassy", clock::check),
    ("lint", lint),
];

/// The folder and the binary of each example that no emulator runs.
const ONLY_BUILT: [(&str, &str); 6] = [
    ("esp32c3", "esp32c3-counter"),
    ("linux", "linux"),
    ("linux", "raspberry-pi"),
    ("pico-embassy", "asynchronous"),
    ("pico-embassy", "peripherals"),
    ("stm32-embassy", "stm32-embassy"),
];

/// Each package outside the main workspace that `firmware` or `bench` builds.
const PACKAGES: [&str; 11] = [
    "bench",
    "examples/firmware/atmega328p",
    "examples/firmware/atmega328p/bench",
    "examples/firmware/esp32c3",
    "examples/firmware/linux",
    "examples/firmware/microbit",
    "examples/firmware/pico",
    "examples/firmware/pico/bench",
    "examples/firmware/pico-embassy",
    "examples/firmware/stm32-embassy",
    "xtask/pico",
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

/// The examples build it with no feature.
fn build_library() -> Result<()> {
    const FEATURES: &str = "defmt,embedded-graphics,ufmt";
    for target in ["thumbv6m-none-eabi", "riscv32imc-unknown-none-elf"] {
        build::library(target, FEATURES)?;
        println!("built the library for {target}, with the features {FEATURES}");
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

fn lint() -> Result<()> {
    for folder in PACKAGES {
        build::lint(folder)?;
        println!("{folder} passes rustfmt and clippy");
    }
    Ok(())
}
