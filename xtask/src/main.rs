//! Project chores: run `cargo xtask`.

mod api;
mod bench;
mod docs;
mod firmware;
mod links;
mod linux;
mod mutants;
mod outside;
mod sigrok;

use std::process::ExitCode;

use xtask_entry::{check, finish, new, project};

/// A chore's name, its arguments and purpose, and its entry point.
type Chore = (
    &'static str,
    &'static str,
    fn(&[String]) -> anyhow::Result<()>,
);

const CHORES: &[Chore] = &[
    (
        "check",
        "[FILE…]  validate descriptions, or all built-in ones",
        check::run,
    ),
    ("new", "NAME --like CHIP  start a file in chips/", new::run),
    (
        "docs",
        "[--check]  write the generated pages and schemas",
        docs::run,
    ),
    (
        "links",
        "find dead links in the manual and in rustdoc's pages",
        links::run,
    ),
    (
        "firmware",
        "[PART…]  build and lint the firmware, and run examples in emulators",
        firmware::run,
    ),
    (
        "linux",
        "run the command on an emulated kernel's GPIO, SPI and I2C, and check its other targets",
        linux::run,
    ),
    (
        "sigrok",
        "have sigrok-cli decode the simulator's waveforms",
        sigrok::run,
    ),
    (
        "outside",
        "use the library from crates outside the checkout",
        outside::run,
    ),
    (
        "api",
        "[--self-test]  check that the last release's public API is still there",
        api::run,
    ),
    (
        "mutants",
        "compile mutated descriptions that validation accepts",
        mutants::run,
    ),
    (
        "bench",
        "[GROUP…] [--check | --record]  measure size and speed beside other crates",
        bench::run,
    ),
];

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let wanted = arguments.first().map(String::as_str);
    let Some((_, _, run)) = CHORES.iter().find(|(name, ..)| Some(*name) == wanted) else {
        eprintln!("usage: cargo xtask CHORE\n");
        for (name, purpose, _) in CHORES {
            eprintln!("  {name:9} {purpose}");
        }
        return ExitCode::from(2);
    };
    finish(run(&arguments[1..]))
}
