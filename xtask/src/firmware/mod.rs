//! `cargo xtask firmware`: builds for real targets, and runs two of the examples in emulators.

mod atmega;
pub mod build;
mod child;
mod microbit;
pub mod simavr;

use anyhow::{Result, ensure};

pub fn run(arguments: &[String]) -> Result<()> {
    ensure!(arguments.is_empty(), "usage: cargo xtask firmware");
    for target in [build::CORTEX_M0, "riscv32imc-unknown-none-elf"] {
        for features in ["", "defmt", "embedded-graphics"] {
            build::library(target, features)?;
            println!("built the library for {target}, with the features [{features}]");
        }
    }
    for name in ["stm32-embassy", "linux"] {
        build::example(name)?;
        println!("built examples/firmware/{name}");
    }
    microbit::check()?;
    atmega::check()
}
