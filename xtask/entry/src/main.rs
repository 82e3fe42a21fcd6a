//! Where `cargo xtask` starts. A chore that needs the library is handed on to the package `xtask`.

use std::process::ExitCode;

use anyhow::{Context, Result};
use xtask_entry::{check, finish, new, project};

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.first().map(String::as_str) {
        Some("check") => finish(check::run(&arguments[1..])),
        Some("new") => finish(new::run(&arguments[1..])),
        _ => hand_on(&arguments).unwrap_or_else(|error| finish(Err(error))),
    }
}

fn hand_on(arguments: &[String]) -> Result<ExitCode> {
    let mut cargo = project::cargo(project::root());
    cargo.args(["run", "--quiet", "--package", "xtask", "--"]);
    let status = cargo.args(arguments).status().context("cannot run cargo")?;
    let code = status.code().and_then(|code| u8::try_from(code).ok());
    Ok(code.map_or(ExitCode::FAILURE, ExitCode::from))
}
